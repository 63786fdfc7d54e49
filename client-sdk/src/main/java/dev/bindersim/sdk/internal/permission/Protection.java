package dev.bindersim.sdk.internal.permission;

import java.util.EnumSet;
import java.util.Set;

/** The words of a {@code protectionLevel}: four bases, then the flags in printing order (M15). */
public enum Protection {
  NORMAL("normal", 0),
  DANGEROUS("dangerous", 1),
  SIGNATURE("signature", 2),
  INTERNAL("internal", 4),
  PRIVILEGED("privileged", 0x10),
  DEVELOPMENT("development", 0x20),
  APPOP("appop", 0x40),
  PRE23("pre23", 0x80),
  INSTALLER("installer", 0x100),
  VERIFIER("verifier", 0x200),
  PREINSTALLED("preinstalled", 0x400),
  SETUP("setup", 0x800),
  INSTANT("instant", 0x1000),
  RUNTIME_ONLY("runtime", 0x2000),
  OEM("oem", 0x4000),
  VENDOR_PRIVILEGED("vendorPrivileged", 0x8000),
  TEXT_CLASSIFIER("textClassifier", 0x10000),
  CONFIGURATOR("configurator", 0x80000),
  INCIDENT_REPORT_APPROVER("incidentReportApprover", 0x100000),
  APP_PREDICTOR("appPredictor", 0x200000),
  COMPANION("companion", 0x800000),
  RETAIL_DEMO("retailDemo", 0x1000000),
  RECENTS("recents", 0x2000000),
  ROLE("role", 0x4000000),
  KNOWN_SIGNER("knownSigner", 0x8000000);

  private static final int BASE_MASK = 0xf;
  private static final int SIGNATURE_OR_SYSTEM = 3;
  private static final Set<Protection> ALL = EnumSet.allOf(Protection.class);

  private final String word;
  private final int bits;

  Protection(String word, int bits) {
    this.word = word;
    this.bits = bits;
  }

  public String word() {
    return word;
  }

  public int bits() {
    return bits;
  }

  /** Whether {@code level} has this base, or this flag. */
  public boolean isIn(int level) {
    return bits <= BASE_MASK ? (level & BASE_MASK) == bits : (level & bits) != 0;
  }

  /** Reads a level as {@link #describe} prints it. */
  public static int parse(String words) {
    int level = 0;
    for (String word : words.split("\\|", -1)) {
      level |= named(word).bits;
    }
    return level;
  }

  /** The level as {@code pm} prints it, such as {@code signature|privileged}. */
  public static String describe(int level) {
    StringBuilder text = new StringBuilder();
    int base = level & BASE_MASK;
    if (base == SIGNATURE_OR_SYSTEM) {
      text.append("signatureOrSystem");
    } else if (base > INTERNAL.bits) {
      text.append("????");
    }
    for (Protection protection : ALL) {
      if (protection.isIn(level)) {
        text.append(text.length() == 0 ? "" : "|").append(protection.word);
      }
    }
    return text.toString();
  }

  /** The level that the platform keeps for a declared one (M16). */
  public static int normalize(int level) {
    if (level == SIGNATURE_OR_SYSTEM) {
      return SIGNATURE.bits | PRIVILEGED.bits;
    }
    return PRIVILEGED.isIn(level) ? level : level & ~VENDOR_PRIVILEGED.bits;
  }

  private static Protection named(String word) {
    for (Protection protection : ALL) {
      if (protection.word.equals(word)) {
        return protection;
      }
    }
    throw new IllegalArgumentException("Unknown protection level word: " + word);
  }
}
