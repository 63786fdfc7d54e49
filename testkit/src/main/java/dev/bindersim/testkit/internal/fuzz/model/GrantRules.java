package dev.bindersim.testkit.internal.fuzz.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the {@code uri} verbs and the intents that carry grants (G11, G17-G30). */
final class GrantRules {
  private static final String REFUSAL = "java.lang.SecurityException: ";
  private static final Set<String> PLAIN_INTENT_OPTIONS = Set.of("-n", "-d", "-a", "-t", "-p");

  private final World world;
  private final Grants grants;

  GrantRules(World world) {
    this.world = world;
    this.grants = world.grants;
  }

  /** The words after {@code uri}. */
  void verb(Step step, App app, Words words) {
    Address uri = Address.of(words.at(words.size() - 2));
    int flags = Modes.ofFlags(words.last());
    Provider provider = world.apps.provider(uri);
    boolean checking = words.at(0).equals("check");
    if (!step.wasQuiet() || uri.path() == null || provider == null) {
      if (!checking) {
        giveUp(words.at(0).equals("grant") && (provider != null || uri.authority() == null));
      }
      return;
    }
    if (checking) {
      Maybe has = grants.has(app, uri, flags);
      expect(step, has, step.output.equals("granted"), app.name() + "'s check of " + uri.text());
      return;
    }
    grants.touch();
    switch (words.at(0)) {
      case "grant" -> grant(step, app, world.apps.named(words.at(1)), provider, uri, flags);
      case "revoke" -> revoke(step, app, words.after("--from"), provider, uri, flags);
      default -> persist(step, app, uri, flags, words.at(0).equals("take"));
    }
  }

  /** The words after {@code am}; {@code sender} is null for the shell. */
  void intent(Step step, @Nullable App sender, Words words) {
    boolean starts = Set.of("start", "start-activity").contains(words.at(0));
    int flags =
        words.at(0).equals("broadcast") || words.at(0).startsWith("stop")
            ? 0
            : Modes.ofIntent(words);
    String component = shortened(String.valueOf(words.after("-n")));
    App target = world.apps.named(component.split("/", 2)[0]);
    Address uri = Address.of(String.valueOf(words.after("-d")));
    Provider provider = world.apps.provider(uri);
    if (words.without(Set.copyOf(Modes.INTENT_OPTIONS), PLAIN_INTENT_OPTIONS).size() > 1
        || (flags != 0
            && (sender == null || target == null || provider == null || uri.path() == null))) {
      grants.owners.loseTrack();
      giveUp(true);
    } else if (flags != 0 && sender != null && target != null && provider != null) {
      grants.touch();
      Grant.Key key = keyOf(target, uri, flags);
      String process = starts ? target.activities().get(component) : null;
      Integer pid = process == null ? null : step.after.get(process);
      boolean plain = step.wasQuiet() && !world.trouble.exists() && pid != null;
      Access.Granting granting = world.access.granting(sender, target, provider, uri, flags);
      if (plain && pid != null && step.output.isEmpty() && granting != Access.Granting.UNCLEAR) {
        if (conclude(step, granting, sender, target, provider)) {
          grants.owners.addActivity(key, flags, component, pid);
          grants.grant(key, target, flags, true);
          step.reach(Situation.GRANT_BY_INTENT);
        }
      } else if (granting != Access.Granting.REFUSED && granting != Access.Granting.SKIPPED) {
        grants.owners.addLoose(key, flags);
        world.apps.introduce(target, world.apps.hostOf(provider), Maybe.UNKNOWN);
      }
    }
  }

  /** G21: the verb finishes only what lives in its own process. */
  void finish(Step step, String process, String component) {
    Integer pid = step.after.get(process);
    grants.touch();
    if (pid != null && step.wasQuiet() && !world.trouble.exists()) {
      grants.owners.finished(shortened(component), pid);
    } else {
      grants.owners.loosen(any -> true);
    }
  }

