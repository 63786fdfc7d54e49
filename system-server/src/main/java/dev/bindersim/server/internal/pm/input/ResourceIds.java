package dev.bindersim.server.internal.pm.input;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Numbers source resources. An id that the app's own R classes give is kept. The others are {@code
 * 0x7fTTNNNN}: TT counts the types in sorted order from 1, and NNNN the sorted names from 0.
 */
final class ResourceIds {
  static final int APP_PACKAGE = 0x7f;

  /** By type and field name; 0 until numbered. */
  private final SortedMap<String, SortedMap<String, Integer>> byType = new TreeMap<>();

  private final Set<Integer> taken = new HashSet<>();

  /** Returns the name of a resource's field in R. */
  static String fieldName(String name) {
    return name.replace('.', '_').replace('-', '_');
  }

  void declare(String type, String name) {
    names(type).putIfAbsent(fieldName(name), 0);
  }

  /** Gives a resource this id if both are free. Returns whether it has that id now. */
  boolean adopt(String type, String name, int id) {
    declare(type, name);
    if (id >>> 24 == APP_PACKAGE && id(type, name) == 0 && taken.add(id)) {
      names(type).put(fieldName(name), id);
    }
    return id != 0 && id(type, name) == id;
  }

  void numberTheRest() {
    int next = APP_PACKAGE << 24;
    for (SortedMap<String, Integer> names : byType.values()) {
      next = (next | 0xffff) + 1;
      for (Map.Entry<String, Integer> name : names.entrySet()) {
        while (name.getValue() == 0) {
          name.setValue(taken.add(next) ? next : 0);
          next++;
        }
      }
      next = Math.max(next - 1, next & ~0xffff);
    }
  }

  /** Returns 0 for a resource that is not declared. */
  int id(String type, String name) {
    return byType.getOrDefault(type, Collections.emptySortedMap()).getOrDefault(fieldName(name), 0);
  }

  /** Returns the ids by type and field name. */
  SortedMap<String, SortedMap<String, Integer>> all() {
    return Collections.unmodifiableSortedMap(byType);
  }

  private SortedMap<String, Integer> names(String type) {
    return byType.computeIfAbsent(type, key -> new TreeMap<>());
  }
}
