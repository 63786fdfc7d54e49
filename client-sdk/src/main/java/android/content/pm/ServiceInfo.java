package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.value.Creators;
import org.jspecify.annotations.Nullable;

/** A manifest's {@code <service>}. */
public class ServiceInfo extends ComponentInfo implements Parcelable {
  public static final int FLAG_STOP_WITH_TASK = 0x1;
  public static final int FLAG_ISOLATED_PROCESS = 0x2;
  public static final int FLAG_EXTERNAL_SERVICE = 0x4;
  public static final int FLAG_USE_APP_ZYGOTE = 0x8;
  public static final int FLAG_SINGLE_USER = 0x40000000;
  public static final int FOREGROUND_SERVICE_TYPE_NONE = 0x0;
  public static final int FOREGROUND_SERVICE_TYPE_DATA_SYNC = 0x1;
  public static final int FOREGROUND_SERVICE_TYPE_MEDIA_PLAYBACK = 0x2;
  public static final int FOREGROUND_SERVICE_TYPE_PHONE_CALL = 0x4;
  public static final int FOREGROUND_SERVICE_TYPE_LOCATION = 0x8;
  public static final int FOREGROUND_SERVICE_TYPE_CONNECTED_DEVICE = 0x10;
  public static final int FOREGROUND_SERVICE_TYPE_MEDIA_PROJECTION = 0x20;
  public static final int FOREGROUND_SERVICE_TYPE_CAMERA = 0x40;
  public static final int FOREGROUND_SERVICE_TYPE_MICROPHONE = 0x80;
  public static final int FOREGROUND_SERVICE_TYPE_MANIFEST = -1;

  public static final Parcelable.Creator<ServiceInfo> CREATOR =
      Creators.of(ServiceInfo::new, ServiceInfo[]::new);

  public @Nullable String permission;
  public int flags;
  public int mForegroundServiceType;

  public ServiceInfo() {}

  public ServiceInfo(ServiceInfo orig) {
    super(orig);
    permission = orig.permission;
    flags = orig.flags;
    mForegroundServiceType = orig.mForegroundServiceType;
  }

  private ServiceInfo(Parcel in) {
    super(in);
    permission = in.readString();
    flags = in.readInt();
    mForegroundServiceType = in.readInt();
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    super.writeToParcel(dest, parcelableFlags);
    dest.writeString(permission);
    dest.writeInt(flags);
    dest.writeInt(mForegroundServiceType);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  public int getForegroundServiceType() {
    return mForegroundServiceType;
  }

  @Override
  public String toString() {
    return "ServiceInfo{" + Integer.toHexString(System.identityHashCode(this)) + " " + name + "}";
  }
}
