package dev.bindersim.server.internal.am;

import android.content.pm.ProviderInfo;
import android.os.IBinder;
import dev.bindersim.sdk.internal.am.ExitRecord;
import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.ShellCommands;
import java.io.PrintStream;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code dumpsys activity providers}, {@code exit-info} and {@code processes} (D44-D46). */
final class ActivityManagerDumps {
  private final ActivityManagerService am;

  ActivityManagerDumps(ActivityManagerService am) {
    this.am = am;
  }

  void register(ShellCommands shell) {
    register(shell, "providers", this::providers);
    register(shell, "prov", this::providers);
    register(shell, "exit-info", this::exits);
    register(shell, "processes", this::processes);
    register(shell, "p", this::processes);
    shell.register("dumpsys activity", this::overview);
  }

  private int overview(ShellCall call) {
    String section = call.args().next();
    if (section != null) {
      call.out().println("Bad activity command, or no activities match: " + section);
      call.out()
          .println("Sections: " + String.join(", ", am.services.shell().after("dumpsys activity")));
      return 1;
    }
    if (am.services.permissions().checkDumpPermission(ActivityManagerService.TAG, call.out())) {
      synchronized (am.lock()) {
        providers(call.out(), name -> true);
        call.out().println();
        processes(call.out(), name -> true);
      }
    }
    return 0;
  }

  /** Each takes an optional package to limit it to. */
  private void register(
      ShellCommands shell, String section, BiConsumer<PrintStream, Predicate<String>> dump) {
    shell.register(
        "dumpsys activity " + section,
        call -> {
          if (am.services
              .permissions()
              .checkDumpPermission(ActivityManagerService.TAG, call.out())) {
            String only = call.args().next();
            synchronized (am.lock()) {
              dump.accept(call.out(), name -> only == null || only.equals(name));
            }
          }
          return 0;
        });
  }

  private void providers(PrintStream out, Predicate<String> packages) {
    // Single-user providers come first, then each user's.
    Map<Integer, List<ProviderRecord>> groups = new TreeMap<>();
    for (ProviderRecord provider : am.providers.all()) {
      if (packages.test(provider.info().packageName)) {
        groups
            .computeIfAbsent(provider.singleton ? -1 : provider.userId, unused -> new ArrayList<>())
            .add(provider);
      }
    }
    Map<String, List<String>> sections = new LinkedHashMap<>();
    groups.forEach(
        (user, providers) ->
            sections.put(
                "Published "
                    + (user < 0 ? "single-user" : "user " + user)
                    + " content providers (by class):",
                providers.stream().flatMap(provider -> describe(provider).stream()).toList()));
    groups.forEach(
        (user, providers) ->
            sections.put(
                (user < 0 ? "Single-user" : "User " + user) + " authority to provider mappings:",
                providers.stream().flatMap(this::mappings).toList()));
    sections.put("Launching content providers:", launching(packages));
    sections.values().removeIf(List::isEmpty);

    out.println("ACTIVITY MANAGER CONTENT PROVIDERS (dumpsys activity providers)");
    if (sections.isEmpty()) {
      out.println("  (nothing)");
    }
    String gap = "";
    for (Map.Entry<String, List<String>> section : sections.entrySet()) {
      out.println(gap + "  " + section.getKey());
      section.getValue().forEach(line -> out.println("  " + line));
      gap = "\n";
    }
  }

