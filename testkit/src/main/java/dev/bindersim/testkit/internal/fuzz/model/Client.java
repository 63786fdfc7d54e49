package dev.bindersim.testkit.internal.fuzz.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One live process, with what it holds and its links to remote providers. */
final class Client {
  /** What a held name stands for. */
  enum Kind {
    /** A cursor or descriptor from the resolver, which is a stable reference (D21). */
    RESULT,
    STABLE_CLIENT,
    UNSTABLE_CLIENT
  }

  /**
   * Something held.
   *
   * @param hostPid the holder's own for a provider that runs in it
   */
  record Handle(Kind kind, Provider provider, int hostPid) {
    boolean isStable() {
      return kind != Kind.UNSTABLE_CLIENT;
    }
  }

  final String process;
  final int pid;
  final Map<String, Handle> handles = new HashMap<>();

  /** By the provider's component. */
  final Map<String, Link> links = new HashMap<>();

  /** Whether it may have references, or a cache, that the model knows nothing of. */
  boolean vague;

  /** The same, but only until its calls in the background have been collected. */
  boolean busy;

  /** The authorities by which it may have waited for a provider's launch. */
  private final Set<String> awaited = new HashSet<>();

  /** The components for which it may have been handed the binder of an earlier launch. */
  private final Set<String> misled = new HashSet<>();

  Client(String process, int pid) {
    this.process = process;
    this.pid = pid;
  }

  /**
   * P15: the news of a launch is left for each of a provider's authorities, so a later wait by
   * another of them ends at once, with the old binder. The new connection then leaks.
   */
  void mayAwaitLaunch(Provider provider, @Nullable String authority) {
    if (provider.authorities().stream()
        .anyMatch(other -> !other.equals(authority) && awaited.contains(other))) {
      misled.add(provider.component());
      vague = true;
    }
    if (authority != null) {
      awaited.add(authority);
    }
  }

  boolean mayBeMisledAbout(Provider provider) {
    return misled.contains(provider.component());
  }

  /** The link to a provider in this run of its host. */
  Link linkTo(Provider provider, int hostPid) {
    Link link = links.get(provider.component());
    if (link == null || link.hostPid != hostPid) {
      link = new Link(hostPid);
      links.put(provider.component(), link);
    }
    return link;
  }

  /** Call it after any change to what is held. */
  void used(Provider provider, int hostPid, long nowMillis) {
    Link link = linkTo(provider, hostPid);
    link.used(nowMillis, holds(provider.component(), handle -> true));
  }

  /** P8: whether a request for the provider would skip the activity manager. */
  Maybe hasBinderOf(Provider provider, long nowMillis) {
    Link link = links.get(provider.component());
    Maybe known =
        link == null
            ? Maybe.NO
            : link.isCached(nowMillis).or(Maybe.of(holds(provider.component(), handle -> true)));
    return vague || busy ? Maybe.UNKNOWN : known;
  }

  /** Whether a handle of that sort counts in the current link to the provider. */
  boolean holds(String component, Predicate<Handle> sort) {
    Link link = links.get(component);
    return link != null
        && handles.values().stream()
            .anyMatch(
                handle ->
                    handle.hostPid() == link.hostPid
                        && handle.provider().component().equals(component)
                        && sort.test(handle));
  }
}
