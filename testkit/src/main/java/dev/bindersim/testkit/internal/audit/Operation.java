package dev.bindersim.testkit.internal.audit;

/** What a caller tries. */
public enum Operation {
  READ("read"),
  WRITE("write"),
  /** Granting the URI to another app. */
  GRANT("grant"),
  CALL("call"),
  GET_TYPE("getType");

  private final String word;

  Operation(String word) {
    this.word = word;
  }

  String word() {
    return word;
  }

  boolean dependsOnPath() {
    return this != CALL && this != GET_TYPE;
  }
}
