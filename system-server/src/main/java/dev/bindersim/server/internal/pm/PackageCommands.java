package dev.bindersim.server.internal.pm;

import android.content.ComponentName;
import dev.bindersim.server.internal.ShellArguments;
import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.ShellCommands;
import java.io.PrintStream;
import java.util.List;

/** The {@code pm} commands that change packages and users, apart from {@code pm install}. */
final class PackageCommands {
  private static final int USER_CURRENT = -2;

  /** The commands that set an enabled state, each at the index of that state. */
  private static final List<String> STATE_COMMANDS =
      List.of("default-state", "enable", "disable", "disable-user", "disable-until-used");

  private static final List<String> STATE_NAMES =
      List.of("default", "enabled", "disabled", "disabled-user", "disabled-until-used");

  private final PackageRegistry registry;
  private final PackageInstaller installer;
  private final PackageRemover remover;
  private final UserAccounts users;
  private final EnabledSettings enabledSettings;

  PackageCommands(PackageRegistry registry, PackageFiles files, EnabledSettings enabledSettings) {
    AppIds appIds = new AppIds();
    this.registry = registry;
    this.remover = new PackageRemover(registry, files, appIds);
    this.installer = new PackageInstaller(registry, files, appIds, remover);
    this.users = new UserAccounts(registry, files, remover);
    this.enabledSettings = enabledSettings;
  }

  void register(ShellCommands shell) {
    shell.register("pm install", call -> InstallCommand.run(call, installer));
    shell.register("manifest-classes", InstallCommand::listClasses);
    shell.register("pm install-existing", this::installExisting);
    shell.register("pm uninstall", this::uninstall);
    shell.register("pm clear", this::clear);
    shell.register("pm create-user", this::createUser);
    shell.register("pm remove-user", this::removeUser);
    for (String command : STATE_COMMANDS) {
      shell.register("pm " + command, call -> setEnabled(call, STATE_COMMANDS.indexOf(command)));
    }
  }

  /** Takes the value of {@code --user}. The current user is always 0. */
  static int userOption(ShellArguments args) {
    int userId = args.nextUser();
    return userId == USER_CURRENT ? 0 : userId;
  }

  /** Takes a leading {@code --user}, the only option of some commands; without it, user 0. */
  static int onlyUserOption(ShellArguments args) {
    String option = args.nextOption();
    if (option != null && !option.equals("--user")) {
      throw new IllegalArgumentException("Unknown option " + option);
    }
    return option == null ? 0 : userOption(args);
  }

  static int report(PrintStream to, String line, int status) {
    to.println(line);
    return status;
  }

  private int installExisting(ShellCall call) {
    int userId = 0;
    boolean instant = false;
    boolean restrict = false;
    for (String option = call.args().nextOption();
        option != null;
        option = call.args().nextOption()) {
      switch (option) {
        case "--user" -> userId = userOption(call.args());
        case "--instant", "--ephemeral", "--full" -> instant = !option.equals("--full");
        case "--restrict-permissions" -> restrict = true;
        default -> {
          return report(call.out(), "Error: Unknown option: " + option, 1);
        }
      }
    }
    String name = call.args().next();
    if (name == null) {
      return report(call.out(), "Error: package name not specified", 1);
    }
    if (!registry.snapshot().userExists(userId)) {
      return report(call.out(), "Error: user " + userId + " does not exist", 1);
    }
    return installer.installExisting(name, userId, instant, restrict)
        ? report(call.out(), "Package " + name + " installed for user: " + userId, 0)
        : report(
            call.out(),
            "android.content.pm.PackageManager$NameNotFoundException: Package "
                + name
                + " doesn't exist",
            1);
  }

  private int uninstall(ShellCall call) {
    int userId = PackageListener.ALL_USERS;
    boolean keepData = false;
    for (String option = call.args().nextOption();
        option != null;
        option = call.args().nextOption()) {
      switch (option) {
        case "-k" -> keepData = true;
        case "--user" -> userId = userOption(call.args());
        default -> {
          return report(call.out(), "Error: Unknown option: " + option, 1);
        }
      }
    }
    String name = call.args().next();
    if (name == null) {
      return report(call.out(), "Error: package name not specified", 1);
    }
    if (userId != PackageListener.ALL_USERS && registry.snapshot().find(name, userId) == null) {
      return report(call.out(), "Failure [not installed for " + userId + "]", 1);
    }
    return remover.uninstall(name, userId, keepData)
        ? report(call.out(), "Success", 0)
        : report(call.out(), "Failure [DELETE_FAILED_INTERNAL_ERROR]", 1);
  }

  private int clear(ShellCall call) {
    int userId = onlyUserOption(call.args());
    String name = call.args().next();
    if (name == null) {
      return report(call.err(), "Error: no package specified", 1);
    }
    return remover.clear(name, userId)
        ? report(call.out(), "Success", 0)
        : report(call.err(), "Failed", 1);
  }

  private int createUser(ShellCall call) {
    String option = call.args().nextOption();
    if (option != null) {
      return report(
          call.err(),
          "Error: unknown option " + option + "; only full secondary users are modelled",
          1);
    }
    String name = call.args().next();
    if (name == null) {
      return report(call.err(), "Error: no user name specified.", 1);
    }
    int userId = users.create(name);
    return userId < 0
        ? report(call.err(), "Error: couldn't create User.", 1)
        : report(call.out(), "Success: created user id " + userId, 0);
  }

  private int removeUser(ShellCall call) {
    for (String option = call.args().nextOption();
        option != null;
        option = call.args().nextOption()) {
      if (!option.equals("-w") && !option.equals("--wait")) {
        return report(call.err(), "Error: unknown option: " + option, -1);
      }
    }
    if (call.args().peek() == null) {
      return report(call.err(), "Error: no user id specified.", 1);
    }
    int userId = userOption(call.args());
    return users.remove(userId)
        ? report(call.out(), "Success: removed user", 0)
        : report(call.err(), "Error: couldn't remove user id " + userId, 1);
  }

  private int setEnabled(ShellCall call, int setting) {
    int userId = onlyUserOption(call.args());
    String name = call.args().next();
    if (name == null) {
      return report(call.err(), "Error: no package or component specified", 1);
    }
    ComponentName component = ComponentName.unflattenFromString(name);
    String packageName = component == null ? name : component.getPackageName();
    String className = component == null ? null : component.getClassName();
    enabledSettings.set(packageName, className, setting, /* killApp= */ true, userId);
    String subject =
        component == null ? "Package " + name : "Component " + component.toShortString();
    return report(
        call.out(),
        subject
            + " new state: "
            + STATE_NAMES.get(enabledSettings.get(packageName, className, userId)),
        0);
  }
}
