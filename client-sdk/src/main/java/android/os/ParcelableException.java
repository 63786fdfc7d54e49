package android.os;

import dev.bindersim.sdk.internal.binder.CrossingExceptions;

/** Carries any exception to another process, as its class name and message (B39). */
public final class ParcelableException extends RuntimeException implements Parcelable {
  public static final Creator<ParcelableException> CREATOR =
      new Creator<>() {
        @Override
        public ParcelableException createFromParcel(Parcel source) {
          return new ParcelableException(readFromParcel(source));
        }

        @Override
        public ParcelableException[] newArray(int size) {
          return new ParcelableException[size];
        }
      };

  public ParcelableException(Throwable cause) {
    super(cause);
  }

  public <T extends Throwable> void maybeRethrow(Class<T> type) throws T {
    if (type.isInstance(getCause())) {
      throw type.cast(getCause());
    }
  }

  public static Throwable readFromParcel(Parcel in) {
    String className = String.valueOf(in.readString());
    String message = in.readString();
    try {
      Class<?> type = Class.forName(className, false, Parcel.class.getClassLoader());
      if (CrossingExceptions.isPlatformClass(type)) {
        return type.asSubclass(Throwable.class).getConstructor(String.class).newInstance(message);
      }
    } catch (ReflectiveOperationException | ClassCastException notRebuildable) {
      // It arrives as text.
    }
    return new RuntimeException(className + ": " + message);
  }

  public static void writeToParcel(Parcel out, Throwable thrown) {
    out.writeString(thrown.getClass().getName());
    out.writeString(thrown.getMessage());
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    Throwable cause = getCause();
    writeToParcel(out, cause == null ? this : cause);
  }

  @Override
  public int describeContents() {
    return 0;
  }
}
