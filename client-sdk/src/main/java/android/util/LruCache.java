package android.util;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A bounded cache that drops what was used longest ago. Thread-safe; callbacks run unlocked. */
public class LruCache<K, V> {
  @GuardedBy("this")
  private final Map<K, V> byAge = new LinkedHashMap<>(16, 0.75f, true);

  @GuardedBy("this")
  private int capacity;

  @GuardedBy("this")
  private int used;

  @GuardedBy("this")
  private int hits;

  @GuardedBy("this")
  private int misses;

  @GuardedBy("this")
  private int creations;

  @GuardedBy("this")
  private int puts;

  @GuardedBy("this")
  private int evictions;

  public LruCache(int maxSize) {
    capacity = positive(maxSize);
  }

  public void resize(int maxSize) {
    synchronized (this) {
      capacity = positive(maxSize);
    }
    trimToSize(maxSize);
  }

  private static int positive(int maxSize) {
    if (maxSize <= 0) {
      throw new IllegalArgumentException("maxSize <= 0");
    }
    return maxSize;
  }

  public final @Nullable V get(K key) {
    V cached = lookUp(Objects.requireNonNull(key, "key == null"));
    V created = cached == null ? create(key) : null;
    if (created == null) {
      return cached;
    }
    V rival = adopt(key, created);
    if (rival != null) {
      entryRemoved(false, key, created, rival);
      return rival;
    }
    trimToSize(maxSize());
    return created;
  }

  private synchronized @Nullable V lookUp(K key) {
    V value = byAge.get(key);
    if (value == null) {
      misses++;
    } else {
      hits++;
    }
    return value;
  }

  /** Stores a created value, unless another arrived meanwhile; that one is then returned. */
  private synchronized @Nullable V adopt(K key, V created) {
    creations++;
    V rival = byAge.get(key);
    return rival != null ? rival : replace(key, created);
  }

  public final @Nullable V put(K key, V value) {
    if (key == null || value == null) {
      throw new NullPointerException("key == null || value == null");
    }
    V old;
    synchronized (this) {
      puts++;
      old = replace(key, value);
    }
    if (old != null) {
      entryRemoved(false, key, old, value);
    }
    trimToSize(maxSize());
    return old;
  }

  public final @Nullable V remove(K key) {
    V old = replace(Objects.requireNonNull(key, "key == null"), null);
    if (old != null) {
      entryRemoved(false, key, old, null);
    }
    return old;
  }

  private synchronized @Nullable V replace(K key, @Nullable V value) {
    used += weight(key, value);
    V old = value == null ? byAge.remove(key) : byAge.put(key, value);
    used -= weight(key, old);
    return old;
  }

  private int weight(K key, @Nullable V value) {
    int weight = value == null ? 0 : sizeOf(key, value);
    if (weight < 0) {
      throw new IllegalStateException("Negative size: " + key + "=" + value);
    }
    return weight;
  }

  public void trimToSize(int maxSize) {
    for (Map.Entry<K, V> gone = evictAbove(maxSize); gone != null; gone = evictAbove(maxSize)) {
      entryRemoved(true, gone.getKey(), gone.getValue(), null);
    }
  }

  private synchronized Map.@Nullable Entry<K, V> evictAbove(int limit) {
    if (used <= limit || byAge.isEmpty()) {
      return null;
    }
    Map.Entry<K, V> eldest = Map.Entry.copyOf(byAge.entrySet().iterator().next());
    replace(eldest.getKey(), null);
    evictions++;
    return eldest;
  }

  public final void evictAll() {
    trimToSize(-1);
  }

  protected void entryRemoved(boolean evicted, K key, V oldValue, @Nullable V newValue) {}

  protected @Nullable V create(K key) {
    return null;
  }

  protected int sizeOf(K key, V value) {
    return 1;
  }

  public final synchronized int size() {
    return used;
  }

  public final synchronized int maxSize() {
    return capacity;
  }

  public final synchronized int hitCount() {
    return hits;
  }

  public final synchronized int missCount() {
    return misses;
  }

  public final synchronized int createCount() {
    return creations;
  }

  public final synchronized int putCount() {
    return puts;
  }

  public final synchronized int evictionCount() {
    return evictions;
  }

  public final synchronized Map<K, V> snapshot() {
    return new LinkedHashMap<>(byAge);
  }

  @Override
  public final synchronized String toString() {
    return String.format(
        Locale.ROOT,
        "LruCache[maxSize=%d,hits=%d,misses=%d,hitRate=%d%%]",
        capacity,
        hits,
        misses,
        100 * hits / Math.max(1, hits + misses));
  }
}
