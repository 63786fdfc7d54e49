package android.content.res;

import android.os.LocaleList;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What resources are picked by. A simulated device's never changes. */
public final class Configuration {
  public static final int ORIENTATION_UNDEFINED = 0;
  public static final int ORIENTATION_PORTRAIT = 1;
  public static final int ORIENTATION_LANDSCAPE = 2;
  public static final int SCREENLAYOUT_SIZE_MASK = 0x0f;
  public static final int SCREENLAYOUT_SIZE_SMALL = 1;
  public static final int SCREENLAYOUT_SIZE_NORMAL = 2;
  public static final int SCREENLAYOUT_SIZE_LARGE = 3;
  public static final int SCREENLAYOUT_SIZE_XLARGE = 4;
  public static final int SCREENLAYOUT_LONG_YES = 0x20;
  public static final int SCREENLAYOUT_LAYOUTDIR_MASK = 0xc0;
  public static final int SCREENLAYOUT_LAYOUTDIR_LTR = 0x40;
  public static final int SCREENLAYOUT_LAYOUTDIR_RTL = 0x80;
  public static final int UI_MODE_TYPE_MASK = 0x0f;
  public static final int UI_MODE_TYPE_NORMAL = 1;
  public static final int UI_MODE_NIGHT_MASK = 0x30;
  public static final int UI_MODE_NIGHT_NO = 0x10;
  public static final int UI_MODE_NIGHT_YES = 0x20;

  public float fontScale;
  public int mcc;
  public int mnc;
  public @Nullable Locale locale;
  public int screenLayout;
  public int orientation;
  public int uiMode;
  public int screenWidthDp;
  public int screenHeightDp;
  public int smallestScreenWidthDp;
  public int densityDpi;

  public Configuration() {}

  public Configuration(Configuration other) {
    setTo(other);
  }

  public void setTo(Configuration other) {
    fontScale = other.fontScale;
    mcc = other.mcc;
    mnc = other.mnc;
    locale = other.locale;
    screenLayout = other.screenLayout;
    orientation = other.orientation;
    uiMode = other.uiMode;
    screenWidthDp = other.screenWidthDp;
    screenHeightDp = other.screenHeightDp;
    smallestScreenWidthDp = other.smallestScreenWidthDp;
    densityDpi = other.densityDpi;
  }

  public LocaleList getLocales() {
    return locale == null ? new LocaleList() : new LocaleList(locale);
  }

  public int getLayoutDirection() {
    return (screenLayout & SCREENLAYOUT_LAYOUTDIR_MASK) == SCREENLAYOUT_LAYOUTDIR_RTL ? 1 : 0;
  }

  public boolean isNightModeActive() {
    return (uiMode & UI_MODE_NIGHT_MASK) == UI_MODE_NIGHT_YES;
  }

  public boolean isLayoutSizeAtLeast(int size) {
    int own = screenLayout & SCREENLAYOUT_SIZE_MASK;
    return own != 0 && own >= size;
  }
}
