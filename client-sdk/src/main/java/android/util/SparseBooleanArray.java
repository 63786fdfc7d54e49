package android.util;

import org.jspecify.annotations.Nullable;

/** Maps int keys to booleans, in ascending order of key. Not thread-safe. */
public class SparseBooleanArray implements Cloneable {
  private SparseTable<Boolean> table = new SparseTable<>();

  public SparseBooleanArray() {}

  public SparseBooleanArray(int initialCapacity) {}

  public boolean get(int key) {
    return get(key, false);
  }

  public boolean get(int key, boolean valueIfKeyNotFound) {
    int index = table.indexOfKey(key);
    return index < 0 ? valueIfKeyNotFound : table.valueAt(index);
  }

  public void put(int key, boolean value) {
    table.put(key, value);
  }

  public void append(int key, boolean value) {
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

  public boolean valueAt(int index) {
    return table.valueAt(index);
  }

  public void setValueAt(int index, boolean value) {
    table.setValueAt(index, value);
  }

  public int indexOfKey(int key) {
    return table.indexOfKey(key);
  }

  public int indexOfValue(boolean value) {
    return table.indexOfValue(held -> held == value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseBooleanArray array && table.sameContent(array.table);
  }

  @Override
  public int hashCode() {
    int hash = size();
    for (int i = 0; i < size(); i++) {
      hash = (31 * hash + keyAt(i)) | (valueAt(i) ? 1 : 0);
    }
    return hash;
  }

  @Override
  public SparseBooleanArray clone() {
    try {

      SparseBooleanArray copy = (SparseBooleanArray) super.clone();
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
