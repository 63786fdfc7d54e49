package android.os;

import dev.bindersim.sdk.internal.value.Creators;
import org.jspecify.annotations.Nullable;

/**
 * A bundle of plain values only: numbers, booleans, strings, their arrays, and bundles of those.
 */
public final class PersistableBundle extends BaseBundle implements Cloneable, Parcelable {
  public static final PersistableBundle EMPTY = new PersistableBundle();

  @SuppressWarnings("NullAway") // Parcel.writePersistableBundle can write a null.
  public static final Parcelable.Creator<PersistableBundle> CREATOR =
      Creators.of(PersistableBundle::read, PersistableBundle[]::new);

  public PersistableBundle() {}

  public PersistableBundle(int capacity) {
    entries().ensureCapacity(capacity);
  }

  public PersistableBundle(PersistableBundle b) {
    b.copyInto(this, false);
  }

  public PersistableBundle(Bundle b) {
    for (String key : b.keySet()) {
      Object value = b.get(key);
      Object plain = value instanceof Bundle nested ? new PersistableBundle(nested) : value;
      if (plain != null && !(plain instanceof PersistableBundle) && !canHold(plain)) {
        throw new IllegalArgumentException(
            "Bad value in PersistableBundle key=" + key + " value=" + value);
      }
      store(key, plain);
    }
  }

  PersistableBundle(Parcel parcelledData, int length) {
    readFrom(parcelledData, length);
  }

  private static @Nullable PersistableBundle read(Parcel in) {
    int length = in.readInt();
    return length < 0 ? null : new PersistableBundle(in, length);
  }

  @Override
  public Object clone() {
    return new PersistableBundle(this);
  }

  public PersistableBundle deepCopy() {
    PersistableBundle copy = new PersistableBundle();
    copyInto(copy, true);
    return copy;
  }

  public void putPersistableBundle(@Nullable String key, @Nullable PersistableBundle value) {
    store(key, value);
  }

  public @Nullable PersistableBundle getPersistableBundle(@Nullable String key) {
    return value(key, PersistableBundle.class);
  }

  @Override
  void store(@Nullable String key, @Nullable Object value) {
    if (this == EMPTY) {
      throw new UnsupportedOperationException("ArrayMap is immutable");
    }
    super.store(key, value);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel parcel, int flags) {
    writeTo(parcel);
  }

  @Override
  public String toString() {
    return "PersistableBundle[" + describe() + "]";
  }
}