  private static List<String> describe(ProviderRecord provider) {
    ProviderInfo info = provider.info();
    List<String> lines = new ArrayList<>();
    lines.add("* " + provider);
    lines.add("  package=" + info.packageName + " process=" + info.processName);
    lines.add("  proc=" + provider.host);
    if (provider.launchingIn != null) {
      lines.add("  launchingApp=" + provider.launchingIn);
    }
    lines.add("  uid=" + provider.uid() + " provider=" + proxy(provider.binder));
    if (provider.singleton) {
      lines.add("  singleton=true");
    }
    lines.add("  authority=" + info.authority);
    if (info.isSyncable || info.multiprocess || info.initOrder != 0) {
      lines.add(
          "  isSyncable="
              + info.isSyncable
              + " multiprocess="
              + info.multiprocess
              + " initOrder="
              + info.initOrder);
    }
    ExternalReferences externals = provider.externals;
    if (externals.any()) {
      lines.add(
          "  externals:"
              + (externals.tokens() > 0 ? " w/token=" + externals.tokens() : "")
              + (externals.withoutToken() > 0 ? " notoken=" + externals.withoutToken() : ""));
    }
    if (!provider.connections.isEmpty()) {
      lines.add("  Connections:");
      provider.connections.values().forEach(each -> lines.add("    -> " + each.toClientString()));
    }
    return lines;
  }

  private static String proxy(@Nullable IBinder binder) {
    return binder == null
        ? "null"
        : "android.content.ContentProviderProxy@"
            + Integer.toHexString(System.identityHashCode(binder));
  }

  private Stream<String> mappings(ProviderRecord provider) {
    boolean known = provider.host != null || am.providers.launching.contains(provider);
    return (known ? provider.authorities() : List.<String>of())
        .stream().map(authority -> authority + ": " + provider.toShortString());
  }

  private List<String> launching(Predicate<String> packages) {
    List<ProviderRecord> launching = List.copyOf(am.providers.launching);
    List<String> lines = new ArrayList<>();
    for (int i = launching.size() - 1; i >= 0; i--) {
      if (packages.test(launching.get(i).info().packageName)) {
        lines.add("Launching #" + i + ": " + launching.get(i));
      }
    }
    return lines;
  }

  private void exits(PrintStream out, Predicate<String> packages) {
    out.println("ACTIVITY MANAGER PROCESS EXIT INFO (dumpsys activity exit-info)");
    out.println(
        "Last Timestamp of Persistence Into Persistent Storage: " + time(am.exits.savedAtMillis()));
    String lastPackage = null;
    for (ExitHistory.Owner owner : am.exits.history().owners()) {
      if (!packages.test(owner.packageName())) {
        continue;
      }
      if (!owner.packageName().equals(lastPackage)) {
        lastPackage = owner.packageName();
        out.println("  package: " + lastPackage);
      }
      out.println("    Historical Process Exit for uid=" + owner.uid());
      List<ExitRecord> exits = am.exits.history().of(owner);
      for (int i = 0; i < exits.size(); i++) {
        out.println("        ApplicationExitInfo #" + i + ":");
        ExitRecord exit = exits.get(i);
        exit.describe(time(exit.timestampMillis()))
            .forEach(line -> out.println("          " + line));
      }
    }
  }

  private static String time(long millis) {
    return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT)
        .format(Instant.ofEpochMilli(millis).atZone(ZoneId.systemDefault()));
  }

  /** Android's list by importance, least important last, and each uid's state. */
  private void processes(PrintStream out, Predicate<String> packages) {
    List<ProcessRecord> processes =
        am.table.attached().stream()
            .filter(process -> process.packages.stream().anyMatch(packages))
            .sorted(Comparator.comparingInt(ProcessRecord::adj))
            .toList();
    out.println("ACTIVITY MANAGER RUNNING PROCESSES (dumpsys activity processes)");
    if (processes.isEmpty()) {
      out.println("  (nothing)");
      return;
    }
    out.println("  Process LRU list (sorted by oom_adj, " + processes.size() + " total):");
    for (int i = 0; i < processes.size(); i++) {
      ProcessRecord process = processes.get(i);
      out.println(
          String.format(
              Locale.ROOT,
              "    %s #%2d: %-6s %s %s (%s)",
              process.persistent ? "PERS" : "Proc",
              i,
              Adj.label(process.adj()),
              process.state().label(),
              process.toShortString(),
              process.importance.explain()));
    }
    out.println();
    out.println("  UID states:");
    processes.stream()
        .map(ProcessRecord::uid)
        .distinct()
        .sorted()
        .forEachOrdered(
            uid -> out.println("    UID " + uid + ": " + am.uidState(uid).label().strip()));
  }
}
