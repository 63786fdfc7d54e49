package android.content;

import android.net.Uri;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.ParcelableException;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The result of one operation of a batch. One of its fields is set. */
public class ContentProviderResult implements Parcelable {
  public static final Parcelable.Creator<ContentProviderResult> CREATOR =
      Creators.of(ContentProviderResult::new, ContentProviderResult[]::new);

  public final @Nullable Uri uri;
  public final @Nullable Integer count;
  public final @Nullable Bundle extras;
  public final @Nullable Throwable exception;

  public ContentProviderResult(Uri uri) {
    this(Objects.requireNonNull(uri), null, null, null);
  }

  public ContentProviderResult(int count) {
    this(null, count, null, null);
  }

  public ContentProviderResult(Bundle extras) {
    this(null, null, Objects.requireNonNull(extras), null);
  }

  public ContentProviderResult(Throwable exception) {
    this(null, null, null, exception);
  }

  /** The same result, with the user named in its URI (C51). */
  public ContentProviderResult(ContentProviderResult result, int userId) {
    this(
        ContentProvider.maybeAddUserId(result.uri, userId),
        result.count,
        result.extras,
        result.exception);
  }

  public ContentProviderResult(Parcel source) {
    this(
        source.readTypedObject(Uri.CREATOR),
        source.readBoolean() ? Integer.valueOf(source.readInt()) : null,
        source.readBundle(),
        source.readBoolean() ? ParcelableException.readFromParcel(source) : null);
  }

  private ContentProviderResult(
      @Nullable Uri uri,
      @Nullable Integer count,
      @Nullable Bundle extras,
      @Nullable Throwable exception) {
    this.uri = uri;
    this.count = count;
    this.extras = extras;
    this.exception = exception;
  }

  @Override
  public void writeToParcel(Parcel parcel, int flags) {
    parcel.writeTypedObject(uri, flags);
    parcel.writeBoolean(count != null);
    if (count != null) {
      parcel.writeInt(count);
    }
    parcel.writeBundle(extras);
    parcel.writeBoolean(exception != null);
    if (exception != null) {
      ParcelableException.writeToParcel(parcel, exception);
    }
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public String toString() {
    return new FieldList("ContentProviderResult")
        .add("uri", uri)
        .add("count", count)
        .add("extras", extras)
        .add("exception", exception)
        .toString();
  }
}
