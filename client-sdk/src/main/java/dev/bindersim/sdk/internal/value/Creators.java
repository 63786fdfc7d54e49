package dev.bindersim.sdk.internal.value;

import android.os.Parcel;
import android.os.Parcelable;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Builds a {@code CREATOR} from two constructor references. */
public final class Creators {
  private Creators() {}

  public static <T> Parcelable.Creator<T> of(Function<Parcel, T> reader, IntFunction<T[]> arrays) {
    return new Parcelable.Creator<>() {
      @Override
      public T createFromParcel(Parcel source) {
        return reader.apply(source);
      }

      @Override
      public T[] newArray(int size) {
        return arrays.apply(size);
      }
    };
  }
}
