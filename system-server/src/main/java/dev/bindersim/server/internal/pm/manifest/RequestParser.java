package dev.bindersim.server.internal.pm.manifest;

import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects the permissions that a manifest requests, and adds the implicit ones (M24-M27). */
final class RequestParser {
  private final Map<String, UsesPermission> requests = new LinkedHashMap<>();

  void parse(Tag tag) throws InstallException {
    String name = tag.literal("name");
    int maxSdk = tag.integer("maxSdkVersion");
    int flags = tag.integer("usesPermissionFlags");
    if (!fitsFeatures(tag) || name == null || (maxSdk != 0 && maxSdk < DeviceProfile.SDK)) {
      return;
    }
    UsesPermission earlier =
        requests.putIfAbsent(name, new UsesPermission(name, flags, false, tag.source()));
    if (earlier != null) {
      String where = name + " in package: " + tag.session.packageName + " at: " + tag.position();
      if (earlier.flags() != flags) {
        throw tag.malformed("Conflicting uses-permissions flags: " + where);
      }
      tag.session.warn("Ignoring duplicate uses-permissions/uses-permissions-sdk-m: " + where);
    }
  }

  /** Returns all requests; {@code sdkSource} is the place that gave the target. */
  List<UsesPermission> result(int targetSdk, String sdkSource) {
    if (targetSdk < 33) {
      imply("android.permission.POST_NOTIFICATIONS", sdkSource);
    }
    if (targetSdk < 4) {
      imply("android.permission.WRITE_EXTERNAL_STORAGE", sdkSource);
      imply("android.permission.READ_PHONE_STATE", sdkSource);
    }
    if (!requests.isEmpty()) {
      for (PlatformTables.Split split : PlatformTables.splits()) {
        UsesPermission cause = requests.get(split.permission());
        if (cause != null && targetSdk < split.belowTargetSdk()) {
          imply(split.newPermission(), cause.source());
        }
      }
    }
    return List.copyOf(requests.values());
  }

  private void imply(String name, String source) {
    requests.putIfAbsent(name, new UsesPermission(name, 0, true, source));
  }

  private static boolean fitsFeatures(Tag tag) throws InstallException {
    List<String> required = new ArrayList<>();
    List<String> forbidden = new ArrayList<>();
    Optional.ofNullable(tag.string("requiredFeature")).ifPresent(required::add);
    Optional.ofNullable(tag.string("requiredNotFeature")).ifPresent(forbidden::add);
    tag.readChildren(
        child -> {
          boolean isRequired = child.name().equals("required-feature");
          if (!isRequired && !child.name().equals("required-not-feature")) {
            return child.skipUnder("<uses-permission>");
          }
          String feature = child.string("name");
          if (feature == null || feature.isEmpty()) {
            throw child.malformed("Feature name is missing from <" + child.name() + "> tag.");
          }
          (isRequired ? required : forbidden).add(feature);
          return false;
        });
    return DeviceProfile.FEATURES.containsAll(required)
        && Collections.disjoint(DeviceProfile.FEATURES, forbidden);
  }
}
