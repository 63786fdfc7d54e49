package android.app;

import android.os.Parcel;
import android.os.Parcelable;

/** A background service may not be started while the app is in the background. */
public final class BackgroundServiceStartNotAllowedException extends ServiceStartNotAllowedException
    implements Parcelable {
  private static final long serialVersionUID = 1L;

  public static final Parcelable.Creator<BackgroundServiceStartNotAllowedException> CREATOR =
      new Parcelable.Creator<>() {
        @Override
        public BackgroundServiceStartNotAllowedException createFromParcel(Parcel source) {
          return new BackgroundServiceStartNotAllowedException(String.valueOf(source.readString()));
        }

        @Override
        public BackgroundServiceStartNotAllowedException[] newArray(int size) {
          return new BackgroundServiceStartNotAllowedException[size];
        }
      };

  public BackgroundServiceStartNotAllowedException(String message) {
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
