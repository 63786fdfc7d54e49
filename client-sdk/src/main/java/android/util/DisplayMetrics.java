package android.util;

import dev.bindersim.sdk.internal.res.DisplayProfile;

/** The size and density of the screen. */
public class DisplayMetrics {
  public static final int DENSITY_LOW = 120;
  public static final int DENSITY_MEDIUM = 160;
  public static final int DENSITY_TV = 213;
  public static final int DENSITY_HIGH = 240;
  public static final int DENSITY_XHIGH = 320;
  public static final int DENSITY_XXHIGH = 480;
  public static final int DENSITY_XXXHIGH = 640;
  public static final int DENSITY_DEFAULT = DENSITY_MEDIUM;

  public int widthPixels;
  public int heightPixels;
  public float density;
  public int densityDpi;
  public float scaledDensity;
  public float xdpi;
  public float ydpi;

  public DisplayMetrics() {}

  public void setToDefaults() {
    widthPixels = 0;
    heightPixels = 0;
    densityDpi = DisplayProfile.DENSITY_DPI;
    density = densityDpi / (float) DENSITY_DEFAULT;
    scaledDensity = density;
    xdpi = densityDpi;
    ydpi = densityDpi;
  }

  public void setTo(DisplayMetrics other) {
    widthPixels = other.widthPixels;
    heightPixels = other.heightPixels;
    density = other.density;
    densityDpi = other.densityDpi;
    scaledDensity = other.scaledDensity;
    xdpi = other.xdpi;
    ydpi = other.ydpi;
  }
}
