package dev.bindersim.server.internal.pm;

import android.content.pm.ActivityInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.PermissionInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.content.pm.Signature;
import android.content.pm.SigningDetails;
import android.content.pm.SigningInfo;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedComponent;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.Resolved;
import dev.bindersim.server.internal.pm.model.Signers;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one PackageInfo, with the parts that {@code PackageManager.GET_*} flags ask for. */
final class PackageInfoBuilder {
  private final PackageInfos infos;
  private final PermissionDelegate permissions;
  private final InstalledPackage owner;
  private final int userId;
  private final int flags;

  PackageInfoBuilder(
      PackageInfos infos,
      PermissionDelegate permissions,
      InstalledPackage owner,
      int userId,
      int flags) {
    this.infos = infos;
    this.permissions = permissions;
    this.owner = owner;
    this.userId = userId;
    this.flags = flags;
  }

  PackageInfo build() {
    ParsedPackage manifest = owner.manifest();
    PackageInfo info = new PackageInfo();
    info.packageName = owner.name();
    info.setLongVersionCode(manifest.versionCode());
    info.versionName = manifest.versionName();
    info.compileSdkVersion = manifest.compileSdk();
    info.compileSdkVersionCodename = manifest.compileSdkCodename();
    info.sharedUserId = owner.sharedUser();
    info.applicationInfo = infos.application(owner, userId, flags);
    info.firstInstallTime = owner.origin().firstInstallTime();
    info.lastUpdateTime = owner.origin().lastUpdateTime();
    info.activities =
        components(PackageManager.GET_ACTIVITIES, manifest.activities(), new ActivityInfo[0]);
    info.receivers =
        components(PackageManager.GET_RECEIVERS, manifest.receivers(), new ActivityInfo[0]);
    info.services =
        components(PackageManager.GET_SERVICES, manifest.services(), new ServiceInfo[0]);
    info.providers =
        components(PackageManager.GET_PROVIDERS, manifest.providers(), new ProviderInfo[0]);
    if (asks(PackageManager.GET_GIDS)) {
      info.gids = permissions.permissionGids(owner.uid(userId));
    }
    if (asks(PackageManager.GET_PERMISSIONS)) {
      addDefinitions(info);
      addRequests(info);
    }
    addSignatures(info);
    return info;
  }

  private boolean asks(int flag) {
    return (flags & flag) != 0;
  }

  /** As on Android, the array is null if the manifest has none, and empty if all are disabled. */
  private <I extends ComponentInfo> I @Nullable [] components(
      int flag, List<? extends ParsedComponent> declared, I[] type) {
    if (!asks(flag) || declared.isEmpty()) {
      return null;
    }
    List<ComponentInfo> available = new ArrayList<>();
    for (ParsedComponent component : declared) {
      Resolved<?> resolved = new Resolved<>(owner, component, userId);
      if (Availability.check(resolved, flags, new Reasons())) {
        available.add(infos.component(resolved, flags));
      }
    }
    return available.toArray(type);
  }

  private void addDefinitions(PackageInfo info) {
    Stream<PermissionInfo> defined =
        owner.name().equals(InstalledPackage.PLATFORM)
            ? permissions.allPermissions().stream()
                .filter(permission -> owner.name().equals(permission.packageName))
            : owner.manifest().permissions().stream()
                .map(declared -> PackageInfos.permission(owner.name(), declared, flags));
    PermissionInfo[] all = defined.toArray(PermissionInfo[]::new);
    info.permissions = all.length == 0 ? null : all;
  }

  private void addRequests(PackageInfo info) {
    List<UsesPermission> requests = owner.manifest().usesPermissions();
    if (requests.isEmpty()) {
      return;
    }
    info.requestedPermissions = requests.stream().map(UsesPermission::name).toArray(String[]::new);
    info.requestedPermissionsFlags = requests.stream().mapToInt(this::requestFlags).toArray();
  }

  private int requestFlags(UsesPermission request) {
    return PackageInfo.REQUESTED_PERMISSION_REQUIRED
        | (request.flags() & PackageInfo.REQUESTED_PERMISSION_NEVER_FOR_LOCATION)
        | (permissions.holds(owner.uid(userId), request.name())
            ? PackageInfo.REQUESTED_PERMISSION_GRANTED
            : 0);
  }

  private void addSignatures(PackageInfo info) {
    Signers signers = owner.signers();
    if (asks(PackageManager.GET_SIGNATURES)) {
      info.signatures = signatures(PackageManagerBinder.original(signers));
    }
    if (asks(PackageManager.GET_SIGNING_CERTIFICATES)) {
      info.signingInfo =
          new SigningInfo(new SigningDetails(signatures(signers), signers.schemeVersion()));
    }
  }

  private static Signature[] signatures(Signers signers) {
    return signers.certificates().stream().map(Signature::new).toArray(Signature[]::new);
  }
}
