package dev.bindersim.server.internal.pm;

import android.content.pm.ApplicationInfo;
import android.os.UserHandle;
import dev.bindersim.server.internal.ShellArguments;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.pm.model.ParsedApplication;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.SharedUser;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** One run of {@code dumpsys package [PACKAGE | packages | providers | shared-users]} (R64). */
final class PackageDump {
  private static final Set<String> SECTIONS = Set.of("packages", "providers", "shared-users");

  private final PackageSnapshot snapshot;
  private final PermissionDelegate permissions;
  private final PrintStream out;

  PackageDump(PackageSnapshot snapshot, PermissionDelegate permissions, PrintStream out) {
    this.snapshot = snapshot;
    this.permissions = permissions;
    this.out = out;
  }

  int run(ShellArguments args) {
    String word = args.next();
    Set<String> sections = word != null && SECTIONS.contains(word) ? Set.of(word) : SECTIONS;
    List<InstalledPackage> dumped = snapshot.catalog().allKnown();
    if (word != null && !SECTIONS.contains(word)) {
      dumped.removeIf(known -> !known.name().equals(word));
      if (dumped.isEmpty()) {
        return PackageCommands.report(out, "Unable to find package: " + word, 0);
      }
    }
    if (sections.contains("providers")) {
      providers(dumped);
    }
    if (sections.contains("packages")) {
      out.println("Packages:");
      dumped.forEach(this::onePackage);
    }
    if (sections.contains("shared-users")) {
      sharedUsers(dumped);
    }
    return 0;
  }

  /** Android prints identity hashes here; these are stable instead. */
  private static String hash(String name) {
    return Integer.toHexString(name.hashCode() >>> 4);
  }

  private void providers(List<InstalledPackage> dumped) {
    List<ParsedProvider> providers = new ArrayList<>();
    for (InstalledPackage known : dumped) {
      if (snapshot.find(known.name()) != null) {
        providers.addAll(known.manifest().providers());
      }
    }
    if (providers.isEmpty()) {
      return;
    }
    out.println("Registered ContentProviders:");
    providers.forEach(provider -> provider(provider.name().flattenToShortString(), provider));
    out.println();
    out.println("ContentProvider Authorities:");
    providers.forEach(
        provider ->
            provider.authorities().forEach(authority -> provider("[" + authority + "]", provider)));
    out.println();
  }

  private void provider(String heading, ParsedProvider provider) {
    String name = provider.name().flattenToShortString();
    out.println("  " + heading + ":");
    out.println("    Provider{" + hash(name) + " " + name + "}");
  }

  private void onePackage(InstalledPackage known) {
    ParsedPackage manifest = known.manifest();
    String shared = known.sharedUser();
    out.println("  Package [" + known.name() + "] (" + hash(known.name()) + "):");
    out.println("    userId=" + known.appId());
    if (shared != null) {
      out.println(
          "    sharedUser=SharedUserSetting{"
              + hash(shared)
              + " "
              + shared
              + "/"
              + known.appId()
              + "}");
    }
    out.println("    codePath=" + known.origin().codePath());
    out.println(
        "    versionCode="
            + manifest.versionCode()
            + " minSdk="
            + manifest.minSdk()
            + " targetSdk="
            + manifest.targetSdk());
    out.println("    versionName=" + manifest.versionName());
    out.println("    apkSigningVersion=" + known.signers().schemeVersion());
    out.println("    flags=[ " + publicFlags(known) + "]");
    if (known.privileged()) {
      out.println("    privateFlags=[ PRIVILEGED " + (known.isVendor() ? "VENDOR ]" : "]"));
    }
    out.println(
        "    forceQueryable="
            + (manifest.application().forceQueryable() || known.origin().forceQueryable()));
    if (!manifest.queries().packages().isEmpty()) {
      out.println("    queriesPackages=" + new TreeSet<>(manifest.queries().packages().keySet()));
    }
    out.println("    dataDir=" + DataFolders.of(known.name(), 0));
    if (known.origin().installer() != null) {
      out.println("    installerPackageName=" + known.origin().installer());
    }
    out.println("    installPermissionsFixed=" + !known.isSystem());
    permissions.dumpPackage(out, "    ", known);
    snapshot.userIds().forEach(userId -> userState(known, userId));
  }

  private static String publicFlags(InstalledPackage known) {
    ParsedApplication application = known.manifest().application();
    return (known.isSystem() ? "SYSTEM " : "")
        + (known.isDebuggable() ? "DEBUGGABLE " : "")
        + (application.has(ApplicationInfo.FLAG_HAS_CODE) ? "HAS_CODE " : "")
        + (known.isPersistent() ? "PERSISTENT " : "")
        + (application.has(ApplicationInfo.FLAG_ALLOW_CLEAR_USER_DATA)
            ? "ALLOW_CLEAR_USER_DATA "
            : "")
        + (known.origin().updatedSystemApp() ? "UPDATED_SYSTEM_APP " : "")
        + (application.has(ApplicationInfo.FLAG_TEST_ONLY) ? "TEST_ONLY " : "")
        + (application.has(ApplicationInfo.FLAG_ALLOW_BACKUP) ? "ALLOW_BACKUP " : "")
        + (application.has(ApplicationInfo.FLAG_LARGE_HEAP) ? "LARGE_HEAP " : "");
  }

  private void userState(InstalledPackage known, int userId) {
    PackageUserState state = known.state(userId);
    out.println(
        "    User "
            + userId
            + ": ceDataInode=0 installed="
            + state.installed()
            + " hidden=false suspended=false distractionFlags=0 stopped="
            + state.stopped()
            + " notLaunched="
            + state.notLaunched()
            + " enabled="
            + state.enabledSetting()
            + " instant="
            + state.instant()
            + " virtual=false");
    if (known.sharedUser() == null) {
      permissions.dumpUid(out, "      ", known.uid(userId));
    }
    components("disabledComponents", state, false);
    components("enabledComponents", state, true);
  }

  private void components(String heading, PackageUserState state, boolean enabled) {
    if (state.componentOverrides().containsValue(enabled)) {
      out.println("      " + heading + ":");
      state.componentOverrides().entrySet().stream()
          .filter(override -> override.getValue() == enabled)
          .map(override -> "        " + override.getKey())
          .sorted()
          .forEach(out::println);
    }
  }

  private void sharedUsers(List<InstalledPackage> dumped) {
    boolean first = true;
    for (SharedUser shared : snapshot.sharedUsers()) {
      if (dumped.stream().noneMatch(known -> known.appId() == shared.appId())) {
        continue;
      }
      if (first) {
        out.println();
        out.println("Shared users:");
        first = false;
      }
      out.println("  SharedUser [" + shared.name() + "] (" + hash(shared.name()) + "):");
      out.println("    userId=" + shared.appId());
      out.println("    Packages");
      for (InstalledPackage member : snapshot.packagesOfAppId(shared.appId())) {
        out.println(
            "      PackageSetting{"
                + hash(member.name())
                + " "
                + member.name()
                + "/"
                + member.appId()
                + "}");
      }
      permissions.dumpInstallPermissions(out, "    ", shared.appId());
      for (int userId : snapshot.userIds()) {
        out.println("    User " + userId + ": ");
        permissions.dumpUid(out, "      ", UserHandle.getUid(userId, shared.appId()));
      }
    }
  }
}
