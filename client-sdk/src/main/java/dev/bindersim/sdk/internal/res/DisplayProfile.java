package dev.bindersim.sdk.internal.res;

import android.content.res.Configuration;
import android.util.DisplayMetrics;
import java.util.Locale;

/** The phone that resources are picked for: upright, by day, in American English. */
public final class DisplayProfile {
  public static final int DENSITY_DPI = 440;
  public static final int WIDTH_PIXELS = 1080;
  public static final int HEIGHT_PIXELS = 2200;
  public static final int WIDTH_DP = WIDTH_PIXELS * DisplayMetrics.DENSITY_DEFAULT / DENSITY_DPI;
  public static final int HEIGHT_DP = HEIGHT_PIXELS * DisplayMetrics.DENSITY_DEFAULT / DENSITY_DPI;

  private DisplayProfile() {}

  static DisplayMetrics metrics() {
    DisplayMetrics metrics = new DisplayMetrics();
    metrics.setToDefaults();
    metrics.widthPixels = WIDTH_PIXELS;
    metrics.heightPixels = HEIGHT_PIXELS;
    return metrics;
  }

  static Configuration configuration() {
    Configuration configuration = new Configuration();
    configuration.fontScale = 1;
    configuration.locale = Locale.US;
    configuration.densityDpi = DENSITY_DPI;
    configuration.screenWidthDp = WIDTH_DP;
    configuration.smallestScreenWidthDp = WIDTH_DP;
    configuration.screenHeightDp = HEIGHT_DP;
    configuration.orientation = Configuration.ORIENTATION_PORTRAIT;
    configuration.uiMode = Configuration.UI_MODE_TYPE_NORMAL | Configuration.UI_MODE_NIGHT_NO;
    configuration.screenLayout =
        Configuration.SCREENLAYOUT_SIZE_NORMAL
            | Configuration.SCREENLAYOUT_LONG_YES
            | Configuration.SCREENLAYOUT_LAYOUTDIR_LTR;
    return configuration;
  }
}
