package dev.bindersim.server.internal.permission;

import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.server.internal.pm.PackageListener;
import dev.bindersim.server.internal.pm.PackageManagerService;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Passes the package manager's changes on to the permission state. */
final class PackageObserver implements PackageListener {
  private final PermissionService service;
  private final PackageManagerService packages;

  PackageObserver(PermissionService service, PackageManagerService packages) {
    this.service = service;
    this.packages = packages;
  }

  void booted() {
    apply(PackageEvents::booted);
    for (InstalledPackage app : packages.snapshot().all()) {
      if (app.isBuiltIn() || app.origin().updatedSystemApp()) {
        continue;
      }
      // R12, as with ro.control_privapp_permissions=log.
      for (String permission : privilegedRequests(app)) {
        if (!service.state().config().listsPrivileged(app.name(), permission)) {
          Log.w(
              PermissionService.TAG,
              "Privileged permission "
                  + permission
                  + " for package "
                  + app.name()
                  + " ("
                  + app.origin().codePath()
                  + ") not in privapp-permissions allowlist");
        }
      }
    }
  }

  @Override
  public void packageAdded(InstalledPackage added, Install install) {
    allowlist(added);
    apply(events -> events.installed(null, added, install));
  }

  @Override
  public void packageUpdated(InstalledPackage before, InstalledPackage after, Install install) {
    allowlist(after);
    apply(events -> events.installed(before, after, install));
  }

  @Override
  public void packageRemoved(InstalledPackage removed, Removal removal) {
    apply(events -> events.removed(removed, removal));
  }

  @Override
  public void packageCleared(InstalledPackage cleared, int userId) {
    apply(events -> events.cleared(cleared, userId));
  }

  @Override
  public void userCreated(int userId) {
    apply(events -> events.userCreated(userId));
  }

  @Override
  public void userRemoved(int userId) {
    service.change(effects -> service.state().dropUser(userId));
    packages.store().delete(PermissionFiles.grantsPath(userId));
  }

  private void apply(Consumer<PackageEvents> event) {
    service.change(
        effects -> event.accept(new PackageEvents(service.state(), packages.snapshot(), effects)));
  }

  private void allowlist(InstalledPackage app) {
    if (app.isSystem() && !app.origin().updatedSystemApp()) {
      List<String> requests =
          privilegedRequests(app).stream()
              .filter(name -> !service.state().config().deniesPrivileged(app.name(), name))
              .toList();
      if (!requests.isEmpty()) {
        PlatformFiles.writeAllowlist(packages.store(), app.name(), requests);
      }
    }
  }

  private List<String> privilegedRequests(InstalledPackage app) {
    Requester requester = Requester.of(app, UserHandle.USER_SYSTEM);
    List<String> names = new ArrayList<>();
    for (UsesPermission request : app.manifest().usesPermissions()) {
      Definition permission = service.definition(request.name());
      if (permission != null && ProtectionPolicy.needsAllowlisting(permission, requester)) {
        names.add(request.name());
      }
    }
    return names;
  }
}
