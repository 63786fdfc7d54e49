package dev.bindersim.testkit.internal.fuzz.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words of one command, or the rest of them. */
record Words(List<String> all) {
  /** The word at that place, or the empty string. */
  String at(int index) {
    return index < all.size() ? all.get(index) : "";
  }

  String last() {
    return all.isEmpty() ? "" : all.get(all.size() - 1);
  }

  int size() {
    return all.size();
  }

  Words from(int index) {
    return new Words(all.subList(Math.min(index, all.size()), all.size()));
  }

  boolean has(String word) {
    return all.contains(word);
  }

  /** The word after the last use of an option. */
  @Nullable String after(String option) {
    int index = all.lastIndexOf(option);
    return index < 0 || index + 1 == all.size() ? null : all.get(index + 1);
  }

  /** The words that are left without these options and their values. */
  Words without(Set<String> flags, Set<String> optionsWithValue) {
    List<String> rest = new ArrayList<>();
    for (Iterator<String> words = all.iterator(); words.hasNext(); ) {
      String word = words.next();
      if (optionsWithValue.contains(word) && words.hasNext()) {
        words.next();
      } else if (!flags.contains(word)) {
        rest.add(word);
      }
    }
    return new Words(rest);
  }
}
