package android.provider;

/** Columns that describe a URI which can be opened as a stream. */
public interface OpenableColumns {
  String DISPLAY_NAME = "_display_name";
  String SIZE = "_size";
}
