package dev.bindersim.server.internal.pm.apk;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.util.DisplayMetrics;
import dev.bindersim.sdk.internal.res.DisplayProfile;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How well the configuration of a resource suits the device that {@link DisplayProfile} describes.
 * Of two that match, the greater is picked.
 */
public final class Fit implements Comparable<Fit> {
  /** In Android's order of precedence. */
  private enum Axis {
    LOCALE,
    LAYOUT_DIRECTION,
    SMALLEST_WIDTH,
    WIDTH_AND_HEIGHT,
    SIZE,
    LONG,
    ROUND,
    COLOR_GAMUT,
    DYNAMIC_RANGE,
    ORIENTATION,
    NIGHT,
    DENSITY,
    TOUCHSCREEN,
    KEYS_HIDDEN,
    KEYBOARD,
    NAVIGATION_HIDDEN,
    NAVIGATION,
    VERSION
  }

  private static final int ANY_DENSITY = 0xfffe;
  private static final int NO_DENSITY = 0xffff;

  /** The qualifiers of a folder's name that the device has, beside those with a number. */
  private static final Map<String, Axis> WORDS =
      Map.ofEntries(
          Map.entry("ldltr", Axis.LAYOUT_DIRECTION),
          Map.entry("long", Axis.LONG),
          Map.entry("notround", Axis.ROUND),
          Map.entry("nowidecg", Axis.COLOR_GAMUT),
          Map.entry("lowdr", Axis.DYNAMIC_RANGE),
          Map.entry("port", Axis.ORIENTATION),
          Map.entry("notnight", Axis.NIGHT),
          Map.entry("finger", Axis.TOUCHSCREEN),
          Map.entry("keyssoft", Axis.KEYS_HIDDEN),
          Map.entry("nokeys", Axis.KEYBOARD),
          Map.entry("navhidden", Axis.NAVIGATION_HIDDEN),
          Map.entry("nonav", Axis.NAVIGATION));

  private static final Map<String, Integer> DENSITIES =
      Map.of(
          "ldpi",
          120,
          "mdpi",
          160,
          "tvdpi",
          213,
          "hdpi",
          240,
          "xhdpi",
          320,
          "xxhdpi",
          480,
          "xxxhdpi",
          640,
          "anydpi",
          ANY_DENSITY,
          "nodpi",
          NO_DENSITY);

  private static final Pattern NUMBERED = Pattern.compile("(sw|w|h|v|)(\\d{1,5})(dp|dpi|)");

  private final Map<Axis, Integer> scores = new EnumMap<>(Axis.class);
  private boolean matches = true;

  private Fit() {
    density(0);
  }

  /** Reads what follows the type in a folder's name, such as {@code en-rUS-v21}; may be empty. */
  public static Fit ofQualifiers(String qualifiers) {
    Fit fit = new Fit();
    for (String word : qualifiers.toLowerCase(Locale.ROOT).split("-", -1)) {
      fit.qualifier(word);
    }
    return fit;
  }

