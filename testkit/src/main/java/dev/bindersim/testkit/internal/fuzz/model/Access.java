package dev.bindersim.testkit.internal.fuzz.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who may reach what: the two gates of a provider, and the right to grant. It changes nothing. */
final class Access {
  /** How a request to grant a URI ends (G11). */
  enum Granting {
    /** Silently, and to no effect. */
    SKIPPED,
    /** The target has no need of a record, but now sees the provider. */
    NEEDLESS,
    REFUSED,
    GRANTED,
    UNCLEAR
  }

  private final Apps apps;
  private final Permissions permissions;
  private final Grants grants;

  Access(Apps apps, Permissions permissions, Grants grants) {
    this.apps = apps;
    this.permissions = permissions;
    this.grants = grants;
  }

  /** The answers that Android could give, if the caller's process has the binder or has not. */
  Set<Answer> answers(App caller, Provider provider, Call call, Maybe hasBinder) {
    App host = apps.hostOf(provider);
    if (hasBinder.possible() && apps.mayHaveForgotten(host, caller)) {
      return EnumSet.allOf(Answer.class);
    }
    Set<Answer> answers = EnumSet.noneOf(Answer.class);
    Maybe reaches = hasBinder;
    if (call.is("gettype") && !Apps.isShell(caller)) {
      reaches = Maybe.YES; // P42
    } else if (!hasBinder.certain()) {
      Maybe sees = apps.sees(caller, host);
      Maybe opens = mayOpen(caller, provider);
      addIf(answers, Answer.NO_PROVIDER, sees.not());
      addIf(answers, Answer.REFUSED_ACQUIRE, sees.and(opens.not()));
      reaches = reaches.or(sees.and(opens));
    }
    if (reaches.possible()) {
      answers.addAll(gateTwo(caller, provider, call));
    }
    return answers;
  }

  /** What let an allowed call in, if it is worth counting. */
  Optional<Situation> wayIn(App caller, Provider provider, Call call) {
    if (owns(caller, provider)) {
      return Optional.of(Situation.OWN_PROVIDER);
    }
    List<String> tested = provider.permissionsFor(call.uri(), call.mode());
    if (call.mode() == 0 || tested == null || (provider.exported() && tested.isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        tested.stream()
            .filter(
                permission ->
                    provider.exported() && permissions.holds(caller, permission).certain())
            .findFirst()
            .map(
                permission ->
                    permission.equals(provider.guard().of(call.mode()))
                        ? Situation.ALLOWED_BY_PERMISSION
                        : Situation.ALLOWED_BY_PATH_PERMISSION)
            .orElse(Situation.ALLOWED_BY_GRANT));
  }

  /** G9: by ownership or permissions alone. */
  Maybe holds(App app, Provider provider, Address uri, int flags) {
    if (owns(app, provider) || !provider.exported()) {
      return Maybe.of(owns(app, provider));
    }
    Maybe all = Maybe.YES;
    for (int mode : List.of(Modes.READ, Modes.WRITE)) {
      if (Modes.include(flags, mode)) {
        List<String> ways = provider.permissionsFor(uri, mode);
        all =
            all.and(
                ways == null
                    ? Maybe.UNKNOWN
                    : ways.isEmpty() ? Maybe.YES : holdsAny(app, ways.stream()));
      }
    }
    return all;
  }

  Granting granting(App granter, App target, Provider provider, Address uri, int flags) {
    Maybe skipped =
        Maybe.of((flags & Modes.BOTH) == 0).or(apps.sees(granter, apps.hostOf(provider)).not());
    if (skipped.possible()) {
      return skipped.certain() ? Granting.SKIPPED : Granting.UNCLEAR;
    }
    Maybe needless = Maybe.of((flags & ~Modes.BOTH) == 0).and(holds(target, provider, uri, flags));
    if (needless.possible()) {
      return needless.certain() ? Granting.NEEDLESS : Granting.UNCLEAR;
    }
    Maybe entitled = holds(granter, provider, uri, flags).or(grants.has(granter, uri, flags));
    return switch (provider.letsGrant(uri).and(entitled)) {
      case YES -> Granting.GRANTED;
      case NO -> Granting.REFUSED;
      case UNKNOWN -> Granting.UNCLEAR;
    };
  }

  boolean owns(App app, Provider provider) {
    return app.uid().equals(apps.hostOf(provider).uid());
  }

  /** P22, P23. */
  private Maybe mayOpen(App caller, Provider provider) {
    Maybe opens = Maybe.of(owns(caller, provider) || grants.hasAnyOn(caller, provider));
    if (!provider.exported()) {
      return opens;
    }
    Provider.Guard guard = provider.guard();
    if (guard.read() == null || guard.write() == null) {
      return Maybe.YES;
    }
    Stream<String> named =
        Stream.concat(
                Stream.of(guard), provider.guardedPaths().stream().map(Provider.GuardedPath::guard))
            .flatMap(each -> Stream.of(each.read(), each.write()))
            .filter(Objects::nonNull);
    return opens.or(holdsAny(caller, named));
  }

  /** P28. */
  private Set<Answer> gateTwo(App caller, Provider provider, Call call) {
    if (call.mode() == 0 || owns(caller, provider)) {
      return EnumSet.of(Answer.ALLOWED);
    }
    Maybe granted = grants.has(caller, call.uri(), call.mode());
    Answer byPermission =
        provider.exported() ? byPermission(caller, provider, call) : Answer.REFUSED_CALL;
    Set<Answer> answers =
        granted.certain()
            ? EnumSet.noneOf(Answer.class)
            : byPermission == null
                ? EnumSet.of(Answer.ALLOWED, Answer.SOFT_DENIAL, Answer.REFUSED_CALL)
                : EnumSet.of(byPermission);
    addIf(answers, Answer.ALLOWED, granted);
    return answers;
  }

  private @Nullable Answer byPermission(App caller, Provider provider, Call call) {
    List<String> tested = provider.permissionsFor(call.uri(), call.mode());
    if (tested == null) {
      return null;
    }
    List<@Nullable Answer> results = new ArrayList<>();
    for (String permission : tested) {
      results.add(permissions.test(caller, apps.hostOf(provider), permission));
    }
    if (results.isEmpty() || results.contains(Answer.ALLOWED)) {
      return Answer.ALLOWED;
    }
    if (results.contains(null)) {
      return null;
    }
    return results.contains(Answer.REFUSED_CALL) ? Answer.REFUSED_CALL : Answer.SOFT_DENIAL;
  }

  private Maybe holdsAny(App app, Stream<String> names) {
    return names.map(name -> permissions.holds(app, name)).reduce(Maybe.NO, Maybe::or);
  }

  private static void addIf(Set<Answer> answers, Answer answer, Maybe happens) {
    if (happens.possible()) {
      answers.add(answer);
    }
  }
}
