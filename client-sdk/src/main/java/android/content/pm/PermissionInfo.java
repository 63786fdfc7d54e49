package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import android.util.ArraySet;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A manifest's {@code <permission>}. */
public class PermissionInfo extends PackageItemInfo implements Parcelable {
  public static final int PROTECTION_NORMAL = 0;
  public static final int PROTECTION_DANGEROUS = 1;
  public static final int PROTECTION_SIGNATURE = 2;
  public static final int PROTECTION_SIGNATURE_OR_SYSTEM = 3;
  public static final int PROTECTION_INTERNAL = 4;
  public static final int PROTECTION_FLAG_PRIVILEGED = 0x10;
  public static final int PROTECTION_FLAG_SYSTEM = 0x10;
  public static final int PROTECTION_FLAG_DEVELOPMENT = 0x20;
  public static final int PROTECTION_FLAG_APPOP = 0x40;
  public static final int PROTECTION_FLAG_PRE23 = 0x80;
  public static final int PROTECTION_FLAG_INSTALLER = 0x100;
  public static final int PROTECTION_FLAG_VERIFIER = 0x200;
  public static final int PROTECTION_FLAG_PREINSTALLED = 0x400;
  public static final int PROTECTION_FLAG_SETUP = 0x800;
  public static final int PROTECTION_FLAG_INSTANT = 0x1000;
  public static final int PROTECTION_FLAG_RUNTIME_ONLY = 0x2000;
  public static final int PROTECTION_FLAG_OEM = 0x4000;
  public static final int PROTECTION_FLAG_VENDOR_PRIVILEGED = 0x8000;
  public static final int PROTECTION_FLAG_SYSTEM_TEXT_CLASSIFIER = 0x10000;
  public static final int PROTECTION_FLAG_WELLBEING = 0x20000;
  public static final int PROTECTION_FLAG_DOCUMENTER = 0x40000;
  public static final int PROTECTION_FLAG_CONFIGURATOR = 0x80000;
  public static final int PROTECTION_FLAG_INCIDENT_REPORT_APPROVER = 0x100000;
  public static final int PROTECTION_FLAG_APP_PREDICTOR = 0x200000;
  public static final int PROTECTION_FLAG_COMPANION = 0x800000;
  public static final int PROTECTION_FLAG_RETAIL_DEMO = 0x1000000;
  public static final int PROTECTION_FLAG_RECENTS = 0x2000000;
  public static final int PROTECTION_FLAG_ROLE = 0x4000000;
  public static final int PROTECTION_FLAG_KNOWN_SIGNER = 0x8000000;
  public static final int PROTECTION_MASK_BASE = 0xf;
  public static final int PROTECTION_MASK_FLAGS = 0xfff0;
  public static final int FLAG_COSTS_MONEY = 0x1;
  public static final int FLAG_REMOVED = 0x2;
  public static final int FLAG_HARD_RESTRICTED = 0x4;
  public static final int FLAG_SOFT_RESTRICTED = 0x8;
  public static final int FLAG_IMMUTABLY_RESTRICTED = 0x10;
  public static final int FLAG_INSTALLED = 0x40000000;

  public static final Parcelable.Creator<PermissionInfo> CREATOR =
      Creators.of(PermissionInfo::new, PermissionInfo[]::new);

  public int protectionLevel;
  public @Nullable String group;
  public int flags;
  public int descriptionRes;
  public int requestRes;
  public final @Nullable String backgroundPermission;
  public @Nullable CharSequence nonLocalizedDescription;
  public @Nullable Set<String> knownCerts;

  public PermissionInfo() {
    this((String) null);
  }

  public PermissionInfo(@Nullable String backgroundPermission) {
    this.backgroundPermission = backgroundPermission;
  }

  public PermissionInfo(PermissionInfo orig) {
    super(orig);
    protectionLevel = orig.protectionLevel;
    group = orig.group;
    flags = orig.flags;
    descriptionRes = orig.descriptionRes;
    requestRes = orig.requestRes;
    backgroundPermission = orig.backgroundPermission;
    nonLocalizedDescription = orig.nonLocalizedDescription;
    knownCerts = orig.knownCerts;
  }

  private PermissionInfo(Parcel in) {
    super(in);
    protectionLevel = in.readInt();
    group = in.readString();
    flags = in.readInt();
    descriptionRes = in.readInt();
    requestRes = in.readInt();
    backgroundPermission = in.readString();
    nonLocalizedDescription = in.readString();
    knownCerts =
        Optional.ofNullable(in.createStringArrayList()).map(ArraySet<String>::new).orElse(null);
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    super.writeToParcel(dest, parcelableFlags);
    dest.writeInt(protectionLevel);
    dest.writeString(group);
    dest.writeInt(flags);
    dest.writeInt(descriptionRes);
    dest.writeInt(requestRes);
    dest.writeString(backgroundPermission);
    dest.writeString(Objects.toString(nonLocalizedDescription, null));
    dest.writeStringList(knownCerts == null ? null : new ArrayList<>(knownCerts));
  }

