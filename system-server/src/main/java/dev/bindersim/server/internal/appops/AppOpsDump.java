package dev.bindersim.server.internal.appops;

import static android.app.AppOpsManager.modeToName;
import static android.app.AppOpsManager.opToName;

import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.process.DeviceClock;
import dev.bindersim.server.internal.ShellArguments;
import java.io.PrintStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One run of {@code dumpsys appops [--package NAME] [--op OP] [--mode MODE]}. */
final class AppOpsDump {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final Map<Integer, String> ROLES =
      Map.of(
          OpEntry.SELF,
          "s",
          OpEntry.TRUSTED_PROXY,
          "tp",
          OpEntry.UNTRUSTED_PROXY,
          "up",
          OpEntry.TRUSTED_PROXIED,
          "tpd",
          OpEntry.UNTRUSTED_PROXIED,
          "upd");

  private final AppOpsService service;
  private final PrintStream out;
  private final List<String> lines = new ArrayList<>();
  private final long now = DeviceClock.currentTimeMillis();
  private @Nullable String onlyPackage;
  private int onlyOp = -1;
  private int onlyMode = -1;

  AppOpsDump(AppOpsService service, PrintStream out) {
    this.service = service;
    this.out = out;
  }

  int run(ShellArguments args) {
    if (!service.permissions().checkDumpPermission("AppOps", out)) {
      return 0;
    }
    try {
      readOptions(args);
    } catch (AppOpsCommands.Misuse e) {
      out.println(e.getMessage());
      return 1;
    }
    lines.add("Current AppOps Service state:");
    service
        .ledger()
        .read((table, running) -> table.uids().forEach(uid -> addUid(uid, table, running)));
    lines.forEach(out::println);
    return 0;
  }

  private void readOptions(ShellArguments args) {
    for (String word = args.next(); word != null; word = args.next()) {
      switch (word) {
        case "--op" -> onlyOp = AppOpsCommands.opNamed(args.nextRequired());
        case "--mode" -> onlyMode = AppOpsCommands.modeNamed(args.nextRequired());
        case "--package" -> onlyPackage = args.nextRequired();
        case "-a" -> {}
        default ->
            throw new AppOpsCommands.Misuse(
                (word.startsWith("-") ? "Unknown option: " : "Unknown command: ") + word);
      }
    }
    if (onlyPackage != null && service.packages().find(onlyPackage) == null) {
      throw new AppOpsCommands.Misuse("Unknown package: " + onlyPackage);
    }
  }

  private void addUid(int uid, OpTable table, RunningOps running) {
    if (onlyPackage != null
        && (uid == Process.ROOT_UID || !Ops.belongs(onlyPackage, uid, service.packages()))) {
      return;
    }
    int start = lines.size();
    table
        .uidModes(uid)
        .forEach(
            (code, mode) -> {
              if (isWanted(code, mode)) {
                lines.add("      " + opToName(code) + ": mode=" + modeToName(mode));
              }
            });
    table
        .packages(uid)
        .forEach(
            (name, entries) -> {
              int packageStart = lines.size();
              entries.forEach(
                  (code, entry) -> {
                    if (isWanted(code, entry.mode())
                        && (onlyPackage == null || onlyPackage.equals(name))) {
                      addEntry(code, entry, entries, running.isRunning(code, uid, name));
                    }
                  });
              headIfAny(packageStart, List.of("    Package " + name + ":"));
            });
    UidState state = service.ledger().uidStates().of(uid);
    headIfAny(
        start,
        List.of(
            "  Uid " + UserHandle.formatUid(uid) + ":",
            "    state=" + UidState.shortName(state.level()),
            "    capability="
                + letter(state, UidState.LOCATION, "L")
                + letter(state, UidState.CAMERA, "C")
                + letter(state, UidState.MICROPHONE, "M")
                + "-"));
  }

  private void addEntry(int code, OpEntry entry, Map<Integer, OpEntry> siblings, boolean running) {
    PlatformTables.Op switchOp = Ops.switchOf(code);
    OpEntry switchEntry = siblings.get(switchOp.code());
    String viaSwitch =
        switchOp.code() == code
            ? ""
            : " / switch "
                + switchOp.name()
                + "="
                + modeToName(switchEntry == null ? switchOp.defaultMode() : switchEntry.mode());
    lines.add("      " + opToName(code) + " (" + modeToName(entry.mode()) + viaSwitch + "): ");
    Map<String, List<String>> byTag = new TreeMap<>();
    entry
        .histories()
        .forEach(
            (when, history) ->
                byTag
                    .computeIfAbsent(String.valueOf(when.tag()), tag -> new ArrayList<>())
                    .addAll(describe(when, history)));
    byTag.forEach(
        (tag, records) -> {
          lines.add("        " + tag + "=[");
          records.forEach(record -> lines.add("          " + record));
          if (running) {
            lines.add(
                "          Running start at: "
                    + DurationText.format(now - entry.latest(null).accessTime()));
          }
          lines.add("        ]");
        });
  }

  private List<String> describe(OpEntry.Circumstance when, OpEntry.History history) {
    String key =
        "["
            + UidState.shortName(when.uidLevel())
            + "-"
            + ROLES.getOrDefault(when.role(), "unknown")
            + "]";
    Attribution proxy = history.proxy();
    String via =
        proxy == null
            ? ""
            : " proxy[uid="
                + proxy.uid()
                + ", pkg="
                + proxy.packageName()
                + ", attributionTag="
                + proxy.tag()
                + "]";
    List<String> records = new ArrayList<>();
    if (history.accessTime() != OpEntry.NEVER) {
      String duration =
          history.duration() > 0 ? " duration=" + DurationText.format(history.duration()) : "";
      records.add("Access: " + key + " " + moment(history.accessTime()) + duration + via);
    }
    if (history.rejectTime() != OpEntry.NEVER) {
      records.add("Reject: " + key + moment(history.rejectTime()) + via);
    }
    return records;
  }

  private String moment(long time) {
    return TIME.format(Instant.ofEpochMilli(time)) + " (" + DurationText.format(time - now) + ")";
  }

  private boolean isWanted(int code, int mode) {
    return (onlyOp < 0 || onlyOp == code) && (onlyMode < 0 || onlyMode == mode);
  }

  private void headIfAny(int start, List<String> heading) {
    if (lines.size() > start) {
      lines.addAll(start, heading);
    }
  }

  private static String letter(UidState state, int capability, String letter) {
    return (state.capabilities() & capability) != 0 ? letter : "-";
  }
}
