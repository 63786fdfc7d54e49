package android.util;

import org.jspecify.annotations.Nullable;

/** A width and a height in pixels. */
public final class Size {
  private final int width;
  private final int height;

  public Size(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public static Size parseSize(String string) {
    return SizeText.parse(
        string, "Size", (w, h) -> new Size(Integer.parseInt(w), Integer.parseInt(h)));
  }

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return height;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Size size && width == size.width && height == size.height;
  }

  @Override
  public int hashCode() {
    return height ^ Integer.rotateLeft(width, 16);
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
