package dev.bindersim.server.internal.pm.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A manifest as the device holds it: defaults, implicit requests and the limits on non-system apps
 * (M23, M34) are applied. All lists keep manifest order.
 *
 * @param sharedUserId the name in the manifest; {@link InstalledPackage#sharedUser} says whether
 *     the package is in that shared user
 * @param leavingSharedUser whether a fresh install ignores {@code sharedUserId} (M6)
 * @param permissions permissions and permission trees
 * @param features each {@code <uses-feature>} name, with whether it is required
 * @param attributionTags the tags of the {@code <attribution>} elements
 * @param instrumentedPackages the targets of the {@code <instrumentation>} elements
 * @param source the place of the {@code <manifest>} element, as {@code file:line}
 */
public record ParsedPackage(
    String name,
    long versionCode,
    @Nullable String versionName,
    int minSdk,
    int targetSdk,
    int compileSdk,
    @Nullable String compileSdkCodename,
    @Nullable String sharedUserId,
    boolean leavingSharedUser,
    ParsedApplication application,
    List<ParsedActivity> activities,
    List<ParsedActivity> receivers,
    List<ParsedService> services,
    List<ParsedProvider> providers,
    List<ParsedPermission> permissions,
    List<ParsedPermissionGroup> permissionGroups,
    List<UsesPermission> usesPermissions,
    List<String> adoptPermissions,
    List<String> protectedBroadcasts,
    Queries queries,
    Map<String, Boolean> features,
    List<String> attributionTags,
    List<String> instrumentedPackages,
    String source) {

  /** Returns the request for that permission, explicit or implicit, or null. */
  public @Nullable UsesPermission request(String permission) {
    for (UsesPermission request : usesPermissions) {
      if (request.name().equals(permission)) {
        return request;
      }
    }
    return null;
  }

  /** Returns whether the permission is requested, explicitly or implicitly. */
  public boolean requests(String permission) {
    return request(permission) != null;
  }

  /** Returns the activities, receivers, services and providers, in that order. */
  public List<ParsedComponent> components() {
    List<ParsedComponent> all = new ArrayList<>(activities);
    all.addAll(receivers);
    all.addAll(services);
    all.addAll(providers);
    return all;
  }

  /** Returns a copy that defines other permissions. */
  public ParsedPackage withPermissions(List<ParsedPermission> defined) {
    return new ParsedPackage(
        name,
        versionCode,
        versionName,
        minSdk,
        targetSdk,
        compileSdk,
        compileSdkCodename,
        sharedUserId,
        leavingSharedUser,
        application,
        activities,
        receivers,
        services,
        providers,
        List.copyOf(defined),
        permissionGroups,
        usesPermissions,
        adoptPermissions,
        protectedBroadcasts,
        queries,
        features,
        attributionTags,
        instrumentedPackages,
        source);
  }
}
