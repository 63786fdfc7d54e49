package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import android.os.PatternMatcher;
import dev.bindersim.sdk.internal.value.Creators;
import org.jspecify.annotations.Nullable;

/** A manifest's {@code <provider>}. */
@SuppressWarnings("NullAway.Init") // Whoever makes one fills in its public fields.
public final class ProviderInfo extends ComponentInfo implements Parcelable {
  public static final int FLAG_VISIBLE_TO_INSTANT_APP = 0x100000;
  public static final int FLAG_SINGLE_USER = 0x40000000;

  public static final Parcelable.Creator<ProviderInfo> CREATOR =
      Creators.of(ProviderInfo::new, ProviderInfo[]::new);

  public String authority;
  public @Nullable String readPermission;
  public @Nullable String writePermission;
  public boolean grantUriPermissions;
  public boolean forceUriPermissions;
  public PatternMatcher @Nullable [] uriPermissionPatterns;
  public PathPermission @Nullable [] pathPermissions;
  public boolean multiprocess;
  public boolean isSyncable;
  public int initOrder;
  public int flags;

  public ProviderInfo() {}

  public ProviderInfo(ProviderInfo orig) {
    super(orig);
    authority = orig.authority;
    readPermission = orig.readPermission;
    writePermission = orig.writePermission;
    grantUriPermissions = orig.grantUriPermissions;
    forceUriPermissions = orig.forceUriPermissions;
    uriPermissionPatterns = orig.uriPermissionPatterns;
    pathPermissions = orig.pathPermissions;
    multiprocess = orig.multiprocess;
    isSyncable = orig.isSyncable;
    initOrder = orig.initOrder;
    flags = orig.flags;
  }

  @SuppressWarnings("NullAway") // A field that was never filled in stays null across a parcel.
  private ProviderInfo(Parcel in) {
    super(in);
    authority = in.readString();
    readPermission = in.readString();
    writePermission = in.readString();
    grantUriPermissions = in.readBoolean();
    forceUriPermissions = in.readBoolean();
    uriPermissionPatterns = in.createTypedArray(PatternMatcher.CREATOR);
    pathPermissions = in.createTypedArray(PathPermission.CREATOR);
    multiprocess = in.readBoolean();
    isSyncable = in.readBoolean();
    initOrder = in.readInt();
    flags = in.readInt();
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    super.writeToParcel(dest, parcelableFlags);
    dest.writeString(authority);
    dest.writeString(readPermission);
    dest.writeString(writePermission);
    dest.writeBoolean(grantUriPermissions);
    dest.writeBoolean(forceUriPermissions);
    dest.writeTypedArray(uriPermissionPatterns, parcelableFlags);
    dest.writeTypedArray(pathPermissions, parcelableFlags);
    dest.writeBoolean(multiprocess);
    dest.writeBoolean(isSyncable);
    dest.writeInt(initOrder);
    dest.writeInt(flags);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public String toString() {
    return "ContentProviderInfo{name=" + authority + " className=" + name + "}";
  }
}