  @Override
  public int describeContents() {
    return 0;
  }

  /** Spells out {@code signatureOrSystem}, and drops {@code vendorPrivileged} unless privileged. */
  public static int fixProtectionLevel(int level) {
    if (level == PROTECTION_SIGNATURE_OR_SYSTEM) {
      return PROTECTION_SIGNATURE | PROTECTION_FLAG_PRIVILEGED;
    }
    return (level & PROTECTION_FLAG_PRIVILEGED) == 0
        ? level & ~PROTECTION_FLAG_VENDOR_PRIVILEGED
        : level;
  }

  public static String protectionToString(int level) {
    StringJoiner words = new StringJoiner("|");
    words.add(
        switch (level & PROTECTION_MASK_BASE) {
          case PROTECTION_NORMAL -> "normal";
          case PROTECTION_DANGEROUS -> "dangerous";
          case PROTECTION_SIGNATURE -> "signature";
          case PROTECTION_SIGNATURE_OR_SYSTEM -> "signatureOrSystem";
          case PROTECTION_INTERNAL -> "internal";
          default -> "????";
        });
    FLAG_WORDS.stream()
        .filter(flag -> (level & flag.getKey()) != 0)
        .forEach(flag -> words.add(flag.getValue()));
    return words.toString();
  }

  /** In the order that Android prints them. */
  private static final List<Map.Entry<Integer, String>> FLAG_WORDS =
      List.of(
          Map.entry(PROTECTION_FLAG_PRIVILEGED, "privileged"),
          Map.entry(PROTECTION_FLAG_DEVELOPMENT, "development"),
          Map.entry(PROTECTION_FLAG_APPOP, "appop"),
          Map.entry(PROTECTION_FLAG_PRE23, "pre23"),
          Map.entry(PROTECTION_FLAG_INSTALLER, "installer"),
          Map.entry(PROTECTION_FLAG_VERIFIER, "verifier"),
          Map.entry(PROTECTION_FLAG_PREINSTALLED, "preinstalled"),
          Map.entry(PROTECTION_FLAG_SETUP, "setup"),
          Map.entry(PROTECTION_FLAG_INSTANT, "instant"),
          Map.entry(PROTECTION_FLAG_RUNTIME_ONLY, "runtime"),
          Map.entry(PROTECTION_FLAG_OEM, "oem"),
          Map.entry(PROTECTION_FLAG_VENDOR_PRIVILEGED, "vendorPrivileged"),
          Map.entry(PROTECTION_FLAG_SYSTEM_TEXT_CLASSIFIER, "textClassifier"),
          Map.entry(PROTECTION_FLAG_CONFIGURATOR, "configurator"),
          Map.entry(PROTECTION_FLAG_INCIDENT_REPORT_APPROVER, "incidentReportApprover"),
          Map.entry(PROTECTION_FLAG_APP_PREDICTOR, "appPredictor"),
          Map.entry(PROTECTION_FLAG_COMPANION, "companion"),
          Map.entry(PROTECTION_FLAG_RETAIL_DEMO, "retailDemo"),
          Map.entry(PROTECTION_FLAG_RECENTS, "recents"),
          Map.entry(PROTECTION_FLAG_ROLE, "role"),
          Map.entry(PROTECTION_FLAG_KNOWN_SIGNER, "knownSigner"));

  public @Nullable CharSequence loadDescription(PackageManager pm) {
    return text(pm, nonLocalizedDescription, descriptionRes);
  }

  public int getProtection() {
    return protectionLevel & PROTECTION_MASK_BASE;
  }

  public int getProtectionFlags() {
    return protectionLevel & ~PROTECTION_MASK_BASE;
  }

  public boolean isRuntime() {
    return getProtection() == PROTECTION_DANGEROUS;
  }

  public boolean isAppOp() {
    return (protectionLevel & PROTECTION_FLAG_APPOP) != 0;
  }

  public boolean isHardRestricted() {
    return (flags & FLAG_HARD_RESTRICTED) != 0;
  }

  public boolean isSoftRestricted() {
    return (flags & FLAG_SOFT_RESTRICTED) != 0;
  }

  public boolean isRestricted() {
    return isHardRestricted() || isSoftRestricted();
  }

  /** The characters that count against a permission tree's quota. */
  public int calculateFootprint() {
    return (name
            + Objects.toString(nonLocalizedLabel, "")
            + Objects.toString(nonLocalizedDescription, ""))
        .length();
  }

  @Override
  public String toString() {
    return "PermissionInfo{"
        + Integer.toHexString(System.identityHashCode(this))
        + " "
        + name
        + "}";
  }
}
