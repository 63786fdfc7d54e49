package com.example.notes;

/**
 * The provider's contract. It holds strings alone, so that a test can use it even where {@code
 * android.*} is only the SDK's stubs.
 */
public final class Notes {
  public static final String URI = "content://notes";
  public static final String WRITE_PERMISSION = "com.example.notes.WRITE";
  public static final String ID = "_id";
  public static final String TITLE = "title";

  private Notes() {}
}
