package dev.bindersim.server.internal.pm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.content.pm.ApplicationInfo;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.pm.PackageCode;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Label;
import dev.bindersim.server.internal.pm.model.Origin;
import dev.bindersim.server.internal.pm.model.ParsedApplication;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.Partition;
import dev.bindersim.server.internal.pm.model.Queries;
import dev.bindersim.server.internal.pm.model.SharedUser;
import dev.bindersim.server.internal.pm.model.Signers;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import dev.bindersim.server.internal.store.HostFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The packages and shared users that every device starts with. They have no components. */
final class BuiltInPackages {
  static final Signers PLATFORM_SIGNERS = Certificates.named(Certificates.PLATFORM);

  private static final int SYSTEM_UID = 1000;
  private static final int SHELL_UID = 2000;

  /** The start of 2009, which Android's build gives every file of a system image. */
  private static final long IMAGE_TIME = 1_230_768_000_000L;

  private BuiltInPackages() {}

  /** Returns {@code android} and {@code com.android.shell}, not yet installed for any user. */
  static List<InstalledPackage> packages(Path deviceRoot) {
    return List.of(
        installed(
            manifest(InstalledPackage.PLATFORM, "Android System", "android.uid.system", List.of()),
            SYSTEM_UID,
            "/system/framework",
            deviceRoot),
        installed(
            manifest(InstalledPackage.SHELL, "Shell", "android.uid.shell", shellRequests()),
            SHELL_UID,
            "/system/priv-app/Shell",
            deviceRoot));
  }

  /** Returns the shared users of R4. One without a member has no signer yet. */
  static List<SharedUser> sharedUsers() {
    List<SharedUser> shared = new ArrayList<>();
    for (PlatformTables.SystemUid uid : PlatformTables.systemUids()) {
      String name = uid.sharedUserId();
      if (name != null) {
        boolean hasMember = uid.uid() == SYSTEM_UID || uid.uid() == SHELL_UID;
        shared.add(new SharedUser(name, uid.uid(), hasMember ? PLATFORM_SIGNERS : null, true));
      }
    }
    return shared;
  }

  private static InstalledPackage installed(
      ParsedPackage manifest, int appId, String codePath, Path deviceRoot) {
    return new InstalledPackage(
        manifest,
        appId,
        manifest.sharedUserId(),
        PLATFORM_SIGNERS,
        true,
        true,
        new Origin(
            Partition.PRIV_APP, codePath, false, Set.of(), null, false, IMAGE_TIME, IMAGE_TIME),
        new PackageCode(
            HostFiles.resolve(deviceRoot, codePath).toString(),
            List.of(),
            List.of(),
            true,
            List.of()),
        Map.of());
  }

  private static ParsedPackage manifest(
      String name, String label, String sharedUserId, List<UsesPermission> requests) {
    boolean platform = name.equals(InstalledPackage.PLATFORM);
    String source = name + ":1";
    ParsedApplication application =
        new ParsedApplication(
            null,
            platform ? "system" : name,
            null,
            name,
            null,
            platform ? ApplicationInfo.FLAG_PERSISTENT : ApplicationInfo.FLAG_HAS_CODE,
            true,
            true,
            true,
            false,
            0,
            new Label(label, 0, 0, null, 0),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Map.of(),
            source);
    return new ParsedPackage(
        name,
        DeviceProfile.SDK,
        "13",
        DeviceProfile.SDK,
        DeviceProfile.SDK,
        DeviceProfile.SDK,
        "13",
        sharedUserId,
        false,
        application,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        requests,
        List.of(),
        List.of(),
        Queries.NONE,
        Map.of(),
        List.of(),
        List.of(),
        source);
  }

  private static List<UsesPermission> shellRequests() {
    try (InputStream list =
        requireNonNull(BuiltInPackages.class.getResourceAsStream("shell-permissions.txt"))) {
      List<UsesPermission> requests = new ArrayList<>();
      for (String line : new String(list.readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isEmpty() && !line.startsWith("#")) {
          requests.add(new UsesPermission(line, 0, false, InstalledPackage.SHELL + ":1"));
        }
      }
      return List.copyOf(requests);
    } catch (IOException e) {
      throw new UncheckedIOException("The device image is incomplete", e);
    }
  }
}
