package dev.bindersim.server.internal.pm;

import static java.util.Objects.requireNonNull;

import android.content.pm.PackageManager;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.process.DeviceClock;
import dev.bindersim.server.internal.pm.input.InputRequest;
import dev.bindersim.server.internal.pm.input.PackageInput;
import dev.bindersim.server.internal.pm.input.PackageInputs;
import dev.bindersim.server.internal.pm.manifest.NameSyntax;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Origin;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.SharedUser;
import dev.bindersim.server.internal.pm.model.Signers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Installs and updates packages. Nothing changes until {@link InstallPolicy} has agreed. */
final class PackageInstaller {
  private final PackageRegistry registry;
  private final PackageFiles files;
  private final AppIds appIds;
  private final PackageRemover remover;

  /** The packages that were retained at boot and have not come back. Used only within a change. */
  private final Set<String> versionForgotten = new HashSet<>();

  PackageInstaller(
      PackageRegistry registry, PackageFiles files, AppIds appIds, PackageRemover remover) {
    this.registry = registry;
    this.files = files;
    this.appIds = appIds;
    this.remover = remover;
    versionForgotten.addAll(registry.snapshot().catalog().retained.keySet());
  }

  void install(InputRequest request, InstallSettings options) throws InstallException {
    try (PackageRegistry.Change change = registry.begin()) {
      try {
        install(change, request, options, files.newStaging());
      } finally {
        files.discardStaging();
      }
    } catch (IOException e) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INSUFFICIENT_STORAGE, "Cannot store the package: " + e, e);
    }
  }

  private void install(
      PackageRegistry.Change change, InputRequest request, InstallSettings options, Path staging)
      throws InstallException, IOException {
    Catalog catalog = registry.snapshot().catalog();
    if (options.userId() != PackageListener.ALL_USERS
        && !registry.snapshot().userExists(options.userId())) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_SESSION_INVALID,
          "User " + options.userId() + " does not exist");
    }
    PackageInput input = PackageInputs.read(request, staging);
    InstallPolicy.Admission admission =
        new InstallPolicy(
                catalog,
                registry.permissions(),
                options,
                warning -> Log.w("PackageManager", warning))
            .admit(input.manifest(), request.displayName(), input.signers(), versionForgotten);
    String name = admission.manifest().name();
    InstalledPackage known = catalog.known(name);
    InstalledPackage previous =
        known != null && Objects.equals(known.sharedUser(), admission.sharedUser()) ? known : null;
    SharedUser shared =
        admission.sharedUser() == null ? null : catalog.sharedUsers.get(admission.sharedUser());
    int appId =
        previous != null
            ? previous.appId()
            : shared != null ? shared.appId() : appIds.next(catalog, name);
    String oldFactoryPath = previous == null ? null : remover.factoryPath(previous);
    PackageRecord stored =
        new PackageRecord(
            input.manifest(),
            request.displayName(),
            input.classPath(),
            input.resources(),
            input.classPath().isEmpty() || options.has(InstallSettings.Flag.ALL_STAND_INS),
            standInClasses(admission.manifest(), options),
            options.partition().isSystem() ? null : oldFactoryPath);
    stored.write(staging);
    String codePath = files.keepStaging(options.partition(), name);
    InstalledPackage installed =
        new InstalledPackage(
            admission.manifest(),
            appId,
            admission.sharedUser(),
            admission.signers(),
            admission.privileged(),
            admission.signers().sameAs(BuiltInPackages.PLATFORM_SIGNERS),
            origin(admission, options, previous, codePath),
            stored.code(registry.store().hostPath(codePath)),
            Map.of());

    if (known != null && previous == null) {
      remover.forget(
          change, known, List.of()); // Retained under another uid, so its data is not ours.
    }
    if (previous != null) {
      for (String folder : new String[] {previous.origin().codePath(), oldFactoryPath}) {
        if (folder != null && !folder.equals(stored.factoryPath())) {
          registry.store().delete(folder);
        }
      }
    }
    versionForgotten.remove(name);
    publish(change, installed, previous, options);
  }

  private static Origin origin(
      InstallPolicy.Admission admission,
      InstallSettings options,
      @Nullable InstalledPackage previous,
      String codePath) {
    long now = DeviceClock.currentTimeMillis();
    boolean updatesSystemApp =
        previous != null && previous.isSystem() && !options.partition().isSystem();
    Set<String> factoryRequests = Set.of();
    if (previous != null && updatesSystemApp) {
      factoryRequests =
          previous.origin().updatedSystemApp()
              ? previous.origin().factoryRequests()
              : InstallPolicy.requestedNames(previous.manifest());
    }
    return new Origin(
        admission.partition(),
        codePath,
        updatesSystemApp,
        factoryRequests,
        options.installer(),
        options.has(InstallSettings.Flag.FORCE_QUERYABLE),
        previous == null ? now : previous.origin().firstInstallTime(),
        now);
  }

  private static List<String> standInClasses(ParsedPackage manifest, InstallSettings options)
      throws InstallException {
    List<String> classes = new ArrayList<>();
    for (String typed : options.standInClasses()) {
      String name = NameSyntax.className(manifest.name(), typed);
      if (name == null
          || !(name.equals(manifest.application().className())
              || manifest.components().stream()
                  .anyMatch(component -> component.className().equals(name)))) {
        throw new InstallException(
            InstallCode.INSTALL_FAILED_INVALID_APK,
            "--stand-in="
                + typed
                + " names neither a component nor the application class of "
                + manifest.name());
      }
      classes.add(name);
    }
    return classes;
  }

  private void publish(
      PackageRegistry.Change change,
      InstalledPackage installed,
      @Nullable InstalledPackage previous,
      InstallSettings options) {
    String name = installed.name();
    InstalledPackage replaced = registry.snapshot().find(name);
    List<Integer> targets =
        options.userId() == PackageListener.ALL_USERS
            ? registry.snapshot().userIds()
            : List.of(options.userId());
    List<Integer> gained = new ArrayList<>(targets);
    gained.removeIf(userId -> replaced != null && replaced.isInstalled(userId));
    if (replaced != null) {
      change.tell(
          listener ->
              listener.packageStopping(
                  replaced, PackageListener.ALL_USERS, PackageListener.StopCause.UPDATE));
    }
    for (int userId : gained) {
      if (previous == null) {
        files.wipeData(name, userId); // An uninstall may have been cut short.
      }
      files.createData(name, userId);
    }
    change.apply(
        catalog ->
            joined(catalog, installed)
                .with(withStates(installed, catalog.known(name), targets, options)));
    registry.editIntroductions(
        known ->
            known.without(
                uid -> replaced != null && UserHandle.getAppId(uid) == installed.appId(),
                /* update= */ true));
    if (installed.isSystem()) {
      registry.writePackageListNow();
    }
    InstalledPackage published = requireNonNull(registry.snapshot().find(name));
    PackageListener.Install event =
        new PackageListener.Install(
            gained,
            options.has(InstallSettings.Flag.GRANT_ALL),
            options.has(InstallSettings.Flag.RESTRICT_PERMISSIONS),
            options.userId());
    change.tell(
        listener -> {
          if (replaced == null) {
            listener.packageAdded(published, event);
          } else {
            listener.packageUpdated(replaced, published, event);
          }
        });
  }

  /** Returns the catalog with the package's shared user made, or brought up to its newest key. */
  private static Catalog joined(Catalog catalog, InstalledPackage member) {
    String name = member.sharedUser();
    if (name == null) {
      return catalog;
    }
    SharedUser shared = catalog.sharedUsers.get(name);
    Signers known = shared == null ? null : shared.signers();
    Signers newest = known == null || member.signers().trusts(known, 0) ? member.signers() : known;
    return catalog.with(
        new SharedUser(
            name,
            member.appId(),
            newest,
            member.privileged() || (shared != null && shared.privileged())));
  }

  /**
   * An install enables the application again, but keeps the stopped state and component settings.
   */
  private static InstalledPackage withStates(
      InstalledPackage installed,
      @Nullable InstalledPackage previous,
      List<Integer> targets,
      InstallSettings options) {
    boolean instant = options.has(InstallSettings.Flag.INSTANT);
    Map<Integer, PackageUserState> states =
        new HashMap<>(previous == null ? Map.of() : previous.users());
    for (int userId : targets) {
      PackageUserState old = states.get(userId);
      states.put(
          userId,
          old == null || !old.installed()
              ? PackageUserState.fresh(installed.isSystem(), instant)
              : old.withInstalled(true, instant)
                  .withEnabled(
                      PackageManager.COMPONENT_ENABLED_STATE_DEFAULT, old.componentOverrides()));
    }
    return installed.withUsers(states);
  }

  /** Gives a user a package that is on the device already. Returns false if there is none. */
  boolean installExisting(String name, int userId, boolean instant, boolean restrictPermissions) {
    try (PackageRegistry.Change change = registry.begin()) {
      InstalledPackage existing = registry.snapshot().find(name);
      if (existing == null || !registry.snapshot().userExists(userId)) {
        return false;
      }
      if (!existing.isInstalled(userId)) {
        files.createData(name, userId);
        PackageUserState state =
            PackageUserState.fresh(existing.isSystem(), instant && !existing.isSystem());
        change.apply(catalog -> catalog.withState(name, userId, state));
        InstalledPackage added = requireNonNull(registry.snapshot().find(name));
        change.tell(
            listener ->
                listener.packageAdded(
                    added,
                    new PackageListener.Install(
                        List.of(userId), false, restrictPermissions, userId)));
      }
      return true;
    }
  }
}
