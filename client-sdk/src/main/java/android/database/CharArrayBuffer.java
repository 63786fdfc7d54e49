package android.database;

import org.jspecify.annotations.Nullable;

/** A reusable destination for {@link Cursor#copyStringToBuffer}. */
public final class CharArrayBuffer {
  public char @Nullable [] data;
  public int sizeCopied;

  public CharArrayBuffer(int size) {
    this(new char[size]);
  }

  public CharArrayBuffer(char @Nullable [] buffer) {
    data = buffer;
  }

  /** Takes the text, replacing the array only if it is too short. */
  void fill(@Nullable String text) {
    sizeCopied = text == null ? 0 : text.length();
    if (text == null) {
      return;
    }
    if (data == null || data.length < sizeCopied) {
      data = new char[sizeCopied];
    }
    text.getChars(0, sizeCopied, data, 0);
  }
}
