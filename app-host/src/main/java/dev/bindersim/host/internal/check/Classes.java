package dev.bindersim.host.internal.check;

import dev.bindersim.host.internal.AppClassLoader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes that a package's loader can find, read but never loaded. */
final class Classes {
  /**
   * A class with its supertypes, superclasses before interfaces.
   *
   * @param missing those of them that cannot be found, which keep the class from loading
   */
  record Lineage(List<ClassFacts> found, Set<String> missing) {
    /** Returns the class whose member a call or a field access would use. */
    @Nullable ClassFacts declaring(String member) {
      for (ClassFacts type : member.startsWith("<") ? found.subList(0, 1) : found) {
        if (type.declares(member)) {
          return type;
        }
      }
      return null;
    }
  }

  private final AppClassLoader loader;
  private final Map<String, Optional<ClassFacts>> facts = new HashMap<>();
  private final Map<String, Lineage> lineages = new HashMap<>();

  /** Why each class that is there could not be read. */
  private final Map<String, String> unreadable = new HashMap<>();

  Classes(AppClassLoader loader) {
    this.loader = loader;
  }

  Lineage lineage(String name) {
    return lineages.computeIfAbsent(name, this::trace);
  }

  @Nullable String whyUnreadable(String name) {
    return unreadable.get(name);
  }

  private Lineage trace(String name) {
    Lineage lineage = new Lineage(new ArrayList<>(), new LinkedHashSet<>());
    Set<String> seen = new HashSet<>();
    Deque<String> next = new ArrayDeque<>(List.of(name));
    while (!next.isEmpty()) {
      String current = next.removeFirst();
      if (!seen.add(current)) {
        continue;
      }
      ClassFacts type = facts.computeIfAbsent(current, this::read).orElse(null);
      if (type == null) {
        lineage.missing().add(current);
        continue;
      }
      lineage.found().add(type);
      type.supertypes().stream().limit(1).forEach(next::addFirst);
      type.supertypes().stream().skip(1).forEach(next::addLast);
    }
    return lineage;
  }

  private Optional<ClassFacts> read(String name) {
    try {
      byte[] provided = loader.deviceClassFile(name);
      byte[] classFile = provided != null ? provided : loader.ownClassFile(name);
      return Optional.ofNullable(classFile).map(bytes -> ClassFacts.read(bytes, provided != null));
    } catch (IOException | RuntimeException e) {
      unreadable.put(name, e.toString());
      return Optional.empty();
    }
  }
}
