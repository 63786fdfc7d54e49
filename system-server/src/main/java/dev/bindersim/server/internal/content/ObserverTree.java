package dev.bindersim.server.internal.content;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Observers by authority and path segment, and which of them a change reaches (P54, P55). Plain
 * state: the owner does the locking.
 *
 * @param <T> what identifies an observer
 */
final class ObserverTree<T> {
  static final int ALL_USERS = -1;

  /** One registration; an observer may have many, even equal ones (P58). */
  record Entry<T>(T observer, boolean descendants, int userId) {}

  private static final class Node<T> {
    final Map<String, Node<T>> children = new LinkedHashMap<>();
    final List<Entry<T>> entries = new ArrayList<>();

    boolean isEmpty() {
      return children.isEmpty() && entries.isEmpty();
    }
  }

  private final Node<T> root = new Node<>();

  /** Where each observer is registered, so that removing it does not search the tree. */
  private final Map<T, List<List<String>>> paths = new HashMap<>();

  /** {@code path} is the authority followed by the path's segments. */
  void add(List<String> path, Entry<T> entry) {
    Node<T> node = root;
    for (String segment : path) {
      node = node.children.computeIfAbsent(segment, unused -> new Node<>());
    }
    node.entries.add(entry);
    paths.computeIfAbsent(entry.observer(), unused -> new ArrayList<>()).add(path);
  }

  /** Ends all of the observer's registrations. */
  void remove(T observer) {
    List<List<String>> registered = paths.remove(observer);
    if (registered != null) {
      new LinkedHashSet<>(registered).forEach(path -> remove(observer, path));
    }
  }

  private void remove(T observer, List<String> path) {
    List<Node<T>> trail = new ArrayList<>(List.of(root));
    for (String segment : path) {
      trail.add(Objects.requireNonNull(trail.get(trail.size() - 1).children.get(segment)));
    }
    trail.get(path.size()).entries.removeIf(entry -> entry.observer().equals(observer));
    for (int depth = path.size(); depth > 0 && trail.get(depth).isEmpty(); depth--) {
      trail.get(depth - 1).children.remove(path.get(depth - 1));
    }
  }

  /**
   * The registrations that a change reaches, from the top down.
   *
   * @param skipDescendants leave out those at or below the path that asked for descendants
   */
  List<Entry<T>> reachedBy(List<String> path, int userId, boolean skipDescendants) {
    List<Entry<T>> reached = new ArrayList<>();
    Node<T> node = root;
    for (int depth = 0; node != null && depth < path.size(); depth++) {
      node.entries.stream().filter(Entry::descendants).forEachOrdered(reached::add);
      node = node.children.get(path.get(depth));
    }
    Deque<Node<T>> below = new ArrayDeque<>(node == null ? List.of() : List.of(node));
    while (!below.isEmpty()) {
      Node<T> next = below.remove();
      next.entries.stream()
          .filter(entry -> !(skipDescendants && entry.descendants()))
          .forEachOrdered(reached::add);
      below.addAll(next.children.values());
    }
    reached.removeIf(
        entry -> userId != ALL_USERS && entry.userId() != ALL_USERS && entry.userId() != userId);
    return reached;
  }

  boolean isEmpty() {
    return root.isEmpty() && paths.isEmpty();
  }
}
