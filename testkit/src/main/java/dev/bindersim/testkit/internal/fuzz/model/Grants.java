package dev.bindersim.testkit.internal.fuzz.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The table of URI grants. A step changes it to what the rules ask for; {@link #reconcile} then
 * compares that with the device's listing, and goes on from the listing.
 */
final class Grants {
  private static final long SAVE_DELAY_MILLIS = 10_000;
  private static final long NEVER = Long.MAX_VALUE;

  /** A persisted grant, as on the disk (G31). */
  private record Saved(String source, String target, Address uri, boolean prefix, int modes) {}

  final Owners owners = new Owners();

  private final Apps apps;
  private final Map<Grant.Key, Grant> table = new HashMap<>();
  private Set<Saved> persisted = Set.of();
  private Set<Saved> onDisk = Set.of();
  private long saveAtMillis = NEVER;
  private boolean touched;
  private boolean foreseen = true;

  Grants(Apps apps) {
    this.apps = apps;
  }

  /** G6, G7. */
  Maybe has(App app, Address uri, int flags) {
    Maybe found = Maybe.NO;
    for (Grant grant : table.values()) {
      Grant.Key key = grant.key();
      if (key.uid().equals(app.uid()) && grant.satisfies(flags)) {
        Maybe under = uri.isUnder(key.uri());
        if (key.prefix()) {
          found = found.or(under);
        } else if (!Modes.include(flags, Modes.PREFIX)) {
          found = found.or(under.and(key.uri().isUnder(uri)));
        }
      }
    }
    return found;
  }

  boolean hasAnyOn(App app, Provider provider) {
    return table.keySet().stream()
        .anyMatch(key -> key.uid().equals(app.uid()) && provider.equals(apps.provider(key.uri())));
  }

  List<Grant> matching(Predicate<Grant> wanted) {
    return table.values().stream().filter(wanted).toList();
  }

  /** G32: the records that an event of this package hits. */
  List<Grant> involving(App app) {
    return matching(
        grant -> grant.target().equals(app.name()) || sourceOf(grant).equals(app.name()));
  }

  void grant(Grant.Key key, App target, int flags, boolean toOwner) {
    put(table.getOrDefault(key, Grant.empty(key, target.name())).granting(flags, toOwner));
  }

  void revoke(Grant grant, int fromOwned, int fromGlobal, int fromLasting) {
    owners.revoke(grant.key(), fromOwned);
    put(grant.without(fromOwned, fromGlobal, fromLasting));
  }

  void put(Grant grant) {
    touched = true;
    if (grant.exists()) {
      table.put(grant.key(), grant);
    } else {
      table.remove(grant.key());
    }
  }

  /** Asks for a comparison after this step. */
  void touch() {
    touched = true;
  }

  /** After a step whose effect on the table is not known, the listing is taken as it is. */
  void trustListing() {
    touched = true;
    foreseen = false;
    owners.loosen(pid -> true);
  }

  boolean needsReconciling() {
    return touched;
  }

  void passTime(long nowMillis) {
    if (saveAtMillis <= nowMillis) {
      onDisk = persisted;
      saveAtMillis = NEVER;
    }
  }

  /** Returns whether a grant came back from the disk. */
  boolean rebooted() {
    table.clear();
    owners.clear();
    saveAtMillis = NEVER;
    touched = true;
    for (Saved saved : onDisk) {
      App target = apps.named(saved.target());
      Provider provider = apps.provider(saved.uri());
      if (target == null) {
        // It may be one of the built-in packages, which the model does not know.
        foreseen = false;
      } else if (provider != null && provider.packageName().equals(saved.source())) {
        Grant.Key key = new Grant.Key(target.uid(), saved.uri(), saved.prefix());
        put(new Grant(key, saved.target(), 0, 0, saved.modes(), saved.modes()));
        apps.introduce(target, apps.hostOf(provider), Maybe.UNKNOWN);
      }
    }
    persisted = persistedNow();
    return !table.isEmpty();
  }

  /** Returns the first difference from the listing, if there is one. */
  Optional<String> reconcile(List<Grant> listing, long nowMillis) {
    Map<Grant.Key, Grant> listed = new HashMap<>();
    listing.forEach(grant -> listed.put(grant.key(), grant));
    Optional<String> difference = foreseen ? firstDifference(listed) : Optional.empty();
    table.clear();
    table.putAll(listed);
    touched = false;
    foreseen = true;
    Set<Saved> now = persistedNow();
    if (!now.equals(persisted)) {
      persisted = now;
      saveAtMillis = Math.min(saveAtMillis, nowMillis + SAVE_DELAY_MILLIS);
    }
    return difference;
  }

  private Optional<String> firstDifference(Map<Grant.Key, Grant> listed) {
    Owners.Claims claims = owners.claims();
    List<String> differences = new ArrayList<>();
    table.forEach(
        (key, due) ->
            difference(due, listed.getOrDefault(key, Grant.empty(key, due.target())), claims)
                .ifPresent(differences::add));
    listed.forEach(
        (key, shown) -> {
          if (!table.containsKey(key)) {
            difference(Grant.empty(key, shown.target()), shown, claims).ifPresent(differences::add);
          }
        });
    return differences.stream().min(Comparator.naturalOrder());
  }

  private static Optional<String> difference(Grant due, Grant listed, Owners.Claims claims) {
    Grant.Key key = due.key();
    if (key.uri().path() == null) {
      return Optional.empty();
    }
    int required = claims.required(key);
    int loose = claims.permitted(key);
    // An offer goes with its record, so a loose owner may take any offer along, or renew its own.
    boolean offersAgree =
        !listed.exists()
            || (loose == 0
                ? listed.persistable() == due.persistable()
                : Modes.include(due.persistable() | loose, listed.persistable()));
    if (offersAgree
        && Modes.include(listed.owned(), required)
        && Modes.include(required | loose, listed.owned())
        && listed.global() == due.global()
        && listed.persisted() == due.persisted()) {
      return Optional.empty();
    }
    Grant shown =
        new Grant(key, due.target(), required, due.global(), due.persistable(), due.persisted());
    return Optional.of(
        "the grant of %s%s to %s should be %s, but is %s"
            .formatted(
                key.uri().text(),
                key.prefix() ? " (prefix)" : "",
                due.target(),
                shown.sets(),
                listed.sets()));
  }

  private Set<Saved> persistedNow() {
    return table.values().stream()
        .filter(grant -> grant.persisted() != 0)
        .map(
            grant ->
                new Saved(
                    sourceOf(grant),
                    grant.target(),
                    grant.key().uri(),
                    grant.key().prefix(),
                    grant.persisted()))
        .collect(Collectors.toSet());
  }

  private String sourceOf(Grant grant) {
    Provider provider = apps.provider(grant.key().uri());
    return provider == null ? "" : provider.packageName();
  }
}
