package dev.bindersim.server.internal.appops;

import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.PlatformTables.Op;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looking ops up, and the uids whose package name is fixed (O8, O11, O12). */
final class Ops {
  static final Op LEGACY_STORAGE = Objects.requireNonNull(PlatformTables.opNamed("LEGACY_STORAGE"));

  static final List<Op> OF_APPOP_PERMISSIONS =
      PlatformTables.permissions().values().stream()
          .filter(permission -> Protection.APPOP.isIn(permission.protectionLevel()))
          .flatMap(
              permission -> Stream.ofNullable(PlatformTables.opOfPermission(permission.name())))
          .toList();

  private static final Map<Integer, String> FIXED_NAMES =
      Map.of(
          0,
          "root",
          2000,
          InstalledPackage.SHELL,
          1013,
          "media",
          1041,
          "audioserver",
          1047,
          "cameraserver");

  private static final Map<String, Integer> FIXED_UIDS =
      Map.of(
          "root",
          0,
          "shell",
          2000,
          "dumpstate",
          2000,
          "media",
          1013,
          "audioserver",
          1041,
          "cameraserver",
          1047);

  private Ops() {}

  /** O8. */
  static Op of(int code) {
    if (code < 0 || code >= PlatformTables.ops().size()) {
      throw new IllegalArgumentException("Bad operation #" + code);
    }
    return PlatformTables.ops().get(code);
  }

  static Op switchOf(int code) {
    return of(of(code).switchCode());
  }

  /** The name under which a uid's accesses are kept (O12). */
  static @Nullable String packageOf(int uid, @Nullable String claimed) {
    return uid == Process.SYSTEM_UID && claimed == null
        ? InstalledPackage.PLATFORM
        : FIXED_NAMES.getOrDefault(uid, claimed);
  }

  /** The uid behind a name that is no package's, or -1. */
  static int uidOfFixedName(String name) {
    return FIXED_UIDS.getOrDefault(name, -1);
  }

  /** Whether the name is one of the uid's. Root may use any. */
  static boolean belongs(String name, int uid, PackageSnapshot packages) {
    InstalledPackage app = packages.find(name);
    int appId = FIXED_UIDS.getOrDefault(name, app == null ? -1 : app.appId());
    return uid == Process.ROOT_UID || (uid > 0 && appId == UserHandle.getAppId(uid));
  }
}
