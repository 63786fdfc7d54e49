package android.os;

import android.util.SparseArray;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Walks over the nested values that a bundle can hold. */
final class BundleValues {
  private BundleValues() {}

  static boolean hasFileDescriptors(@Nullable Object value) {
    if (value instanceof ParcelledValue parcelled) {
      return parcelled.hasFileDescriptors();
    }
    if (value instanceof Parcelable parcelable) {
      return (parcelable.describeContents() & Parcelable.CONTENTS_FILE_DESCRIPTOR) != 0;
    }
    return itemsOf(value).stream().anyMatch(BundleValues::hasFileDescriptors);
  }

  /** The elements of a container; nothing for any other value. */
  static Collection<?> itemsOf(@Nullable Object value) {
    if (value instanceof SparseArray<?> sparse) {
      return IntStream.range(0, sparse.size()).mapToObj(sparse::valueAt).toList();
    }
    if (value instanceof Map<?, ?> map) {
      return map.values();
    }
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return value instanceof List<?> list ? list : List.of();
  }

  /**
   * Copies bundles, array lists and arrays; other values are shared. Android shares a boolean array
   * too.
   */
  static @Nullable Object deepCopy(@Nullable Object value) {
    if (value instanceof Bundle bundle) {
      return bundle.deepCopy();
    }
    if (value instanceof PersistableBundle bundle) {
      return bundle.deepCopy();
    }
    if (value instanceof ArrayList<?> list) {
      List<@Nullable Object> copy = new ArrayList<>();
      list.forEach(item -> copy.add(deepCopy(item)));
      return copy;
    }
    if (value == null || !value.getClass().isArray() || value instanceof boolean[]) {
      return value;
    }
    int length = Array.getLength(value);
    Object copy = Array.newInstance(value.getClass().getComponentType(), length);
    System.arraycopy(value, 0, copy, 0, length);
    return copy;
  }
}
