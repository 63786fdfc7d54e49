package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An installed app as one user sees it: the manifest's {@code <application>} and its folders. */
@SuppressWarnings("NullAway.Init") // Whoever makes one fills in its public fields.
public class ApplicationInfo extends PackageItemInfo implements Parcelable {
  public static final int FLAG_SYSTEM = 0x1;
  public static final int FLAG_DEBUGGABLE = 0x2;
  public static final int FLAG_HAS_CODE = 0x4;
  public static final int FLAG_PERSISTENT = 0x8;
  public static final int FLAG_FACTORY_TEST = 0x10;
  public static final int FLAG_ALLOW_TASK_REPARENTING = 0x20;
  public static final int FLAG_ALLOW_CLEAR_USER_DATA = 0x40;
  public static final int FLAG_UPDATED_SYSTEM_APP = 0x80;
  public static final int FLAG_TEST_ONLY = 0x100;
  public static final int FLAG_SUPPORTS_SMALL_SCREENS = 0x200;
  public static final int FLAG_SUPPORTS_NORMAL_SCREENS = 0x400;
  public static final int FLAG_SUPPORTS_LARGE_SCREENS = 0x800;
  public static final int FLAG_RESIZEABLE_FOR_SCREENS = 0x1000;
  public static final int FLAG_SUPPORTS_SCREEN_DENSITIES = 0x2000;
  public static final int FLAG_VM_SAFE_MODE = 0x4000;
  public static final int FLAG_ALLOW_BACKUP = 0x8000;
  public static final int FLAG_KILL_AFTER_RESTORE = 0x10000;
  public static final int FLAG_RESTORE_ANY_VERSION = 0x20000;
  public static final int FLAG_EXTERNAL_STORAGE = 0x40000;
  public static final int FLAG_SUPPORTS_XLARGE_SCREENS = 0x80000;
  public static final int FLAG_LARGE_HEAP = 0x100000;
  public static final int FLAG_STOPPED = 0x200000;
  public static final int FLAG_SUPPORTS_RTL = 0x400000;
  public static final int FLAG_INSTALLED = 0x800000;
  public static final int FLAG_IS_DATA_ONLY = 0x1000000;
  public static final int FLAG_IS_GAME = 0x2000000;
  public static final int FLAG_FULL_BACKUP_ONLY = 0x4000000;
  public static final int FLAG_USES_CLEARTEXT_TRAFFIC = 0x8000000;
  public static final int FLAG_EXTRACT_NATIVE_LIBS = 0x10000000;
  public static final int FLAG_HARDWARE_ACCELERATED = 0x20000000;
  public static final int FLAG_SUSPENDED = 0x40000000;
  public static final int FLAG_MULTIARCH = 0x80000000;
  public static final int PRIVATE_FLAG_PRIVILEGED = 0x8;
  public static final int PRIVATE_FLAG_DEFAULT_TO_DEVICE_PROTECTED_STORAGE = 0x20;
  public static final int PRIVATE_FLAG_DIRECT_BOOT_AWARE = 0x40;
  public static final int PRIVATE_FLAG_INSTANT = 0x80;
  public static final int PRIVATE_FLAG_PARTIALLY_DIRECT_BOOT_AWARE = 0x100;
  public static final int PRIVATE_FLAG_OEM = 0x20000;
  public static final int PRIVATE_FLAG_VENDOR = 0x40000;
  public static final int PRIVATE_FLAG_PRODUCT = 0x80000;
  public static final int PRIVATE_FLAG_SIGNED_WITH_PLATFORM_KEY = 0x100000;
  public static final int PRIVATE_FLAG_SYSTEM_EXT = 0x200000;
  public static final int PRIVATE_FLAG_REQUEST_LEGACY_EXTERNAL_STORAGE = 0x20000000;
  public static final int PRIVATE_FLAG_ODM = 0x40000000;
  public static final int CATEGORY_UNDEFINED = -1;
  public static final int CATEGORY_GAME = 0;
  public static final int CATEGORY_AUDIO = 1;
  public static final int CATEGORY_VIDEO = 2;
  public static final int CATEGORY_IMAGE = 3;
  public static final int CATEGORY_SOCIAL = 4;
  public static final int CATEGORY_NEWS = 5;
  public static final int CATEGORY_MAPS = 6;
  public static final int CATEGORY_PRODUCTIVITY = 7;
  public static final int CATEGORY_ACCESSIBILITY = 8;

