package android.util;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A map that iterates by ascending hash code, and by insertion among equal hashes. That order shows
 * in every printed {@code Bundle} and in the columns of an insert. Not thread-safe.
 */
public final class ArrayMap<K, V> implements Map<K, V> {
  private final ArrayList<Slot<K, V>> slots = new ArrayList<>();
  private final Map<K, V> views = new Views();

  public ArrayMap() {}

  public ArrayMap(int capacity) {
    slots.ensureCapacity(capacity);
  }

  public ArrayMap(@Nullable ArrayMap<K, V> map) {
    if (map != null) {
      putAll(map);
    }
  }

  public void ensureCapacity(int minimumCapacity) {
    slots.ensureCapacity(minimumCapacity);
  }

  /** The key's index, or the complement of where it would be inserted. */
  public int indexOfKey(@Nullable Object key) {
    int hash = Objects.hashCode(key);
    int end = 0;
    for (int limit = slots.size(); end < limit; ) {
      int middle = (end + limit) >>> 1;
      if (slots.get(middle).hash <= hash) {
        end = middle + 1;
      } else {
        limit = middle;
      }
    }
    for (int i = end - 1; i >= 0 && slots.get(i).hash == hash; i--) {
      if (Objects.equals(key, slots.get(i).getKey())) {
        return i;
      }
    }
    return ~end;
  }

  public int indexOfValue(@Nullable Object value) {
    return IntStream.range(0, size())
        .filter(i -> Objects.equals(value, valueAt(i)))
        .findFirst()
        .orElse(-1);
  }

  public K keyAt(int index) {
    return slot(index).getKey();
  }

  public V valueAt(int index) {
    return slot(index).getValue();
  }

  public V setValueAt(int index, V value) {
    return slot(index).setValue(value);
  }

  public V removeAt(int index) {
    V removed = valueAt(index);
    slots.remove(index);
    return removed;
  }

  private Slot<K, V> slot(int index) {
    if (index < 0 || index >= slots.size()) {
      throw new ArrayIndexOutOfBoundsException(index);
    }
    return slots.get(index);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    int index = indexOfKey(key);
    return index < 0 ? null : valueAt(index);
  }

  @Override
  public @Nullable V put(@Nullable K key, @Nullable V value) {
    int index = indexOfKey(key);
    if (index >= 0) {
      return slots.get(index).setValue(value);
    }
    slots.add(~index, new Slot<>(key, value));
    return null;
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    int index = indexOfKey(key);
    return index < 0 ? null : removeAt(index);
  }

  public void putAll(ArrayMap<? extends K, ? extends V> array) {
    array.forEach(this::put);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    map.forEach(this::put);
  }

  public boolean containsAll(Collection<?> collection) {
    return keySet().containsAll(collection);
  }

  public boolean removeAll(Collection<?> collection) {
    return slots.removeIf(slot -> collection.contains(slot.getKey()));
  }

  public boolean retainAll(Collection<?> collection) {
    return slots.removeIf(slot -> !collection.contains(slot.getKey()));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return indexOfKey(key) >= 0;
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return indexOfValue(value) >= 0;
  }

  @Override
  public int size() {
    return slots.size();
  }

  @Override
  public boolean isEmpty() {
    return slots.isEmpty();
  }

  @Override
  public void clear() {
    slots.clear();
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return views.entrySet();
  }

  @Override
  public Set<K> keySet() {
    return views.keySet();
  }

  @Override
  public Collection<V> values() {
    return views.values();
  }

  @SuppressWarnings("UndefinedEquals") // The view is an AbstractMap.
  @Override
  public boolean equals(@Nullable Object other) {
    return views.equals(other);
  }

  @Override
  public int hashCode() {
    return views.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    slots.forEach(slot -> text.add(show(slot.getKey()) + "=" + show(slot.getValue())));
    return text.toString();
  }

  private String show(@Nullable Object item) {
    if (item == this) {
      return "(this Map)";
    }
    if (item == null || !item.getClass().isArray()) {
      return String.valueOf(item);
    }
    String wrapped = Arrays.deepToString(new Object[] {item});
    return wrapped.substring(1, wrapped.length() - 1);
  }

  @SuppressWarnings("serial") // The map is not serialisable.
  private static final class Slot<K, V> extends AbstractMap.SimpleEntry<K, V> {
    final int hash;

    Slot(@Nullable K key, @Nullable V value) {
      super(key, value);
      hash = Objects.hashCode(key);
    }
  }

  /** Lends the JDK's collection views, since Android's class does not extend AbstractMap. */
  private final class Views extends AbstractMap<K, V> {
    @Override
    public boolean containsKey(@Nullable Object key) {
      return indexOfKey(key) >= 0;
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public int size() {
          return slots.size();
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() {
          return new Walk();
        }
      };
    }
  }

  /** Walks by index and, like Android's iterator, does not notice changes made around it. */
  private final class Walk implements Iterator<Map.Entry<K, V>> {
    private int end = slots.size();
    private int next;
    private boolean removable;

    @Override
    public boolean hasNext() {
      return next < end;
    }

    @Override
    public Map.Entry<K, V> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      removable = true;
      return slot(next++);
    }

    @Override
    public void remove() {
      if (!removable) {
        throw new IllegalStateException();
      }
      removable = false;
      end--;
      removeAt(--next);
    }
  }
}
