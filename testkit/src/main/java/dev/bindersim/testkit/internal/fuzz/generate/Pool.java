package dev.bindersim.testkit.internal.fuzz.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Distinct things to draw from, in the order learnt. When it is full the oldest half stays. */
final class Pool<T> {
  private final int capacity;
  private final List<T> items = new ArrayList<>();
  private final Set<T> present = new HashSet<>();

  Pool(int capacity) {
    this.capacity = capacity;
  }

  void add(T item) {
    if (present.add(item)) {
      items.add(item);
      if (items.size() > capacity) {
        present.remove(items.remove(capacity / 2));
      }
    }
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  List<T> all() {
    return Collections.unmodifiableList(items);
  }

  T pick(Dice dice, T otherwise) {
    return items.isEmpty() ? otherwise : dice.pick(items);
  }
}