  public static final Parcelable.Creator<ApplicationInfo> CREATOR =
      Creators.of(ApplicationInfo::new, ApplicationInfo[]::new);

  public String processName;
  public @Nullable String taskAffinity;
  public @Nullable String permission;
  public @Nullable String className;
  public @Nullable String manageSpaceActivityName;
  public @Nullable String backupAgentName;
  public @Nullable String appComponentFactory;
  public int descriptionRes;
  public int theme;
  public int uiOptions;
  public int flags;
  public int privateFlags;
  public int requiresSmallestWidthDp;
  public int compatibleWidthLimitDp;
  public int largestWidthLimitDp;
  public @Nullable UUID storageUuid;
  public @Nullable String sourceDir;
  public @Nullable String publicSourceDir;
  public String @Nullable [] splitNames;
  public String @Nullable [] splitSourceDirs;
  public String @Nullable [] splitPublicSourceDirs;
  public String @Nullable [] sharedLibraryFiles;
  public @Nullable String dataDir;
  public @Nullable String deviceProtectedDataDir;
  public @Nullable String credentialProtectedDataDir;
  public @Nullable String nativeLibraryDir;
  public @Nullable String seInfo;
  public int uid;
  public int minSdkVersion;
  public int targetSdkVersion;
  public int compileSdkVersion;
  public @Nullable String compileSdkVersionCodename;
  public long longVersionCode;
  public int versionCode;
  public boolean enabled = true;
  public int enabledSetting;
  public int category = CATEGORY_UNDEFINED;

  public ApplicationInfo() {}

  public ApplicationInfo(ApplicationInfo orig) {
    super(orig);
    processName = orig.processName;
    taskAffinity = orig.taskAffinity;
    permission = orig.permission;
    className = orig.className;
    manageSpaceActivityName = orig.manageSpaceActivityName;
    backupAgentName = orig.backupAgentName;
    appComponentFactory = orig.appComponentFactory;
    descriptionRes = orig.descriptionRes;
    theme = orig.theme;
    uiOptions = orig.uiOptions;
    flags = orig.flags;
    privateFlags = orig.privateFlags;
    requiresSmallestWidthDp = orig.requiresSmallestWidthDp;
    compatibleWidthLimitDp = orig.compatibleWidthLimitDp;
    largestWidthLimitDp = orig.largestWidthLimitDp;
    storageUuid = orig.storageUuid;
    sourceDir = orig.sourceDir;
    publicSourceDir = orig.publicSourceDir;
    splitNames = orig.splitNames;
    splitSourceDirs = orig.splitSourceDirs;
    splitPublicSourceDirs = orig.splitPublicSourceDirs;
    sharedLibraryFiles = orig.sharedLibraryFiles;
    dataDir = orig.dataDir;
    deviceProtectedDataDir = orig.deviceProtectedDataDir;
    credentialProtectedDataDir = orig.credentialProtectedDataDir;
    nativeLibraryDir = orig.nativeLibraryDir;
    seInfo = orig.seInfo;
    uid = orig.uid;
    minSdkVersion = orig.minSdkVersion;
    targetSdkVersion = orig.targetSdkVersion;
    compileSdkVersion = orig.compileSdkVersion;
    compileSdkVersionCodename = orig.compileSdkVersionCodename;
    longVersionCode = orig.longVersionCode;
    versionCode = orig.versionCode;
    enabled = orig.enabled;
    enabledSetting = orig.enabledSetting;
    category = orig.category;
  }

