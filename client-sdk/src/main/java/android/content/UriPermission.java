package android.content;

import android.net.Uri;
import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.value.Creators;

/** A persisted URI grant, as its holder or its provider sees it. */
public final class UriPermission implements Parcelable {
  public static final long INVALID_TIME = Long.MIN_VALUE;

  public static final Parcelable.Creator<UriPermission> CREATOR =
      Creators.of(
          in -> new UriPermission(Uri.CREATOR.createFromParcel(in), in.readInt(), in.readLong()),
          UriPermission[]::new);

  private final Uri uri;
  private final int modes;
  private final long persistedAtMillis;

  public UriPermission(Uri uri, int modeFlags, long persistedTime) {
    this.uri = uri;
    modes = modeFlags;
    persistedAtMillis = persistedTime;
  }

  public Uri getUri() {
    return uri;
  }

  public boolean isReadPermission() {
    return (modes & Intent.FLAG_GRANT_READ_URI_PERMISSION) != 0;
  }

  public boolean isWritePermission() {
    return (modes & Intent.FLAG_GRANT_WRITE_URI_PERMISSION) != 0;
  }

  public long getPersistedTime() {
    return persistedAtMillis;
  }

  @Override
  public String toString() {
    return "UriPermission {uri="
        + uri
        + ", modeFlags="
        + modes
        + ", persistedTime="
        + persistedAtMillis
        + "}";
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel dest, int flags) {
    uri.writeToParcel(dest, flags);
    dest.writeInt(modes);
    dest.writeLong(persistedAtMillis);
  }
}
