package dev.bindersim.testkit.internal.fuzz.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows {@code pm}, {@code appops}, force-stop and the {@code permission} verbs. */
final class PackageRules {
  /** Below this, permissions are granted by group or at install, and observers fail quietly. */
  private static final int OLDEST_TARGET_SDK = 26;

  private static final Set<String> PLAIN_INSTALL_FLAGS =
      Set.of("-r", "-g", "-d", "-t", "--stand-in");

  private final World world;
  private final DeviceView device;

  PackageRules(World world, DeviceView device) {
    this.world = world;
    this.device = device;
  }

  /** The words after {@code pm install}. */
  void install(Step step, Words words) {
    if (!step.output.equals("Success")) {
      step.mayKill(process -> true);
      return;
    }
    if (words.all().stream()
        .anyMatch(word -> word.startsWith("--partition") || word.startsWith("--user"))) {
      // A system app may be persistent, which spares it as a client (D15).
      world.narrowTo(World.Scope.NOTHING);
      return;
    }
    Words files = words.without(PLAIN_INSTALL_FLAGS, Set.of("--cert"));
    Optional<App> plain =
        Optional.of(files)
            .filter(rest -> rest.size() == 1 && world.knowsEverything())
            .flatMap(rest -> device.read(rest.at(0)))
            .flatMap(PlainManifest::read)
            .map(manifest -> describe(manifest.packageName(), words.after("--cert"), manifest))
            .filter(this::isFollowable);
    if (plain.isPresent()) {
      installPlain(step, plain.get(), words.has("-g"));
    } else {
      world.narrowTo(World.Scope.HELD_REFERENCES);
      List.copyOf(world.apps.all()).forEach(app -> world.apps.remove(app, false));
      device.list("pm", "list", "packages", "-3").stream()
          .filter(line -> line.startsWith("package:"))
          .forEach(
              line ->
                  world.apps.add(
                      describe(line.substring("package:".length()), null, PlainManifest.NONE)));
    }
    if (world.apps.all().stream().anyMatch(App::hasPlatformUid)) {
      world.narrowTo(World.Scope.NOTHING);
    }
  }

  void uninstall(Step step, App app) {
    stop(step, app, true);
    step.mayKill(process -> !app.defined().isEmpty()); // R18
    world.apps.remove(app, false);
    world.permissions.uninstalled(app);
  }

  void clear(Step step, App app) {
    stop(step, app, true);
    world.permissions.cleared(app);
  }

  /** D27, G32. */
  void stop(Step step, App app, boolean wipes) {
    if (!world.knowsEverything()) {
      return;
    }
    step.mustKill(world.processesOf(app, false));
    // A process of the same uid may have loaded the package's code, or one of its providers.
    step.mayKill(world.processesOf(app, true));
    if (app.providers().stream().anyMatch(Provider::multiprocess)) {
      world.blur(step, world.processesOf(app, true));
    }
    world.grants.touch();
    for (Grant grant : world.grants.involving(app)) {
      if (!wipes && "downloads".equals(grant.key().uri().authority())) {
        world.grants.trustListing(); // G33
      }
      world.grants.revoke(grant, Modes.BOTH, Modes.BOTH, wipes ? Modes.BOTH : 0);
      step.reachIf(!wipes, Situation.FORCE_STOP_WITH_GRANT);
    }
  }

  /** {@code pm grant} or {@code pm revoke} (R28, R29). */
  void change(Step step, App app, String permission, boolean grants) {
    Permissions permissions = world.permissions;
    Predicate<String> ofUid = world.processesOf(app, true);
    Maybe held = permissions.holds(app, permission);
    if (!step.output.isEmpty() || !world.knowsEverything()) {
      return;
    }
    if (!grants && held.certain() && permissions.isDangerous(permission)) {
      step.mustKill(ofUid);
      step.reachIf(
          step.before.keySet().stream().anyMatch(ofUid),
          Situation.PERMISSION_REVOKED_WHILE_RUNNING);
    } else if (held == Maybe.UNKNOWN) {
      step.mayKill(ofUid);
    }
    permissions.set(app, permission, Maybe.of(grants));
  }

  /** The words after {@code appops}. */
  void appOps(Step step, Words words) {
    Words operands = words.from(1).without(Set.of("--uid"), Set.of());
    App app = world.apps.named(operands.at(0));
    if (words.at(0).equals("reset")) {
      world.permissions.doubtModes();
    } else if (!words.at(0).equals("set")
        || app == null
        || operands.size() != 3
        || !(operands.at(1) + operands.at(2)).matches("[A-Za-z_:]+")) {
      world.narrowTo(World.Scope.HELD_REFERENCES);
    } else if (step.output.isEmpty()) {
      world.permissions.setMode(app, operands.at(1), operands.at(2), words.has("--uid"));
      // Some ops of the storage and the installer restart the app.
      step.mayKill(world.processesOf(app, true));
    }
  }

  /** The words after {@code permission}. */
  void verb(Step step, App app, Words words) {
    List<String> names = words.from(1).without(Set.of(), Set.of("--answer")).all();
    Maybe said =
        names.size() == 1 && Set.of("granted", "denied").contains(step.output)
            ? Maybe.of(step.output.equals("granted"))
            : Maybe.UNKNOWN;
    if (words.at(0).equals("request")) {
      step.mayKill(world.processesOf(app, true));
      world.permissions.doubtModes();
      Maybe now = "once".equals(words.after("--answer")) ? said.and(Maybe.UNKNOWN) : said;
      names.forEach(name -> world.permissions.set(app, name, now));
    } else if (said != Maybe.UNKNOWN && world.permissions.holds(app, names.get(0)) == said.not()) {
      step.fail(
          said.certain() ? "access-without-reason" : "refusal-without-reason",
          app.name() + (said.certain() ? " should not hold " : " should hold ") + names.get(0));
    }
  }

  private void installPlain(Step step, App app, boolean grantsAll) {
    App old = world.apps.named(app.name());
    if (old != null) {
      stop(step, old, false);
      world.apps.remove(old, true);
    }
    world.apps.add(app);
    world.permissions.installed(app, grantsAll);
  }

  /** The model has no rules for an update that changes the manifest, or for rival definitions. */
  private boolean isFollowable(App app) {
    App old = world.apps.named(app.name());
    if (old != null) {
      return old.equals(app);
    }
    return app.targetSdk() >= OLDEST_TARGET_SDK
        && app.defined().keySet().stream()
            .allMatch(name -> world.apps.definerOf(name) == null && !name.contains("android."));
  }

  private App describe(String name, @Nullable String signer, PlainManifest manifest) {
    return App.described(
        name, device.list("describe", name), signer == null ? name : signer, manifest);
  }
}
