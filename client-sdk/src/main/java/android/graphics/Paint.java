package android.graphics;

/** Only a text size, which AndroidX's emoji initializer sets in most apps. Nothing is drawn. */
public class Paint {
  private float textSize = 12;

  public Paint() {}

  public float getTextSize() {
    return textSize;
  }

  /** A negative size is ignored. */
  public void setTextSize(float size) {
    textSize = size < 0 ? textSize : size;
  }
}
