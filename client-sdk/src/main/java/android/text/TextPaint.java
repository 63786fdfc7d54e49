package android.text;

import android.graphics.Paint;

/** A {@link Paint} for text. */
public class TextPaint extends Paint {
  public TextPaint() {}
}
