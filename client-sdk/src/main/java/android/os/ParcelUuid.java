package android.os;

import dev.bindersim.sdk.internal.value.Creators;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A UUID that can travel in a parcel. */
public final class ParcelUuid implements Parcelable {

  public static final Parcelable.Creator<ParcelUuid> CREATOR =
      Creators.of(in -> new ParcelUuid(new UUID(in.readLong(), in.readLong())), ParcelUuid[]::new);

  private final UUID uuid;

  public ParcelUuid(UUID uuid) {
    this.uuid = uuid;
  }

  public static ParcelUuid fromString(String uuid) {
    return new ParcelUuid(UUID.fromString(uuid));
  }

  public UUID getUuid() {
    return uuid;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParcelUuid that && uuid.equals(that.uuid);
  }

  @Override
  public int hashCode() {
    return uuid.hashCode();
  }

  @Override
  public String toString() {
    return uuid.toString();
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel dest, int flags) {
    dest.writeLong(uuid.getMostSignificantBits());
    dest.writeLong(uuid.getLeastSignificantBits());
  }
}
