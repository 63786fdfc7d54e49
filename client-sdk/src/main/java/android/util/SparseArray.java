package android.util;

import dev.bindersim.sdk.internal.value.Contract;
import org.jspecify.annotations.Nullable;

/** Maps int keys to objects, in ascending order of key. Not thread-safe. */
public class SparseArray<E> implements Cloneable {
  private SparseTable<E> table = new SparseTable<>();

  public SparseArray() {}

  public SparseArray(int initialCapacity) {}

  public @Nullable E get(int key) {
    return get(key, null);
  }

  @Contract("_, !null -> !null")
  public @Nullable E get(int key, @Nullable E valueIfKeyNotFound) {
    int index = table.indexOfKey(key);
    return index < 0 ? valueIfKeyNotFound : table.valueAt(index);
  }

  public void put(int key, E value) {
    table.put(key, value);
  }

  public void append(int key, E value) {
    table.put(key, value);
  }

  public void delete(int key) {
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

  public int keyAt(int index) {
    return (int) table.keyAt(index);
  }

  public E valueAt(int index) {
    return table.valueAt(index);
  }

  public void setValueAt(int index, E value) {
    table.setValueAt(index, value);
  }

  public int indexOfKey(int key) {
    return table.indexOfKey(key);
  }

  @SuppressWarnings("ReferenceEquality") // Android compares by identity here.
  public int indexOfValue(E value) {
    return table.indexOfValue(held -> held == value);
  }

  public void remove(int key) {
    table.delete(key);
  }

  public boolean contains(int key) {
    return table.indexOfKey(key) >= 0;
  }

  public void set(int key, E value) {
    put(key, value);
  }

  public void removeAtRange(int index, int size) {
    for (int i = Math.min(size(), index + size) - 1; i >= index; i--) {
      table.removeAt(i);
    }
  }

  public boolean contentEquals(@Nullable SparseArray<?> other) {
    return other != null && table.sameContent(other.table);
  }

  public int contentHashCode() {
    return table.contentHash();
  }

  @Override
  public SparseArray<E> clone() {
    try {
      @SuppressWarnings("unchecked") // A clone has the type of its original.
      SparseArray<E> copy = (SparseArray<E>) super.clone();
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
