package android.util;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A set in the order of {@link ArrayMap}'s keys. Not thread-safe. */
public final class ArraySet<E> implements Collection<E>, Set<E> {
  private final ArrayMap<E, Boolean> members = new ArrayMap<>();

  public ArraySet() {}

  public ArraySet(int capacity) {
    members.ensureCapacity(capacity);
  }

  public ArraySet(@Nullable ArraySet<E> set) {
    this((Collection<E>) set);
  }

  public ArraySet(E @Nullable [] array) {
    this(array == null ? null : Arrays.asList(array));
  }

  public ArraySet(@Nullable Collection<? extends E> set) {
    if (set != null) {
      addAll(set);
    }
  }

  public void ensureCapacity(int minimumCapacity) {
    members.ensureCapacity(minimumCapacity);
  }

  public int indexOf(@Nullable Object key) {
    return members.indexOfKey(key);
  }

  public E valueAt(int index) {
    return members.keyAt(index);
  }

  public E removeAt(int index) {
    E removed = valueAt(index);
    members.removeAt(index);
    return removed;
  }

  @Override
  public boolean add(@Nullable E value) {
    return members.put(value, true) == null;
  }

  public void addAll(ArraySet<? extends E> array) {
    array.forEach(this::add);
  }

  @Override
  public boolean addAll(Collection<? extends E> collection) {
    int before = size();
    collection.forEach(this::add);
    return size() != before;
  }

  @Override
  public boolean remove(@Nullable Object object) {
    return members.remove(object) != null;
  }

  public boolean removeAll(ArraySet<? extends E> array) {
    return members.removeAll(array);
  }

  @Override
  public boolean removeAll(Collection<?> collection) {
    return members.removeAll(collection);
  }

  @Override
  public boolean retainAll(Collection<?> collection) {
    return members.retainAll(collection);
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return members.containsKey(key);
  }

  @Override
  public boolean containsAll(Collection<?> collection) {
    return members.containsAll(collection);
  }

  @Override
  public void clear() {
    members.clear();
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public boolean isEmpty() {
    return members.isEmpty();
  }

  @Override
  public Iterator<E> iterator() {
    return members.keySet().iterator();
  }

  @Override
  public Object[] toArray() {
    return members.keySet().toArray();
  }

  @Override
  public <T> T[] toArray(T[] array) {
    return members.keySet().toArray(array);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Set<?> set && set.size() == size() && containsAll(set);
  }

  @Override
  public int hashCode() {
    return members.keySet().hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Object member : this) {
      text.add(member == this ? "(this Set)" : String.valueOf(member));
    }
    return text.toString();
  }
}
