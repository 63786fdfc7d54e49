package dev.bindersim.server.internal.appops;

import static android.app.AppOpsManager.OP_NONE;
import static android.app.AppOpsManager.modeToName;
import static android.app.AppOpsManager.opToName;

import android.app.AppOpsManager;
import android.os.Binder;
import android.os.IBinder;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.PlatformTables.Op;
import dev.bindersim.sdk.internal.process.DeviceClock;
import dev.bindersim.server.internal.ShellArguments;
import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.ShellCommands;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code appops} command (O40-O45). */
final class AppOpsCommands {
  private static final String GET_STATS = "android.permission.GET_APP_OPS_STATS";
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,9}");
  private static final Pattern NAMED_UID = Pattern.compile("u(\\d{1,4})([as])(\\d{1,5})");

  /** A complaint about the command line, in Android's words (O41). */
  static final class Misuse extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Misuse(String message) {
      super(message);
    }
  }

  /**
   * What a command is aimed at.
   *
   * @param packageName null if a uid was given
   */
  private record Target(
      int uid, @Nullable String packageName, boolean uidMode, int op, @Nullable String tag) {}

  private final AppOpsService service;
  private final AppOpsBinder binder;

  /** Stands for the shell in {@code appops start}. */
  private final IBinder shellToken = new Binder();

  AppOpsCommands(AppOpsService service, AppOpsBinder binder) {
    this.service = service;
    this.binder = binder;
  }

  void register(ShellCommands shell) {
    add(shell, "set", this::set);
    add(shell, "get", this::get);
    add(shell, "query-op", this::queryOp);
    add(shell, "reset", this::reset);
    add(shell, "start", call -> startOrStop(call, true));
    add(shell, "stop", call -> startOrStop(call, false));
    add(
        shell,
        "write-settings",
        call -> {
          service.permissions().enforcePermissionOfCaller(AppOpsBinder.MANAGE_MODES);
          service.ledger().write();
          call.out().println("Current settings written.");
        });
    add(
        shell,
        "read-settings",
        call -> {
          service.permissions().enforcePermissionOfCaller(AppOpsBinder.MANAGE_MODES);
          service.ledger().load();
          service.ledger().prune(service.packages());
          service.syncAll();
          call.out().println("Last settings read.");
        });
  }

  private static void add(ShellCommands shell, String name, Consumer<ShellCall> command) {
    shell.register(
        "appops " + name,
        call -> {
          try {
            command.accept(call);
            return 0;
          } catch (Misuse e) {
            call.err().println("Error: " + e.getMessage());
            return -1;
          }
        });
  }

  private void set(ShellCall call) {
    Target target = target(call.args(), true);
    int mode = modeNamed(required(call.args().next(), "Mode"));
    if (target.packageName() == null || target.uidMode()) {
      binder.setUidMode(target.op(), target.uid(), mode);
    } else {
      binder.setMode(target.op(), target.uid(), target.packageName(), mode);
    }
  }

  private void get(ShellCall call) {
    Target target = target(call.args(), false);
    service.permissions().enforcePermissionOfCaller(GET_STATS);
    String packageName =
        target.packageName() == null ? null : Ops.packageOf(target.uid(), target.packageName());
    List<String> lines = new ArrayList<>();
    service
        .ledger()
        .read(
            (table, running) -> {
              table
                  .uidModes(target.uid())
                  .forEach(
                      (code, mode) -> {
                        if (target.op() == OP_NONE || target.op() == code) {
                          lines.add(
                              (lines.isEmpty() ? "Uid mode: " : "")
                                  + opToName(code)
                                  + ": "
                                  + modeToName(mode));
                        }
                      });
              if (packageName != null) {
                table
                    .packages(target.uid())
                    .getOrDefault(packageName, Map.of())
                    .forEach(
                        (code, entry) -> {
                          if (target.op() == OP_NONE || target.op() == code) {
                            lines.add(
                                opToName(code)
                                    + ": "
                                    + modeToName(entry.mode())
                                    + times(
                                        entry.latest(target.tag()),
                                        running.isRunning(code, target.uid(), packageName)));
                          }
                        });
              }
            });
    if (lines.isEmpty()) {
      lines.add("No operations.");
      if (target.op() != OP_NONE && target.op() < PlatformTables.ops().size()) {
        lines.add("Default mode: " + modeToName(Ops.of(target.op()).defaultMode()));
      }
    }
    lines.forEach(call.out()::println);
  }

  private static String times(OpEntry.History history, boolean running) {
    long now = DeviceClock.currentTimeMillis();
    StringBuilder text = new StringBuilder();
    if (history.accessTime() != OpEntry.NEVER) {
      text.append("; time=").append(DurationText.format(now - history.accessTime())).append(" ago");
    }
    if (history.rejectTime() != OpEntry.NEVER) {
      text.append("; rejectTime=")
          .append(DurationText.format(now - history.rejectTime()))
          .append(" ago");
    }
    if (running) {
      text.append(" (running)");
    } else if (history.duration() != OpEntry.NEVER) {
      text.append("; duration=").append(DurationText.format(history.duration()));
    }
    return text.toString();
  }

  private void queryOp(ShellCall call) {
    List<String> operands = new ArrayList<>();
    for (String word = call.args().next(); word != null; word = call.args().next()) {
      if (word.equals("--user")) {
        // Android reads the user and then lists all of them.
        call.args().nextUser();
      } else {
        operands.add(word);
      }
    }
    int code = opNamed(required(operands.isEmpty() ? null : operands.get(0), "Operation"));
    int mode = operands.size() > 1 ? modeNamed(operands.get(1)) : AppOpsManager.MODE_IGNORED;
    service.permissions().enforcePermissionOfCaller(GET_STATS);
    List<Map.Entry<String, Integer>> modes = new ArrayList<>();
    service
        .ledger()
        .read(
            (table, running) -> {
              for (int uid : table.uids()) {
                table
                    .packages(uid)
                    .forEach(
                        (name, entries) -> {
                          OpEntry entry = entries.get(code);
                          if (entry != null) {
                            modes.add(Map.entry(name, entry.mode()));
                          }
                        });
              }
            });
    if (modes.isEmpty()) {
      call.out().println("No operations.");
    }
    modes.stream()
        .filter(entry -> entry.getValue() == mode)
        .forEach(entry -> call.out().println(entry.getKey()));
  }

  private void reset(ShellCall call) {
    int userId = UserHandle.USER_SYSTEM;
    String packageName = null;
    for (String word = call.args().next(); word != null; word = call.args().next()) {
      if (word.equals("--user")) {
        userId = user(call.args());
      } else if (packageName == null) {
        packageName = word;
      } else {
        throw new Misuse("Unsupported argument: " + word);
      }
    }
    binder.resetAllModes(userId, packageName);
    call.out()
        .println(
            "Reset all modes for: "
                + (userId == UserHandle.USER_ALL ? "all users" : "user " + userId)
                + ", "
                + (packageName == null ? "all packages" : "package " + packageName));
  }

  private void startOrStop(ShellCall call, boolean start) {
    Target target = target(call.args(), true);
    Attribution accessor =
        Attribution.of(target.uid(), required(target.packageName(), "Package name"), target.tag());
    if (start) {
      binder.startOperation(shellToken, target.op(), accessor, true);
    } else {
      binder.finishOperation(shellToken, target.op(), accessor);
    }
  }

  /** Reads options, a package or uid, and an op, in any order up to the op. */
  private Target target(ShellArguments args, boolean needsOp) {
    int userId = UserHandle.USER_SYSTEM;
    boolean uidMode = false;
    String tag = null;
    List<String> operands = new ArrayList<>();
    while (operands.size() < 2 && args.peek() != null) {
      String word = args.nextRequired();
      switch (word) {
        case "--user" -> userId = user(args);
        case "--uid" -> uidMode = true;
        case "--attribution" -> tag = args.nextRequired();
        default -> operands.add(word);
      }
    }
    String name = required(operands.isEmpty() ? null : operands.get(0), "Package name");
    int op =
        operands.size() > 1 || needsOp
            ? opNamed(required(operands.size() > 1 ? operands.get(1) : null, "Operation"))
            : OP_NONE;
    if (NUMBER.matcher(name).matches()) {
      return new Target(Integer.parseInt(name), null, true, op, tag);
    }
    Matcher named = NAMED_UID.matcher(name);
    if (named.matches()) {
      int appId =
          Integer.parseInt(named.group(3))
              + (named.group(2).equals("a") ? Process.FIRST_APPLICATION_UID : 0);
      return new Target(
          UserHandle.getUid(Integer.parseInt(named.group(1)), appId), null, true, op, tag);
    }
    int uid =
        Ops.uidOfFixedName(name) >= 0
            ? Ops.uidOfFixedName(name)
            : service.packages().uidOf(name, userId);
    if (uid < 0) {
      throw new Misuse("No UID for " + name + " in user " + userId);
    }
    return new Target(uid, name, uidMode, op, tag);
  }

  private static int user(ShellArguments args) {
    int userId = args.nextUser();
    return userId == UserHandle.USER_CURRENT ? UserHandle.USER_SYSTEM : userId;
  }

  /** An op's code from its public string, code or short name. A code may be out of range (O8). */
  static int opNamed(String word) {
    Op op =
        word.startsWith("android:")
            ? PlatformTables.opWithPublicName(word)
            : PlatformTables.opNamed(word);
    if (op != null) {
      return op.code();
    }
    if (!isCode(word)) {
      throw new Misuse("Unknown operation string: " + word);
    }
    return Integer.parseInt(word);
  }

  static int modeNamed(String word) {
    if (PlatformTables.MODE_NAMES.contains(word)) {
      return PlatformTables.MODE_NAMES.indexOf(word);
    }
    if (!isCode(word)) {
      throw new Misuse("Mode " + word + " is not valid");
    }
    return Integer.parseInt(word);
  }

  private static boolean isCode(String word) {
    return NUMBER.matcher(word).matches() && !word.startsWith("-");
  }

  private static String required(@Nullable String word, String what) {
    if (word == null) {
      throw new Misuse(what + " not specified.");
    }
    return word;
  }
}
