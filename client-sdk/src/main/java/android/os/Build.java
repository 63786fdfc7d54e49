package android.os;

import org.jspecify.annotations.Nullable;

/** The simulated build: a debuggable Android 13 whose product is named after this simulator. */
public class Build {
  public static final String UNKNOWN = "unknown";

  // Android reads these from properties, so they must not be constants that callers compile in.
  public static final String ID = property("TQ1A");
  public static final String PRODUCT = property("bindersim");
  public static final String DEVICE = PRODUCT;
  public static final String BOARD = PRODUCT;
  public static final String MANUFACTURER = PRODUCT;
  public static final String BRAND = PRODUCT;
  public static final String MODEL = PRODUCT;
  public static final String HARDWARE = PRODUCT;
  public static final String TYPE = property("userdebug");
  public static final String TAGS = property("test-keys");
  public static final String DISPLAY = PRODUCT + "-" + TYPE + " 13 " + ID + " 1 " + TAGS;
  public static final String FINGERPRINT =
      BRAND + "/" + PRODUCT + "/" + DEVICE + ":13/" + ID + "/1:" + TYPE + "/" + TAGS;
  public static final String BOOTLOADER = property(UNKNOWN);
  public static final String RADIO = property(UNKNOWN);
  public static final String SERIAL = property(UNKNOWN);
  public static final String SOC_MANUFACTURER = property(UNKNOWN);
  public static final String SOC_MODEL = property(UNKNOWN);
  public static final String SKU = property(UNKNOWN);
  public static final String ODM_SKU = property(UNKNOWN);
  public static final String USER = property(UNKNOWN);
  public static final String HOST = property(UNKNOWN);
  public static final String CPU_ABI =
      "aarch64".equals(System.getProperty("os.arch")) ? "arm64-v8a" : "x86_64";
  public static final String CPU_ABI2 = property("");

  public static final String[] SUPPORTED_ABIS = {CPU_ABI};

  public static final String[] SUPPORTED_64_BIT_ABIS = SUPPORTED_ABIS.clone();
  public static final String[] SUPPORTED_32_BIT_ABIS = {};

  /** Midnight UTC on the day of the security patch level. */
  public static final long TIME = property(1_664_928_000_000L);

  public static final boolean IS_DEBUGGABLE = property(true);

  public Build() {}

  /** Null, as on any device without a radio. */
  public static @Nullable String getRadioVersion() {
    return null;
  }

  private static <T> T property(T value) {
    return value;
  }

  /** The version of the simulated platform. */
  public static class VERSION {
    public static final int SDK_INT = property(VERSION_CODES.TIRAMISU);
    public static final String SDK = Integer.toString(SDK_INT);
    public static final int PREVIEW_SDK_INT = property(0);
    public static final int MEDIA_PERFORMANCE_CLASS = property(0);
    public static final String RELEASE = property("13");
    public static final String RELEASE_OR_CODENAME = RELEASE;
    public static final String RELEASE_OR_PREVIEW_DISPLAY = RELEASE;
    public static final String CODENAME = property("REL");
    public static final String INCREMENTAL = property("1");
    public static final String BASE_OS = property("");
    public static final String SECURITY_PATCH = property("2022-10-05");

    public VERSION() {}
  }

  /** The API level of each release. */
  public static class VERSION_CODES {
    public static final int CUR_DEVELOPMENT = 10000;
    public static final int BASE = 1;
    public static final int BASE_1_1 = 2;
    public static final int CUPCAKE = 3;
    public static final int DONUT = 4;
    public static final int ECLAIR = 5;
    public static final int ECLAIR_0_1 = 6;
    public static final int ECLAIR_MR1 = 7;
    public static final int FROYO = 8;
    public static final int GINGERBREAD = 9;
    public static final int GINGERBREAD_MR1 = 10;
    public static final int HONEYCOMB = 11;
    public static final int HONEYCOMB_MR1 = 12;
    public static final int HONEYCOMB_MR2 = 13;
    public static final int ICE_CREAM_SANDWICH = 14;
    public static final int ICE_CREAM_SANDWICH_MR1 = 15;
    public static final int JELLY_BEAN = 16;
    public static final int JELLY_BEAN_MR1 = 17;
    public static final int JELLY_BEAN_MR2 = 18;
    public static final int KITKAT = 19;
    public static final int KITKAT_WATCH = 20;
    public static final int LOLLIPOP = 21;
    public static final int LOLLIPOP_MR1 = 22;
    public static final int M = 23;
    public static final int N = 24;
    public static final int N_MR1 = 25;
    public static final int O = 26;
    public static final int O_MR1 = 27;
    public static final int P = 28;
    public static final int Q = 29;
    public static final int R = 30;
    public static final int S = 31;
    public static final int S_V2 = 32;
    public static final int TIRAMISU = 33;

    public VERSION_CODES() {}
  }
}
