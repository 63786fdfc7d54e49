package android.util;

import dev.bindersim.sdk.internal.value.Contract;
import org.jspecify.annotations.Nullable;

/** Maps long keys to objects, in ascending order of key. Not thread-safe. */
public class LongSparseArray<E> implements Cloneable {
  private SparseTable<E> table = new SparseTable<>();

  public LongSparseArray() {}

  public LongSparseArray(int initialCapacity) {}

  public @Nullable E get(long key) {
    return get(key, null);
  }

  @Contract("_, !null -> !null")
  public @Nullable E get(long key, @Nullable E valueIfKeyNotFound) {
    int index = table.indexOfKey(key);
    return index < 0 ? valueIfKeyNotFound : table.valueAt(index);
  }

  public void put(long key, E value) {
    table.put(key, value);
  }

  public void append(long key, E value) {
    table.put(key, value);
  }

  public void delete(long key) {
    table.delete(key);
  }

  public void removeAt(int index) {
    table.removeAt(index);
  }

  public void clear() {
    table.clear();
  }

  public int size() {
    return table.size();
  }

  public long keyAt(int index) {
    return table.keyAt(index);
  }

  public E valueAt(int index) {
    return table.valueAt(index);
  }

  public void setValueAt(int index, E value) {
    table.setValueAt(index, value);
  }

  public int indexOfKey(long key) {
    return table.indexOfKey(key);
  }

  @SuppressWarnings("ReferenceEquality") // Android compares by identity here.
  public int indexOfValue(E value) {
    return table.indexOfValue(held -> held == value);
  }

  public void remove(long key) {
    table.delete(key);
  }

  @Override
  public LongSparseArray<E> clone() {
    try {
      @SuppressWarnings("unchecked") // A clone has the type of its original.
      LongSparseArray<E> copy = (LongSparseArray<E>) super.clone();
      copy.table = table.copy();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public String toString() {
    return table.describe(this);
  }
}