  @SuppressWarnings("NullAway") // A field that was never filled in stays null across a parcel.
  private ApplicationInfo(Parcel in) {
    super(in);
    processName = in.readString();
    taskAffinity = in.readString();
    permission = in.readString();
    className = in.readString();
    manageSpaceActivityName = in.readString();
    backupAgentName = in.readString();
    appComponentFactory = in.readString();
    descriptionRes = in.readInt();
    theme = in.readInt();
    uiOptions = in.readInt();
    flags = in.readInt();
    privateFlags = in.readInt();
    requiresSmallestWidthDp = in.readInt();
    compatibleWidthLimitDp = in.readInt();
    largestWidthLimitDp = in.readInt();
    storageUuid = Optional.ofNullable(in.readString()).map(UUID::fromString).orElse(null);
    sourceDir = in.readString();
    publicSourceDir = in.readString();
    splitNames = in.createStringArray();
    splitSourceDirs = in.createStringArray();
    splitPublicSourceDirs = in.createStringArray();
    sharedLibraryFiles = in.createStringArray();
    dataDir = in.readString();
    deviceProtectedDataDir = in.readString();
    credentialProtectedDataDir = in.readString();
    nativeLibraryDir = in.readString();
    seInfo = in.readString();
    uid = in.readInt();
    minSdkVersion = in.readInt();
    targetSdkVersion = in.readInt();
    compileSdkVersion = in.readInt();
    compileSdkVersionCodename = in.readString();
    longVersionCode = in.readLong();
    versionCode = in.readInt();
    enabled = in.readBoolean();
    enabledSetting = in.readInt();
    category = in.readInt();
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    super.writeToParcel(dest, parcelableFlags);
    dest.writeString(processName);
    dest.writeString(taskAffinity);
    dest.writeString(permission);
    dest.writeString(className);
    dest.writeString(manageSpaceActivityName);
    dest.writeString(backupAgentName);
    dest.writeString(appComponentFactory);
    dest.writeInt(descriptionRes);
    dest.writeInt(theme);
    dest.writeInt(uiOptions);
    dest.writeInt(flags);
    dest.writeInt(privateFlags);
    dest.writeInt(requiresSmallestWidthDp);
    dest.writeInt(compatibleWidthLimitDp);
    dest.writeInt(largestWidthLimitDp);
    dest.writeString(Objects.toString(storageUuid, null));
    dest.writeString(sourceDir);
    dest.writeString(publicSourceDir);
    dest.writeStringArray(splitNames);
    dest.writeStringArray(splitSourceDirs);
    dest.writeStringArray(splitPublicSourceDirs);
    dest.writeStringArray(sharedLibraryFiles);
    dest.writeString(dataDir);
    dest.writeString(deviceProtectedDataDir);
    dest.writeString(credentialProtectedDataDir);
    dest.writeString(nativeLibraryDir);
    dest.writeString(seInfo);
    dest.writeInt(uid);
    dest.writeInt(minSdkVersion);
    dest.writeInt(targetSdkVersion);
    dest.writeInt(compileSdkVersion);
    dest.writeString(compileSdkVersionCodename);
    dest.writeLong(longVersionCode);
    dest.writeInt(versionCode);
    dest.writeBoolean(enabled);
    dest.writeInt(enabledSetting);
    dest.writeInt(category);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  public @Nullable CharSequence loadDescription(PackageManager pm) {
    return text(pm, null, descriptionRes);
  }

  public void setVersionCode(long newVersionCode) {
    longVersionCode = newVersionCode;
    versionCode = (int) newVersionCode;
  }

  public boolean isSystemApp() {
    return (flags & FLAG_SYSTEM) != 0;
  }

  public boolean isUpdatedSystemApp() {
    return (flags & FLAG_UPDATED_SYSTEM_APP) != 0;
  }

  public boolean isPrivilegedApp() {
    return (privateFlags & PRIVATE_FLAG_PRIVILEGED) != 0;
  }

  public boolean isOem() {
    return (privateFlags & PRIVATE_FLAG_OEM) != 0;
  }

  public boolean isVendor() {
    return (privateFlags & PRIVATE_FLAG_VENDOR) != 0;
  }

  public boolean isProduct() {
    return (privateFlags & PRIVATE_FLAG_PRODUCT) != 0;
  }

  public boolean isSystemExt() {
    return (privateFlags & PRIVATE_FLAG_SYSTEM_EXT) != 0;
  }

  public boolean isInstantApp() {
    return (privateFlags & PRIVATE_FLAG_INSTANT) != 0;
  }

  public boolean isSignedWithPlatformKey() {
    return (privateFlags & PRIVATE_FLAG_SIGNED_WITH_PLATFORM_KEY) != 0;
  }

  public boolean isDirectBootAware() {
    return (privateFlags & PRIVATE_FLAG_DIRECT_BOOT_AWARE) != 0;
  }

  @Override
  protected ApplicationInfo getApplicationInfo() {
    return this;
  }

  @Override
  public String toString() {
    return "ApplicationInfo{"
        + Integer.toHexString(System.identityHashCode(this))
        + " "
        + packageName
        + "}";
  }
}
