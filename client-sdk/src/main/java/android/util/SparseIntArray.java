package android.util;

/** Maps int keys to ints, in ascending order of key. Not thread-safe. */
public class SparseIntArray implements Cloneable {
  private SparseTable<Integer> table = new SparseTable<>();

  public SparseIntArray() {}

  public SparseIntArray(int initialCapacity) {}

  public int get(int key) {
    return get(key, 0);
  }

  public int get(int key, int valueIfKeyNotFound) {
    int index = table.indexOfKey(key);
    return index < 0 ? valueIfKeyNotFound : table.valueAt(index);
  }

  public void put(int key, int value) {
    table.put(key, value);
  }

  public void append(int key, int value) {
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

  public int valueAt(int index) {
    return table.valueAt(index);
  }

  public void setValueAt(int index, int value) {
    table.setValueAt(index, value);
  }

  public int indexOfKey(int key) {
    return table.indexOfKey(key);
  }

  public int indexOfValue(int value) {
    return table.indexOfValue(held -> held == value);
  }

  @Override
  public SparseIntArray clone() {
    try {

      SparseIntArray copy = (SparseIntArray) super.clone();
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
