package dev.bindersim.server.internal.uri;

import android.net.Uri;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One uid's grants, arranged so that no lookup depends on how many there are. */
final class GrantIndex {
  /** A scheme, an authority or a path segment, with the grants whose URI ends there. */
  private static final class Node {
    final Map<@Nullable String, Node> children = new HashMap<>(2);
    final Set<Grant> exact = new LinkedHashSet<>(2);
    final Set<Grant> prefixes = new LinkedHashSet<>(2);

    Set<Grant> setFor(Grant grant) {
      return grant.what.prefix() ? prefixes : exact;
    }

    boolean isEmpty() {
      return children.isEmpty() && exact.isEmpty() && prefixes.isEmpty();
    }
  }

  private final Map<GrantUri, Grant> byUri = new LinkedHashMap<>();
  private final Map<@Nullable String, Map<Integer, Set<Grant>>> byAuthorityAndUser =
      new HashMap<>();
  private final Node root = new Node();

  /** The persisted grants, in the order in which they were last taken. */
  final Set<Grant> persisted = new LinkedHashSet<>();

  @Nullable Grant get(GrantUri what) {
    return byUri.get(what);
  }

  Collection<Grant> all() {
    return byUri.values();
  }

  void add(Grant grant) {
    byUri.put(grant.what, grant);
    byAuthorityAndUser
        .computeIfAbsent(grant.what.uri().getAuthority(), authority -> new HashMap<>())
        .computeIfAbsent(grant.what.sourceUserId(), user -> new LinkedHashSet<>())
        .add(grant);
    Node node = root;
    for (String step : steps(grant.what.uri())) {
      node = node.children.computeIfAbsent(step, key -> new Node());
    }
    node.setFor(grant).add(grant);
  }

  void remove(Grant grant) {
    byUri.remove(grant.what);
    byAuthorityAndUser.computeIfPresent(
        grant.what.uri().getAuthority(),
        (authority, users) -> {
          users.values().removeIf(grants -> grants.remove(grant) && grants.isEmpty());
          return users.isEmpty() ? null : users;
        });
    List<@Nullable String> steps = steps(grant.what.uri());
    List<Node> path = walk(steps);
    path.get(steps.size()).setFor(grant).remove(grant);
    for (int depth = steps.size(); depth > 0 && path.get(depth).isEmpty(); depth--) {
      path.get(depth - 1).children.remove(steps.get(depth - 1));
    }
  }

  /** The grants on an authority, by the provider's user. No set is empty. */
  Map<Integer, Set<Grant>> onAuthority(@Nullable String authority) {
    return byAuthorityAndUser.getOrDefault(authority, Map.of());
  }

  /** The exact record, then the prefix records at or above the URI, of whichever user (G7). */
  List<Grant> covering(GrantUri what) {
    List<Grant> found = new ArrayList<>(2);
    Grant exact = what.prefix() ? null : byUri.get(what);
    if (exact != null) {
      found.add(exact);
    }
    for (Node node : walk(steps(what.uri()))) {
      found.addAll(node.prefixes);
    }
    return found;
  }

  /** The records at or below the URI, by whole segments (G24). */
  List<Grant> atOrBelow(Uri uri) {
    List<@Nullable String> steps = steps(uri);
    List<Node> path = walk(steps);
    List<Grant> found = new ArrayList<>();
    Deque<Node> unvisited = new ArrayDeque<>();
    if (path.size() > steps.size()) {
      unvisited.add(path.get(steps.size()));
    }
    for (Node node = unvisited.poll(); node != null; node = unvisited.poll()) {
      found.addAll(node.exact);
      found.addAll(node.prefixes);
      unvisited.addAll(node.children.values());
    }
    return found;
  }

  /** The root, and the nodes along the steps as far as they exist. */
  private List<Node> walk(List<@Nullable String> steps) {
    List<Node> path = new ArrayList<>(steps.size() + 1);
    Node node = root;
    for (int depth = 0; node != null; depth++) {
      path.add(node);
      node = depth < steps.size() ? node.children.get(steps.get(depth)) : null;
    }
    return path;
  }

  private static List<@Nullable String> steps(Uri uri) {
    List<@Nullable String> steps = new ArrayList<>();
    steps.add(uri.getScheme());
    steps.add(uri.getAuthority());
    steps.addAll(uri.getPathSegments());
    return steps;
  }
}
