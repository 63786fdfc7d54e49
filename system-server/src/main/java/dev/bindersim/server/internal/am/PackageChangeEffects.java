package dev.bindersim.server.internal.am;

import android.os.UserHandle;
import dev.bindersim.server.internal.pm.PackageListener;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedComponent;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Carries the package manager's changes over to processes, providers and the exit history (D28).
 */
final class PackageChangeEffects implements PackageListener {
  private final ActivityManagerService am;

  PackageChangeEffects(ActivityManagerService am) {
    this.am = am;
  }

  @Override
  public void packageStopping(InstalledPackage current, int userId, StopCause cause) {
    synchronized (am.lock()) {
      switch (cause) {
        case UPDATE -> stop(current, userId, PackageStop.Kind.UPDATE);
        case UNINSTALL -> stop(current, userId, PackageStop.Kind.UNINSTALL);
        case CLEAR_DATA -> stopToClear(current, userId);
        case DISABLE -> am.kills.changed(current.name(), current.appId(), userId);
      }
    }
  }

  /** Android freezes the package for the wipe, and a freeze reaches every user (R61). */
  private void stopToClear(InstalledPackage target, int userId) {
    stop(target, userId, PackageStop.Kind.CLEAR_DATA);
    stop(target, ALL_USERS, PackageStop.Kind.FORCE_STOP);
  }

  private void stop(InstalledPackage target, int userId, PackageStop.Kind kind) {
    String why =
        switch (kind) {
          case UPDATE -> "installPackageLI";
          case UNINSTALL -> "deletePackageX";
          case CLEAR_DATA -> "clear data";
          case FORCE_STOP -> "clearApplicationUserData";
        };
    am.kills.stop(new PackageStop(target.name(), target.appId(), userId, kind), why);
  }

  /** A request that came between the stop and the change has started the package as it was. */
  private void stopLatecomers(InstalledPackage target, int userId, PackageStop.Kind kind) {
    if (am.kills.isRunning(new PackageStop(target.name(), target.appId(), userId, kind))) {
      stop(target, userId, kind);
    }
  }

  @Override
  public void packageAdded(InstalledPackage added, Install install) {
    // Later, so that every service has heard of the package before its process runs.
    if (InstalledApps.staysRunning(added)) {
      am.timers.post(
          () -> am.starts.startPersistent(am.apps.applicationOf(added, UserHandle.USER_SYSTEM)));
    }
  }

  @Override
  public void packageUpdated(InstalledPackage before, InstalledPackage after, Install install) {
    synchronized (am.lock()) {
      stopLatecomers(before, ALL_USERS, PackageStop.Kind.UPDATE);
    }
    packageAdded(after, install);
  }

  @Override
  public void packageRemoved(InstalledPackage removed, Removal removal) {
    synchronized (am.lock()) {
      for (int userId : removal.users()) {
        stopLatecomers(removed, userId, PackageStop.Kind.UNINSTALL);
        am.exits.erase(new ExitHistory.Owner(removed.name(), removed.uid(userId))::equals);
      }
    }
  }

  @Override
  public void enabledChanged(InstalledPackage changed, @Nullable String className, int userId) {
    Set<String> disabled =
        changed.manifest().components().stream()
            .filter(component -> className == null || component.className().equals(className))
            .filter(component -> !changed.isEnabled(component, userId))
            .map(ParsedComponent::className)
            .collect(Collectors.toUnmodifiableSet());
    if (!disabled.isEmpty()) {
      synchronized (am.lock()) {
        am.kills.disabled(changed.name(), userId, disabled);
      }
    }
  }

  @Override
  public void userStopping(int userId) {
    synchronized (am.lock()) {
      am.kills.stopUser(userId);
    }
  }

  @Override
  public void userRemoved(int userId) {
    synchronized (am.lock()) {
      am.exits.erase(owner -> UserHandle.getUserId(owner.uid()) == userId);
    }
  }
}
