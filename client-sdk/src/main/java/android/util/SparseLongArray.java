package android.util;

/** Maps int keys to longs, in ascending order of key. Not thread-safe. */
public class SparseLongArray implements Cloneable {
  private SparseTable<Long> table = new SparseTable<>();

  public SparseLongArray() {}

  public SparseLongArray(int initialCapacity) {}

  public long get(int key) {
    return get(key, 0);
  }

  public long get(int key, long valueIfKeyNotFound) {
    int index = table.indexOfKey(key);
    return index < 0 ? valueIfKeyNotFound : table.valueAt(index);
  }

  public void put(int key, long value) {
    table.put(key, value);
  }

  public void append(int key, long value) {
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

  public long valueAt(int index) {
    return table.valueAt(index);
  }

  public void setValueAt(int index, long value) {
    table.setValueAt(index, value);
  }

  public int indexOfKey(int key) {
    return table.indexOfKey(key);
  }

  public int indexOfValue(long value) {
    return table.indexOfValue(held -> held == value);
  }

  @Override
  public SparseLongArray clone() {
    try {

      SparseLongArray copy = (SparseLongArray) super.clone();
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
