package dev.bindersim.server.internal.pm;

import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.ShellCommands;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.DeviceUser;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** The commands that look at packages and users (R55). */
final class ListCommands {
  private static final Set<String> PACKAGE_SWITCHES =
      Set.of(
          "-a",
          "-d",
          "-e",
          "-f",
          "-i",
          "-l",
          "-s",
          "-u",
          "-U",
          "-3",
          "--show-versioncode",
          "--apex-only");

  private final PackageRegistry registry;

  ListCommands(PackageRegistry registry) {
    this.registry = registry;
  }

  void register(ShellCommands shell) {
    shell.register("pm list packages", this::packages);
    shell.register("pm list package", this::packages);
    shell.register("pm list users", this::users);
    shell.register("pm list features", call -> print(call, "feature:", DeviceProfile.FEATURES));
    shell.register(
        "pm list libraries",
        call -> print(call, "library:", registry.snapshot().catalog().index.libraries));
    shell.register("pm path", this::path);
    shell.register("describe", this::describe);
    shell.register("installed-apps", this::installedApps);
    shell.register(
        "dumpsys package",
        call ->
            new PackageDump(registry.snapshot(), registry.permissions(), call.out())
                .run(call.args()));
  }

  static String apkPath(InstalledPackage installed) {
    return installed.origin().codePath() + "/" + PackageInfos.apkName(installed);
  }

  private static int print(ShellCall call, String prefix, Collection<String> lines) {
    lines.stream().sorted().forEach(line -> call.out().println(prefix + line));
    return 0;
  }

  private int packages(ShellCall call) {
    Set<String> switches = new HashSet<>();
    int userId = PackageListener.ALL_USERS;
    int onlyUid = -1;
    for (String option = call.args().nextOption();
        option != null;
        option = call.args().nextOption()) {
      if (option.equals("--user")) {
        userId = PackageCommands.userOption(call.args());
      } else if (option.equals("--uid")) {
        onlyUid = Integer.parseInt(call.args().nextRequired());
        switches.add("-U");
      } else if (PACKAGE_SWITCHES.contains(option)) {
        switches.add(option);
      } else {
        return PackageCommands.report(call.out(), "Error: Unknown option: " + option, -1);
      }
    }
    String filter = Objects.requireNonNullElse(call.args().next(), "");
    PackageSnapshot snapshot = registry.snapshot();
    // Android prints in the order of a HashMap of the lines, and so the same order results.
    Map<String, StringJoiner> lines = new HashMap<>();
    for (int user : snapshot.userIds()) {
      for (InstalledPackage known : snapshot.catalog().allKnown()) {
        if ((userId == PackageListener.ALL_USERS || userId == user)
            && (onlyUid == -1 || onlyUid == known.uid(user))
            && known.name().contains(filter)
            && isListed(known, user, switches)) {
          StringJoiner uids =
              lines.computeIfAbsent(
                  line(known, switches), line -> new StringJoiner(",", " uid:", ""));
          uids.add(Integer.toString(known.uid(user)));
        }
      }
    }
    lines.forEach((line, uids) -> call.out().println(switches.contains("-U") ? line + uids : line));
    return 0;
  }

  private static boolean isListed(InstalledPackage known, int userId, Set<String> switches) {
    return (known.isInstalled(userId) || switches.contains("-u") || switches.contains("-a"))
        && !switches.contains(known.isEnabled(userId) ? "-d" : "-e")
        && !switches.contains(known.isSystem() ? "-3" : "-s")
        && !switches.contains("--apex-only");
  }

  private static String line(InstalledPackage known, Set<String> switches) {
    return "package:"
        + (switches.contains("-f") ? apkPath(known) + "=" : "")
        + known.name()
        + (switches.contains("--show-versioncode")
            ? " versionCode:" + known.manifest().versionCode()
            : "")
        + (switches.contains("-i") ? "  installer=" + known.origin().installer() : "");
  }

  /** For the launcher's Java API: {@code PACKAGE APP-ID MAIN-PROCESS CODE-PATH} lines. */
  private int installedApps(ShellCall call) {
    for (InstalledPackage each : registry.snapshot().all()) {
      String process = each.manifest().application().processName();
      call.out().println(each.name() + " " + each.appId() + " " + process + " " + apkPath(each));
    }
    return 0;
  }

  private int users(ShellCall call) {
    call.out().println("Users:");
    for (DeviceUser user : registry.snapshot().users()) {
      String flags = user.id() == 0 ? "c13" : "410";
      call.out().println("\tUserInfo{" + user.id() + ":" + user.name() + ":" + flags + "} running");
    }
    return 0;
  }

  private int path(ShellCall call) {
    int userId = PackageCommands.onlyUserOption(call.args());
    InstalledPackage installed = registry.snapshot().find(call.args().nextRequired(), userId);
    return installed == null
        ? 1
        : PackageCommands.report(call.out(), "package:" + apkPath(installed), 0);
  }

  private int describe(ShellCall call) {
    String name = call.args().next();
    InstalledPackage installed = name == null ? null : registry.snapshot().find(name);
    if (installed == null) {
      return PackageCommands.report(
          call.err(),
          name == null ? "Error: no package specified" : "Unable to find package: " + name,
          1);
    }
    return print(call, "", Description.of(installed.manifest()));
  }
}
