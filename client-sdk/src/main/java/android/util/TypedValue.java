package android.util;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of a resource, with its type. */
public class TypedValue {
  public static final int TYPE_NULL = 0;
  public static final int TYPE_REFERENCE = 1;
  public static final int TYPE_ATTRIBUTE = 2;
  public static final int TYPE_STRING = 3;
  public static final int TYPE_FLOAT = 4;
  public static final int TYPE_DIMENSION = 5;
  public static final int TYPE_FRACTION = 6;
  public static final int TYPE_FIRST_INT = 16;
  public static final int TYPE_INT_DEC = 16;
  public static final int TYPE_INT_HEX = 17;
  public static final int TYPE_INT_BOOLEAN = 18;
  public static final int TYPE_FIRST_COLOR_INT = 28;
  public static final int TYPE_INT_COLOR_ARGB8 = 28;
  public static final int TYPE_INT_COLOR_RGB8 = 29;
  public static final int TYPE_INT_COLOR_ARGB4 = 30;
  public static final int TYPE_INT_COLOR_RGB4 = 31;
  public static final int TYPE_LAST_COLOR_INT = 31;
  public static final int TYPE_LAST_INT = 31;
  public static final int COMPLEX_UNIT_PX = 0;
  public static final int COMPLEX_UNIT_DIP = 1;
  public static final int COMPLEX_UNIT_SP = 2;
  public static final int COMPLEX_UNIT_PT = 3;
  public static final int COMPLEX_UNIT_IN = 4;
  public static final int COMPLEX_UNIT_MM = 5;
  public static final int COMPLEX_UNIT_MASK = 15;

  private static final List<String> UNITS = List.of("px", "dip", "sp", "pt", "in", "mm");

  /** By radix: how many of the mantissa's 23 bits are a fraction. */
  private static final int[] FRACTION_BITS = {0, 7, 15, 23};

  public int type;
  public int data;
  public @Nullable CharSequence string;
  public int resourceId;

  public TypedValue() {}

  public final float getFloat() {
    return Float.intBitsToFloat(data);
  }

  public boolean isColorType() {
    return type >= TYPE_FIRST_COLOR_INT && type <= TYPE_LAST_COLOR_INT;
  }

  public float getDimension(DisplayMetrics metrics) {
    return complexToDimension(data, metrics);
  }

  public void setTo(TypedValue other) {
    type = other.type;
    data = other.data;
    string = other.string;
    resourceId = other.resourceId;
  }

  public static float complexToFloat(int complex) {
    return Math.scalb((float) (complex >> 8), -FRACTION_BITS[(complex >> 4) & 3]);
  }

  public static float complexToDimension(int data, DisplayMetrics metrics) {
    return applyDimension(data & COMPLEX_UNIT_MASK, complexToFloat(data), metrics);
  }

  public static int complexToDimensionPixelOffset(int data, DisplayMetrics metrics) {
    return (int) complexToDimension(data, metrics);
  }

  /** Rounds, but never a size that is not zero to zero. */
  public static int complexToDimensionPixelSize(int data, DisplayMetrics metrics) {
    float pixels = complexToDimension(data, metrics);
    return (int) Math.signum(pixels) * Math.max(1, Math.round(Math.abs(pixels)));
  }

  public static float applyDimension(int unit, float value, DisplayMetrics metrics) {
    return switch (unit) {
      case COMPLEX_UNIT_PX -> value;
      case COMPLEX_UNIT_DIP -> value * metrics.density;
      case COMPLEX_UNIT_SP -> value * metrics.scaledDensity;
      case COMPLEX_UNIT_PT -> value * metrics.xdpi / 72;
      case COMPLEX_UNIT_IN -> value * metrics.xdpi;
      case COMPLEX_UNIT_MM -> value * metrics.xdpi / 25.4f;
      default -> 0;
    };
  }

  public final @Nullable CharSequence coerceToString() {
    return type == TYPE_STRING ? string : coerceToString(type, data);
  }

  public static final @Nullable String coerceToString(int type, int data) {
    int unit = data & COMPLEX_UNIT_MASK;
    return switch (type) {
      case TYPE_REFERENCE -> "@" + data;
      case TYPE_ATTRIBUTE -> "?" + data;
      case TYPE_FLOAT -> Float.toString(Float.intBitsToFloat(data));
      case TYPE_DIMENSION -> complexToFloat(data) + (unit < UNITS.size() ? UNITS.get(unit) : "");
      case TYPE_FRACTION -> complexToFloat(data) * 100 + (unit == 0 ? "%" : "%p");
      case TYPE_INT_HEX -> "0x" + Integer.toHexString(data);
      case TYPE_INT_BOOLEAN -> Boolean.toString(data != 0);
      case TYPE_INT_COLOR_ARGB8, TYPE_INT_COLOR_RGB8, TYPE_INT_COLOR_ARGB4, TYPE_INT_COLOR_RGB4 ->
          "#" + Integer.toHexString(data);
      default -> type >= TYPE_FIRST_INT && type <= TYPE_LAST_INT ? Integer.toString(data) : null;
    };
  }
}