  /** Reads a resource table's configuration record, whose later fields may be left out. */
  static Fit ofRecord(Bytes stored) {
    Bytes config = new Bytes(Arrays.copyOf(stored.toArray(), 52));
    Fit fit = new Fit();
    fit.matches = config.i32(4) == 0 && config.i32(20) == 0 && (config.u8(29) & 0x0f) <= 1;
    if (config.u16(8) != 0) {
      fit.matches &=
          config.u8(8) == 'e'
              && config.u8(9) == 'n'
              && (config.u8(36) == 0 || config.u8(36) == 'L');
      fit.region(config.u16(10) == 0 ? "" : new String(config.slice(10, 2).toArray(), UTF_8));
    }
    fit.exactly(Axis.ORIENTATION, config.u8(12), 1);
    fit.exactly(Axis.TOUCHSCREEN, config.u8(13), 3);
    fit.density(config.u16(14));
    fit.exactly(Axis.KEYBOARD, config.u8(16), 1);
    fit.exactly(Axis.NAVIGATION, config.u8(17), 1);
    fit.exactly(Axis.KEYS_HIDDEN, config.u8(18) & 0x03, 3);
    fit.exactly(Axis.NAVIGATION_HIDDEN, config.u8(18) & 0x0c, 8);
    fit.atMost(Axis.VERSION, config.u16(24), DeviceProfile.SDK);
    fit.size(config.u8(28) & 0x0f);
    fit.exactly(Axis.LONG, config.u8(28) & 0x30, 0x20);
    fit.exactly(Axis.LAYOUT_DIRECTION, config.u8(28) & 0xc0, 0x40);
    fit.exactly(Axis.NIGHT, config.u8(29) & 0x30, 0x10);
    fit.atMost(Axis.SMALLEST_WIDTH, config.u16(30), DisplayProfile.WIDTH_DP);
    fit.atMost(Axis.WIDTH_AND_HEIGHT, config.u16(32), DisplayProfile.WIDTH_DP);
    fit.atMost(Axis.WIDTH_AND_HEIGHT, config.u16(34), DisplayProfile.HEIGHT_DP);
    fit.exactly(Axis.ROUND, config.u8(48) & 0x03, 1);
    fit.exactly(Axis.COLOR_GAMUT, config.u8(49) & 0x03, 1);
    fit.exactly(Axis.DYNAMIC_RANGE, config.u8(49) & 0x0c, 4);
    return fit;
  }

  public boolean matches() {
    return matches;
  }

  @Override
  public int compareTo(Fit other) {
    for (Axis axis : Axis.values()) {
      int order = Integer.compare(scores.getOrDefault(axis, 0), other.scores.getOrDefault(axis, 0));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private void qualifier(String word) {
    Axis axis = WORDS.get(word);
    Integer density = DENSITIES.get(word);
    Matcher numbered = NUMBERED.matcher(word);
    if (axis != null) {
      scores.put(axis, 1);
    } else if (density != null) {
      density(density);
    } else if (numbered.matches()) {
      int number = Integer.parseInt(numbered.group(2));
      switch (numbered.group(1) + numbered.group(3)) {
        case "v" -> atMost(Axis.VERSION, number, DeviceProfile.SDK);
        case "swdp" -> atMost(Axis.SMALLEST_WIDTH, number, DisplayProfile.WIDTH_DP);
        case "wdp" -> atMost(Axis.WIDTH_AND_HEIGHT, number, DisplayProfile.WIDTH_DP);
        case "hdp" -> atMost(Axis.WIDTH_AND_HEIGHT, number, DisplayProfile.HEIGHT_DP);
        case "dpi" -> density(number);
        default -> matches = false;
      }
    } else if (word.equals("en") || word.equals("b+en")) {
      region("");
    } else if (word.matches("r[a-z]{2}|b\\+en\\+[a-z]{2}")) {
      region(word.substring(word.length() - 2));
    } else if (word.equals("small") || word.equals("normal")) {
      size(word.equals("small") ? 1 : 2);
    } else {
      matches &= word.isEmpty();
    }
  }

  /** For American English, the default resources beat the English of another region. */
  private void region(String region) {
    scores.put(Axis.LOCALE, region.isEmpty() ? 1 : region.equalsIgnoreCase("US") ? 2 : -1);
  }

  /** No size counts as normal, and so beats small. */
  private void size(int size) {
    matches &= size <= 2;
    scores.put(Axis.SIZE, size == 1 ? -1 : size);
  }

  /** Any density matches. The nearest at or above the screen's is best, then the nearest below. */
  private void density(int stated) {
    int dpi = stated == 0 ? DisplayMetrics.DENSITY_DEFAULT : stated;
    scores.put(
        Axis.DENSITY,
        dpi == ANY_DENSITY
            ? Integer.MAX_VALUE
            : dpi >= DisplayProfile.DENSITY_DPI ? 2 * NO_DENSITY - dpi : dpi);
  }

  private void exactly(Axis axis, int stated, int device) {
    matches &= stated == 0 || stated == device;
    scores.put(axis, stated == 0 ? 0 : 1);
  }

  private void atMost(Axis axis, int stated, int device) {
    matches &= stated <= device;
    scores.merge(axis, stated, Integer::sum);
  }
}
