package android.util;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Values under ascending numeric keys: the storage of all the sparse arrays. */
final class SparseTable<V> {
  private final List<Long> keys = new ArrayList<>();
  private final List<V> values = new ArrayList<>();

  SparseTable<V> copy() {
    SparseTable<V> copy = new SparseTable<>();
    copy.keys.addAll(keys);
    copy.values.addAll(values);
    return copy;
  }

  int size() {
    return keys.size();
  }

  int indexOfKey(long key) {
    return Collections.binarySearch(keys, key);
  }

  int indexOfValue(Predicate<V> wanted) {
    return IntStream.range(0, size())
        .filter(i -> wanted.test(values.get(i)))
        .findFirst()
        .orElse(-1);
  }

  void put(long key, V value) {
    int index = indexOfKey(key);
    if (index >= 0) {
      values.set(index, value);
    } else {
      keys.add(~index, key);
      values.add(~index, value);
    }
  }

  void delete(long key) {
    int index = indexOfKey(key);
    if (index >= 0) {
      removeAt(index);
    }
  }

  void removeAt(int index) {
    keys.remove(checked(index));
    values.remove(index);
  }

  long keyAt(int index) {
    return keys.get(checked(index));
  }

  V valueAt(int index) {
    return values.get(checked(index));
  }

  void setValueAt(int index, V value) {
    values.set(checked(index), value);
  }

  void clear() {
    keys.clear();
    values.clear();
  }

  boolean sameContent(SparseTable<?> other) {
    return keys.equals(other.keys) && values.equals(other.values);
  }

  int contentHash() {
    int hash = 0;
    for (int i = 0; i < size(); i++) {
      hash = 31 * (31 * hash + (int) keyAt(i)) + Objects.hashCode(values.get(i));
    }
    return hash;
  }

  String describe(Object owner) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < size(); i++) {
      text.add(keys.get(i) + "=" + (values.get(i) == owner ? "(this Map)" : values.get(i)));
    }
    return text.toString();
  }

  private int checked(int index) {
    if (index < 0 || index >= size()) {
      throw new ArrayIndexOutOfBoundsException(index);
    }
    return index;
  }
}