  private void grant(
      Step step, App granter, @Nullable App target, Provider provider, Address uri, int flags) {
    Maybe visible = target == null ? Maybe.UNKNOWN : world.apps.sees(granter, target);
    if (target == null) {
      giveUp(false);
      return;
    }
    Access.Granting granting =
        switch (visible) {
          case NO -> Access.Granting.SKIPPED;
          case UNKNOWN -> Access.Granting.UNCLEAR;
          case YES -> world.access.granting(granter, target, provider, uri, flags);
        };
    if (granting == Access.Granting.UNCLEAR) {
      giveUp(false);
      world.apps.introduce(target, world.apps.hostOf(provider), Maybe.UNKNOWN);
    } else if (conclude(step, granting, granter, target, provider)) {
      step.reachIf(
          !world.access.holds(granter, provider, uri, flags).possible(), Situation.GRANT_PASSED_ON);
      grants.grant(keyOf(target, uri, flags), target, flags, false);
    }
  }

  /** Checks the output of an attempt to grant, and returns whether a record is due. */
  private boolean conclude(
      Step step, Access.Granting granting, App granter, App target, Provider provider) {
    boolean refused = granting == Access.Granting.REFUSED;
    step.reachIf(refused, Situation.GRANT_REFUSED);
    expect(
        step,
        Maybe.of(!refused),
        step.output.isEmpty(),
        granter.name() + "'s grant to " + target.name());
    if (!refused && granting != Access.Granting.SKIPPED) {
      world.apps.introduce(target, world.apps.hostOf(provider), Maybe.YES); // G13
    }
    return granting == Access.Granting.GRANTED;
  }

  private void revoke(
      Step step, App app, @Nullable String from, Provider provider, Address uri, int flags) {
    Maybe sees = world.apps.sees(app, world.apps.hostOf(provider));
    Maybe holds = world.access.holds(app, provider, uri, flags);
    int modes = flags & Modes.BOTH;
    if (!sees.possible() || modes == 0) {
      return;
    }
    if (!sees.certain() || holds == Maybe.UNKNOWN) {
      giveUp(false);
      return;
    }
    for (Grant grant : grants.matching(each -> each.key().uri().isUnder(uri).certain())) {
      if ((from == null || grant.target().equals(from))
          && (holds.certain() || grant.key().uid().equals(app.uid()))) {
        grants.revoke(grant, holds.certain() && from == null ? modes : 0, modes, modes);
        step.reach(Situation.GRANT_REVOKED);
        step.reachIf(
            holdsResultOf(grant.key().uid(), provider), Situation.GRANT_REVOKED_WITH_CURSOR_OPEN);
      }
    }
  }

  /** G28, G30. */
  private void persist(Step step, App app, Address uri, int flags, boolean taking) {
    if ((flags & ~Modes.BOTH) != 0) {
      return;
    }
    List<Grant> records =
        grants.matching(
            grant ->
                grant.key().uid().equals(app.uid())
                    && grant.key().uri().equals(uri)
                    && (!taking || Modes.include(grant.persistable(), flags)));
    expect(
        step,
        Maybe.of(!records.isEmpty()),
        step.output.isEmpty(),
        app.name() + (taking ? "'s take of " : "'s release of ") + uri.text());
    for (Grant grant : records) {
      grants.put(
          grant.withPersisted(taking ? grant.persisted() | flags : grant.persisted() & ~flags));
      step.reachIf(taking, Situation.GRANT_PERSISTED);
    }
  }

  private boolean holdsResultOf(String uid, Provider provider) {
    return world.clients.values().stream()
        .anyMatch(
            client ->
                Optional.ofNullable(world.apps.ofProcess(client.process))
                        .filter(app -> app.uid().equals(uid))
                        .isPresent()
                    && client.holds(
                        provider.component(), handle -> handle.kind() == Client.Kind.RESULT));
  }

  private void giveUp(boolean mayIntroduce) {
    grants.trustListing();
    if (mayIntroduce) {
      world.apps.doubtIntroductions();
    }
  }

  private static void expect(Step step, Maybe due, boolean succeeded, String what) {
    if (succeeded && !due.possible()) {
      step.fail("access-without-reason", what + " should be refused");
    } else if (!succeeded && due.certain()) {
      step.fail("refusal-without-reason", what + " got `" + step.output.replace(REFUSAL, "") + "`");
    }
  }

  private static Grant.Key keyOf(App target, Address uri, int flags) {
    return new Grant.Key(target.uid(), uri, Modes.include(flags, Modes.PREFIX));
  }

  private static String shortened(String component) {
    return component.replaceFirst("^([^/]+)/\\1\\.", "$1/.");
  }
}
