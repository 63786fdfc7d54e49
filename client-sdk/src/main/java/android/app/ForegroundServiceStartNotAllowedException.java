package android.app;

import android.os.Parcel;
import android.os.Parcelable;

/** A foreground service may not be started while the app is in the background. */
public final class ForegroundServiceStartNotAllowedException extends ServiceStartNotAllowedException
    implements Parcelable {
  private static final long serialVersionUID = 1L;

  public static final Parcelable.Creator<ForegroundServiceStartNotAllowedException> CREATOR =
      new Parcelable.Creator<>() {
        @Override
        public ForegroundServiceStartNotAllowedException createFromParcel(Parcel source) {
          return new ForegroundServiceStartNotAllowedException(String.valueOf(source.readString()));
        }

        @Override
        public ForegroundServiceStartNotAllowedException[] newArray(int size) {
          return new ForegroundServiceStartNotAllowedException[size];
        }
      };

  public ForegroundServiceStartNotAllowedException(String message) {
    super(message);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel dest, int flags) {
    dest.writeString(getMessage());
  }
}
