package android.os;

import org.jspecify.annotations.Nullable;

/** A value that writes itself to a parcel. Its class has a public static {@code CREATOR}. */
public interface Parcelable {
  int PARCELABLE_WRITE_RETURN_VALUE = 1;
  int CONTENTS_FILE_DESCRIPTOR = 1;

  int describeContents();

  void writeToParcel(Parcel dest, int flags);

  /** Reads what {@link #writeToParcel} wrote. */
  interface Creator<T> {
    T createFromParcel(Parcel source);

    T[] newArray(int size);
  }

  /** A creator that needs the reader's class loader. */
  interface ClassLoaderCreator<T> extends Creator<T> {
    T createFromParcel(Parcel source, @Nullable ClassLoader loader);
  }
}
