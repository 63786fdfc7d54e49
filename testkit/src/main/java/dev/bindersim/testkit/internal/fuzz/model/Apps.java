package dev.bindersim.testkit.internal.fuzz.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The installed apps, and which of them see each other (P5-P7). */
final class Apps {
  private static final int FIRST_FILTERED_SDK = 30;

  private record Sight(String viewer, String seen) {}

  private final Map<String, App> byName = new TreeMap<>();
  private final Map<String, Provider> byAuthority = new HashMap<>();
  private final Map<Sight, Maybe> introduced = new HashMap<>();

  /** Uids whose processes outlived an update, and may hold binders of hosts that forgot them. */
  private final Set<String> forgotten = new HashSet<>();

  Collection<App> all() {
    return byName.values();
  }

  @Nullable App named(String packageName) {
    return byName.get(packageName);
  }

  @Nullable App ofProcess(String process) {
    int colon = process.indexOf(':');
    return named(colon < 0 ? process : process.substring(0, colon));
  }

  @Nullable Provider provider(Address uri) {
    return uri.authority() == null ? null : byAuthority.get(uri.authority());
  }

  App hostOf(Provider provider) {
    return Objects.requireNonNull(named(provider.packageName()));
  }

  List<App> sharing(String uid) {
    return all().stream().filter(app -> app.uid().equals(uid)).toList();
  }

  boolean requests(String uid, String permission) {
    return all().stream()
        .anyMatch(app -> app.uid().equals(uid) && app.requested().contains(permission));
  }

  @Nullable App definerOf(String permission) {
    return all().stream()
        .filter(app -> app.defined().containsKey(permission))
        .findAny()
        .orElse(null);
  }

  void add(App app) {
    byName.put(app.name(), app);
    for (Provider provider : app.providers()) {
      provider.authorities().forEach(authority -> byAuthority.putIfAbsent(authority, provider));
    }
  }

  /** Also the first half of an update. */
  void remove(App app, boolean comesBack) {
    byName.remove(app.name());
    byAuthority.values().removeIf(provider -> provider.packageName().equals(app.name()));
    Predicate<Sight> involved =
        sight -> sight.viewer().equals(app.uid()) || sight.seen().equals(app.uid());
    boolean shared = !sharing(app.uid()).isEmpty();
    if (shared) {
      forgotten.add(app.uid());
    }
    if (shared || comesBack) {
      introduced.replaceAll((sight, sure) -> involved.test(sight) ? Maybe.UNKNOWN : sure);
    } else {
      introduced.keySet().removeIf(involved);
    }
  }

  Maybe sees(App viewer, App seen) {
    if (viewer.uid().equals(seen.uid()) || isShell(viewer) || isShell(seen)) {
      return Maybe.YES;
    }
    for (App member : sharing(viewer.uid())) {
      if (member.targetSdk() < FIRST_FILTERED_SDK
          || member.requested().contains("android.permission.QUERY_ALL_PACKAGES")
          || sharing(seen.uid()).stream().anyMatch(other -> queries(member.manifest(), other))) {
        return Maybe.YES;
      }
    }
    return introduced.getOrDefault(new Sight(viewer.uid(), seen.uid()), Maybe.NO);
  }

  /** Whether a host may no longer see a client that still has its binder. */
  boolean mayHaveForgotten(App host, App client) {
    return (forgotten.contains(host.uid()) || forgotten.contains(client.uid()))
        && !sees(host, client).certain();
  }

  void introduce(App viewer, App seen, Maybe happened) {
    introduced.merge(new Sight(viewer.uid(), seen.uid()), happened, Maybe::or);
  }

  /** After a step of which the model cannot tell whom it introduced to whom. */
  void doubtIntroductions() {
    all().forEach(viewer -> all().forEach(seen -> introduce(viewer, seen, Maybe.UNKNOWN)));
  }

  void rebooted() {
    introduced.clear();
    forgotten.clear();
  }

  static boolean isShell(App app) {
    return app.name().equals(App.SHELL.name());
  }

  private static boolean queries(PlainManifest manifest, App other) {
    return manifest.queriedPackages().contains(other.name())
        || other.providers().stream()
            .filter(Provider::exported)
            .flatMap(provider -> provider.authorities().stream())
            .anyMatch(manifest.queriedAuthorities()::contains);
  }
}
