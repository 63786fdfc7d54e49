package dev.bindersim.server.internal.am;

import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedComponent;
import dev.bindersim.server.internal.pm.model.ParsedPathPermission;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.ParsedService;
import dev.bindersim.server.internal.pm.model.Resolved;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the activity manager needs of the package manager. It keeps no state and takes no lock. */
final class InstalledApps {
  private final SystemServices services;

  InstalledApps(SystemServices services) {
    this.services = services;
  }

  private PackageSnapshot snapshot() {
    return services.packages().snapshot();
  }

  /**
   * The provider as the caller sees it, or null (P10).
   *
   * @throws SecurityException if the caller may not look into that user (C49)
   */
  @Nullable ProviderSpec resolve(
      String authority, int callingUid, int userId, boolean evenDisabled, Reasons reasons) {
    PackageSnapshot snapshot = snapshot();
    Resolved<ParsedProvider> declared = snapshot.declaredProvider(authority, userId);
    if (userId != UserHandle.getUserId(callingUid)
        && snapshot.userExists(userId)
        && (declared == null || !hasGrant(callingUid, declared))) {
      services
          .permissions()
          .enforceCrossUserPermission(callingUid, userId, false, "resolveContentProvider");
    }
    if (evenDisabled && declared != null && declared.owner().isInstalled(userId)) {
      return snapshot.canSee(callingUid, declared, reasons) ? specOf(declared) : null;
    }
    Resolved<ParsedProvider> found =
        snapshot.resolveProvider(authority, userId, callingUid, reasons);
    return found == null ? null : specOf(found);
  }

  private boolean hasGrant(int uid, Resolved<ParsedProvider> provider) {
    return services
        .uriGrants()
        .hasAuthorityGrant(
            uid, provider.component().authorities(), provider.userId(), true, new Reasons());
  }

  ProviderSpec specOf(Resolved<ParsedProvider> provider) {
    return new ProviderSpec(
        services.packages().infos().provider(provider, PackageManager.GET_URI_PERMISSION_PATTERNS),
        provider.component().source(),
        provider.component().pathPermissions().stream().map(ParsedPathPermission::source).toList());
  }

  /** The same provider in another user, or null if that user does not have it. */
  @Nullable ProviderSpec inUser(ProviderSpec spec, int userId) {
    Resolved<ParsedProvider> found =
        snapshot().provider(ProviderRecord.nameOf(spec.info()), userId);
    return found == null ? null : specOf(found);
  }

  List<ProviderSpec> providersOf(String processName, int uid) {
    return snapshot().providersOfProcess(processName, uid).stream().map(this::specOf).toList();
  }

  /**
   * The start that {@code as} asks for. A package's name stands for its main process, and any
   * {@code PACKAGE:suffix} is a process of that package.
   *
   * @throws IllegalArgumentException with a message for the user, if no package can run in it
   */
  ProcessStart startOf(String processName, int userId) {
    PackageSnapshot snapshot = snapshot();
    if (!snapshot.userExists(userId)) {
      throw new IllegalArgumentException("There is no user " + userId + "; see pm list users");
    }
    int colon = processName.indexOf(':');
    InstalledPackage owner =
        snapshot.find(colon < 0 ? processName : processName.substring(0, colon));
    if (owner == null) {
      owner =
          snapshot.all().stream()
              .filter(each -> each.isInstalled(userId) && declares(each, processName))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "No installed package has the process "
                              + processName
                              + "; see pm list packages"));
    }
    if (!owner.isInstalled(userId)) {
      throw new IllegalArgumentException(owner.name() + " is not installed for user " + userId);
    }
    if (!owner.isEnabled(userId)) {
      throw new IllegalArgumentException(owner.name() + " is disabled; see pm enable");
    }
    for (ParsedService service : owner.manifest().services()) {
      if (service.isolatedProcess() && processName.equals(isolatedName(service))) {
        throw new IllegalArgumentException(
            processName
                + " is isolated, so it runs only while its service does; bind to "
                + service.name().flattenToShortString()
                + " first");
      }
    }
    ApplicationInfo application = applicationOf(owner, userId);
    boolean main = processName.equals(owner.name()) && !declares(owner, processName);
    String name = main ? application.processName : processName;
    return new ProcessStart(name, application, "added application", name, false, false);
  }

  /** A private process that only isolated services declare stands for the first one's (C27). */
  String fullProcessName(String processName) {
    int colon = processName.indexOf(':');
    InstalledPackage owner = colon < 0 ? null : snapshot().find(processName.substring(0, colon));
    List<ParsedComponent> hosted =
        owner == null
            ? List.of()
            : owner.manifest().components().stream()
                .filter(component -> component.processName().equals(processName))
                .toList();
    boolean isolated =
        !hosted.isEmpty()
            && hosted.stream()
                .allMatch(
                    component ->
                        component instanceof ParsedService service && service.isolatedProcess());
    return isolated ? isolatedName(hosted.get(0)) : processName;
  }

  private static String isolatedName(ParsedComponent service) {
    return service.processName() + ":" + service.className();
  }

  private static boolean declares(InstalledPackage owner, String processName) {
    return owner.manifest().application().processName().equals(processName)
        || owner.manifest().components().stream()
            .anyMatch(component -> component.processName().equals(processName));
  }

  ApplicationInfo applicationOf(InstalledPackage owner, int userId) {
    return services.packages().infos().application(owner, userId, 0);
  }

  List<ApplicationInfo> persistentApplications() {
    return snapshot().all().stream()
        .filter(InstalledApps::staysRunning)
        .map(owner -> applicationOf(owner, UserHandle.USER_SYSTEM))
        .toList();
  }

  /** The platform's own package is persistent too, but its process is system_server. */
  static boolean staysRunning(InstalledPackage owner) {
    return owner.isPersistent()
        && !owner.isBuiltIn()
        && owner.isInstalled(UserHandle.USER_SYSTEM)
        && owner.isEnabled(UserHandle.USER_SYSTEM);
  }

  boolean isRunnable(String packageName, int userId) {
    InstalledPackage owner = snapshot().find(packageName, userId);
    return owner != null && owner.isEnabled(userId);
  }

  /** -1 if the user does not have the package. */
  int uidOf(String packageName, int userId) {
    return snapshot().uidOf(packageName, userId);
  }

  List<String> packagesOf(int uid) {
    return snapshot().packagesOfUid(uid).stream().map(InstalledPackage::name).toList();
  }

  List<Integer> userIds() {
    return snapshot().userIds();
  }

  /** Lets a provider's host see its client (P6). */
  void makeVisible(int clientUid, int hostUid) {
    services.packages().grantImplicitAccess(hostUid, clientUid);
  }
}
