package dev.bindersim.testkit;

/** Where in an app's process a {@link Fault} strikes. */
public enum FaultPoint {
  /** The process attaches to the activity manager. */
  ATTACH("attach"),
  /** A provider's {@code onCreate}. */
  ON_CREATE("onCreate"),
  /** A provider's {@code query}. */
  QUERY("query"),
  /** A provider's {@code insert} or {@code bulkInsert}. */
  INSERT("insert"),
  /** A provider's {@code update}. */
  UPDATE("update"),
  /** A provider's {@code delete}. */
  DELETE("delete"),
  /** A provider's {@code call}. */
  CALL("call"),
  /** A provider's {@code getType}. */
  GET_TYPE("getType"),
  /** A provider's {@code openFile}, {@code openAssetFile} or {@code openTypedAssetFile}. */
  OPEN_FILE("openFile");

  final String word;

  FaultPoint(String word) {
    this.word = word;
  }
}
