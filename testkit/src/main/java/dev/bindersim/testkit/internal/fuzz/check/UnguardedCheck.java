package dev.bindersim.testkit.internal.fuzz.check;

import static java.util.Objects.requireNonNull;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.fuzz.view.Command;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.FileTree;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import dev.bindersim.testkit.internal.fuzz.view.Statement;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code unguarded}: a call by somebody who may not write changes the app's tables or files. What
 * an app does to set itself up, its caches, and its own records of reads and refusals do not count.
 */
final class UnguardedCheck implements Check {
  private static final Pattern NOT_DATA =
      Pattern.compile(
          "(cache|code_cache|databases)/.*|.*(\\.(db|sqlite|log|lock)|-(wal|shm|journal))");
  private static final int MIN_TEXT = 4;

  private final Scene scene;
  private final WriteAccess access;
  private final ServedTables served;

  /** The operations that each process has been through, and so has set itself up for. */
  private final Map<DeviceProcess, Set<String>> warm = new HashMap<>();

  private Map<String, Integer> filesBefore = Map.of();

  UnguardedCheck(Scene scene, WriteAccess access, ServedTables served) {
    this.scene = scene;
    this.access = access;
    this.served = served;
  }

  static Finding finding(Provider provider, ContentCall call, String change, List<String> lines) {
    return new Finding(
        Kind.UNGUARDED,
        provider.component() + " " + call.operation(),
        "%s may not write to %s, but %s: %s"
            .formatted(call.caller(), provider.component(), change, call.line()),
        "",
        lines);
  }

  @Override
  public void before(Command command, @Nullable ContentCall call) {
    filesBefore = suspected(call).map(it -> files(it, requireNonNull(call))).orElse(Map.of());
  }

  @Override
  public void after(Step step) {
    ContentCall call = step.call();
    Provider provider = scene.apps().codeBehind(call).orElse(null);
    if (call == null || provider == null || step.command().background() || step.deaths() > 0) {
      return;
    }
    warm.keySet().removeIf(process -> !process.alive());
    DeviceProcess host = step.running(provider.process()).orElse(null);
    boolean first =
        host == null || warm.computeIfAbsent(host, unused -> new HashSet<>()).add(call.operation());
    if (suspected(call).isEmpty()) {
      return;
    }
    Optional<String> fileChange =
        host == null ? Optional.empty() : fileChange(step, call, provider, first);
    List<String> tables = changedTables(step, call, provider, first);
    if ((fileChange.isEmpty() && tables.isEmpty()) || access.mayWrite(call, provider)) {
      return;
    }
    boolean deliberate = step.status() == 0 && (call.is("call") || call.writes());
    tables.stream()
        .filter(table -> deliberate || served.isKnownServed(provider, table))
        .map(table -> "changed the table " + table)
        .findFirst()
        .or(() -> fileChange)
        .ifPresent(change -> scene.report(finding(provider, call, change, List.of())));
  }

  /** Android itself judges a write, unless its path only looks different from a guarded one. */
  private Optional<Provider> suspected(@Nullable ContentCall call) {
    return scene
        .apps()
        .codeBehind(call)
        .filter(
            provider ->
                call != null
                    && (!call.writes() || call.path().endsWith("/"))
                    && scene.apps().isForeign(call, provider)
                    && access.isGuarded(call, provider));
  }

  private List<String> changedTables(
      Step step, ContentCall call, Provider provider, boolean first) {
    int appId = scene.apps().ownerOf(provider).appId();
    return step.statements().stream()
        .filter(it -> it.uid() == appId && it.phase().matches("call|later"))
        // The first rows of a process may be defaults that any caller would have set off.
        .filter(it -> !first || !it.verb().matches("insert|replace") || carries(call, it))
        .flatMap(it -> it.changed().stream())
        .distinct()
        .toList();
  }

  private static boolean carries(ContentCall call, Statement statement) {
    return call.data().stream()
        .anyMatch(
            text ->
                text.length() >= MIN_TEXT
                    && (statement.arguments().contains(text) || statement.sql().contains(text)));
  }

  private Optional<String> fileChange(
      Step step, ContentCall call, Provider provider, boolean first) {
    Map<String, Integer> now = files(provider, call);
    Set<String> names = new TreeSet<>(now.keySet());
    names.addAll(filesBefore.keySet());
    names.removeIf(name -> Objects.equals(now.get(name), filesBefore.get(name)));
    boolean deliberate = step.status() == 0 && (call.is("call") || call.writes());
    for (String name : names) {
      Path file = scene.apps().dataFolder(provider.owner()).resolve(name);
      boolean existed = filesBefore.containsKey(name);
      if (existed && FileTree.content(file).isEmpty()) {
        return Optional.of((now.containsKey(name) ? "emptied " : "deleted ") + name);
      }
      boolean holdsCallersText =
          step.status() == 0
              && call.data().stream()
                  .anyMatch(text -> text.length() >= MIN_TEXT && FileTree.holds(file, text));
      if (holdsCallersText || (deliberate && (existed || !first))) {
        return Optional.of((existed ? "changed " : "created ") + name);
      }
    }
    return Optional.empty();
  }

  /** A hash of each file of the app's data; for queries, which are many, only of its length. */
  private Map<String, Integer> files(Provider provider, ContentCall call) {
    Path folder = scene.apps().dataFolder(provider.owner());
    Map<String, Integer> hashes = new HashMap<>();
    for (Path file : FileTree.under(folder)) {
      String name = folder.relativize(file).toString();
      if (NOT_DATA.matcher(name).matches()) {
        continue;
      }
      if (call.is("query", "gettype")) {
        hashes.put(name, Long.hashCode(file.toFile().length()));
        continue;
      }
      String content = FileTree.content(file);
      if (!content.startsWith("SQLite format 3")) {
        hashes.put(name, content.hashCode());
      }
    }
    return hashes;
  }
}
