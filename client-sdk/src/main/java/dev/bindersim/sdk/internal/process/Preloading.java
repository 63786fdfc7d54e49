package dev.bindersim.sdk.internal.process;

/** Gets classes ready in a spare JVM. Their static state must not depend on who the process is. */
public final class Preloading {
  private Preloading() {}

  /** Loads and initialises each class, with its nested classes. */
  public static void initialize(Class<?>... types) {
    for (Class<?> type : types) {
      try {
        for (Class<?> member : type.getNestMembers()) {
          Class.forName(member.getName());
        }
      } catch (ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }
  }
}
