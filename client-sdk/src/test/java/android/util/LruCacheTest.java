package android.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LruCacheTest {
  @Test
  void evictsWhatWasUsedLongestAgoUntilTheWeightFits() {
    List<String> evicted = new ArrayList<>();
    LruCache<String, String> cache =
        new LruCache<>(4) {
          @Override
          protected int sizeOf(String key, String value) {
            return value.length();
          }

          @Override
          protected void entryRemoved(boolean isEviction, String key, String old, String next) {
            evicted.add(key + " " + isEviction);
          }
        };
    cache.put("a", "1");
    cache.put("b", "1");
    cache.put("c", "1");
    assertThat(cache.get("a")).isEqualTo("1");
    cache.put("d", "333");
    assertThat(evicted).containsExactly("b true", "c true");
    assertThat(cache.snapshot().keySet()).containsExactly("a", "d");
    cache.evictAll();
    assertThat(List.of(cache.size(), cache.evictionCount())).containsExactly(0, 4);
  }
}
