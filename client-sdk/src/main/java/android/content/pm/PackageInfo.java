package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.value.Creators;
import org.jspecify.annotations.Nullable;

/** A package, with those parts of its manifest that the query asked for. */
@SuppressWarnings("NullAway.Init") // Whoever makes one fills in its public fields.
public class PackageInfo implements Parcelable {
  public static final int REQUESTED_PERMISSION_REQUIRED = 1;
  public static final int REQUESTED_PERMISSION_GRANTED = 2;
  public static final int REQUESTED_PERMISSION_NEVER_FOR_LOCATION = 65536;
  public static final int INSTALL_LOCATION_UNSPECIFIED = -1;
  public static final int INSTALL_LOCATION_AUTO = 0;
  public static final int INSTALL_LOCATION_INTERNAL_ONLY = 1;
  public static final int INSTALL_LOCATION_PREFER_EXTERNAL = 2;

  public static final Parcelable.Creator<PackageInfo> CREATOR =
      Creators.of(PackageInfo::new, PackageInfo[]::new);

  public String packageName;
  public String @Nullable [] splitNames;
  public int versionCode;
  public int versionCodeMajor;
  public int baseRevisionCode;
  public @Nullable String versionName;
  public @Nullable String sharedUserId;
  public int sharedUserLabel;
  public @Nullable ApplicationInfo applicationInfo;
  public long firstInstallTime;
  public long lastUpdateTime;
  public int @Nullable [] gids;
  public ActivityInfo @Nullable [] activities;
  public ActivityInfo @Nullable [] receivers;
  public ServiceInfo @Nullable [] services;
  public ProviderInfo @Nullable [] providers;
  public PermissionInfo @Nullable [] permissions;
  public String @Nullable [] requestedPermissions;
  public int @Nullable [] requestedPermissionsFlags;
  public Signature @Nullable [] signatures;
  public @Nullable SigningInfo signingInfo;
  public int installLocation = INSTALL_LOCATION_INTERNAL_ONLY;
  public int compileSdkVersion;
  public @Nullable String compileSdkVersionCodename;
  public boolean isApex;

  public PackageInfo() {}

  @SuppressWarnings("NullAway") // A field that was never filled in stays null across a parcel.
  private PackageInfo(Parcel in) {
    packageName = in.readString();
    splitNames = in.createStringArray();
    versionCode = in.readInt();
    versionCodeMajor = in.readInt();
    baseRevisionCode = in.readInt();
    versionName = in.readString();
    sharedUserId = in.readString();
    sharedUserLabel = in.readInt();
    applicationInfo = in.readTypedObject(ApplicationInfo.CREATOR);
    firstInstallTime = in.readLong();
    lastUpdateTime = in.readLong();
    gids = in.createIntArray();
    activities = in.createTypedArray(ActivityInfo.CREATOR);
    receivers = in.createTypedArray(ActivityInfo.CREATOR);
    services = in.createTypedArray(ServiceInfo.CREATOR);
    providers = in.createTypedArray(ProviderInfo.CREATOR);
    permissions = in.createTypedArray(PermissionInfo.CREATOR);
    requestedPermissions = in.createStringArray();
    requestedPermissionsFlags = in.createIntArray();
    signatures = in.createTypedArray(Signature.CREATOR);
    signingInfo = in.readTypedObject(SigningInfo.CREATOR);
    installLocation = in.readInt();
    compileSdkVersion = in.readInt();
    compileSdkVersionCodename = in.readString();
    isApex = in.readBoolean();
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    dest.writeString(packageName);
    dest.writeStringArray(splitNames);
    dest.writeInt(versionCode);
    dest.writeInt(versionCodeMajor);
    dest.writeInt(baseRevisionCode);
    dest.writeString(versionName);
    dest.writeString(sharedUserId);
    dest.writeInt(sharedUserLabel);
    dest.writeTypedObject(applicationInfo, parcelableFlags);
    dest.writeLong(firstInstallTime);
    dest.writeLong(lastUpdateTime);
    dest.writeIntArray(gids);
    dest.writeTypedArray(activities, parcelableFlags);
    dest.writeTypedArray(receivers, parcelableFlags);
    dest.writeTypedArray(services, parcelableFlags);
    dest.writeTypedArray(providers, parcelableFlags);
    dest.writeTypedArray(permissions, parcelableFlags);
    dest.writeStringArray(requestedPermissions);
    dest.writeIntArray(requestedPermissionsFlags);
    dest.writeTypedArray(signatures, parcelableFlags);
    dest.writeTypedObject(signingInfo, parcelableFlags);
    dest.writeInt(installLocation);
    dest.writeInt(compileSdkVersion);
    dest.writeString(compileSdkVersionCodename);
    dest.writeBoolean(isApex);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  public long getLongVersionCode() {
    return composeLongVersionCode(versionCodeMajor, versionCode);
  }

  public void setLongVersionCode(long longVersionCode) {
    versionCode = (int) longVersionCode;
    versionCodeMajor = (int) (longVersionCode >>> Integer.SIZE);
  }

  public static long composeLongVersionCode(int major, int minor) {
    return ((long) major << Integer.SIZE) | Integer.toUnsignedLong(minor);
  }

  @Override
  public String toString() {
    return "PackageInfo{"
        + Integer.toHexString(System.identityHashCode(this))
        + " "
        + packageName
        + "}";
  }
}
