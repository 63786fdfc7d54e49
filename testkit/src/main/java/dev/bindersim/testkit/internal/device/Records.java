package dev.bindersim.testkit.internal.device;

import dev.bindersim.proto.internal.ExitRecord;
import dev.bindersim.proto.internal.Explanation;
import dev.bindersim.proto.internal.LogRecord;
import dev.bindersim.proto.internal.Observation;
import dev.bindersim.proto.internal.TraceRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a device's processes tell of themselves. It outlasts a reboot. Needs the device's lock.
 */
final class Records {
  private static final int LOG_CHARS = 4 << 20;
  private static final int LOG_ENTRY_OVERHEAD = 64;
  private static final int ERROR_PRIORITY = 6;
  private static final int MAX_EXITS = 10_000;

  /** A record may be corrected while its death is being handled, so only among the latest. */
  private static final int CORRECTABLE_EXITS = 64;

  final Journal<LogEntry> log =
      new Journal<>(LOG_CHARS, entry -> entry.message().length() + LOG_ENTRY_OVERHEAD);
  final Journal<String> events = new Journal<>(100_000, event -> 1);
  final Journal<Explained> explanations = new Journal<>(1_000, explained -> 1);
  final Journal<TraceEvent> trace = new Journal<>(200_000, event -> 1);

  final Journal<Observed> observations = new Journal<>(20_000, observed -> 1);

  private final Clock clock;
  private final List<ExitEntry> exits = new ArrayList<>();

  /** The latest processes, dead ones included, oldest first. */
  private final Map<Integer, String> namesByPid = new LinkedHashMap<>();

  private int exitsTaken;
  boolean tracing;
  boolean watching;
  boolean coverage;

  Records(Clock clock, boolean tracing) {
    this.clock = clock;
    this.tracing = tracing;
  }

  void started(DeviceProcess process) {
    namesByPid.remove(process.pid());
    namesByPid.put(process.pid(), process.listedName());
    if (namesByPid.size() > MAX_EXITS) {
      namesByPid.remove(namesByPid.keySet().iterator().next());
    }
    trace(process, "start", process.name(), "role", process.role().name());
  }

  void log(DeviceProcess from, LogRecord line) {
    log.add(
        sequence ->
            new LogEntry(
                sequence,
                clock.wallMillis(),
                from.pid(),
                line.getThread(),
                from.uid(),
                line.getPriority(),
                line.getTag(),
                line.getMessage()));
  }

  /** Logs what the JVM itself printed, which an app's code never sees. */
  void jvmOutput(DeviceProcess from, String text) {
    if (!text.isBlank()) {
      log(
          from,
          LogRecord.newBuilder()
              .setPriority(ERROR_PRIORITY)
              .setTag("jvm")
              .setMessage(text.strip())
              .setThread(from.pid())
              .build());
    }
  }

  void observation(DeviceProcess from, Observation fact) {
    observations.add(unused -> new Observed(from, fact.getKind(), fact.getFieldsList()));
  }

  void event(DeviceProcess from, String line) {
    events.add(unused -> from.listedName() + " " + line);
  }

  void explanation(DeviceProcess from, Explanation explanation) {
    String subject = namesByPid.getOrDefault(explanation.getSubjectPid(), from.listedName());
    explanations.add(
        sequence -> new Explained(sequence, from.listedName(), from.pid(), subject, explanation));
    trace(
        from,
        "explanation",
        explanation.getSummary(),
        "outcome",
        explanation.getOutcome(),
        "sequence",
        Long.toString(explanations.lastSequence()));
  }

  void exit(ExitRecord record) {
    ExitEntry entry =
        new ExitEntry(
            record.getPid(),
            record.getProcess(),
            record.getUid(),
            record.getReason(),
            record.hasDescription() ? record.getDescription() : null);
    for (int i = exits.size() - 1; i >= Math.max(0, exits.size() - CORRECTABLE_EXITS); i--) {
      if (exits.get(i).pid() == entry.pid() && exits.get(i).process().equals(entry.process())) {
        exits.set(i, entry);
        return;
      }
    }
    exits.add(entry);
    if (exits.size() > MAX_EXITS) {
      exits.remove(0);
      exitsTaken = Math.max(exitsTaken - 1, 0);
    }
  }

  List<ExitEntry> exits() {
    return List.copyOf(exits);
  }

  List<ExitEntry> takeExits() {
    List<ExitEntry> fresh = List.copyOf(exits.subList(exitsTaken, exits.size()));
    exitsTaken = exits.size();
    return fresh;
  }

  /** An event that the launcher itself saw. */
  void trace(DeviceProcess process, String kind, String text, String... details) {
    if (tracing) {
      trace(
          process,
          TraceRecord.newBuilder()
              .setKind(kind)
              .setText(text)
              .addAllDetails(List.of(details))
              .setNanos(System.nanoTime())
              .setThread(process.pid())
              .build());
    }
  }

  void trace(DeviceProcess from, TraceRecord record) {
    Map<String, String> details = new HashMap<>();
    for (int i = 0; i + 1 < record.getDetailsCount(); i += 2) {
      // Keys and most values repeat, and a cluster keeps a trace for each of its devices.
      details.put(record.getDetails(i).intern(), record.getDetails(i + 1).intern());
    }
    trace.add(
        unused ->
            new TraceEvent(
                record.getNanos(),
                clock.uptimeMillis(),
                from.serial(),
                from.pid(),
                from.uid(),
                from.listedName(),
                record.getThread(),
                record.getKind().intern(),
                record.getText().intern(),
                Map.copyOf(details)));
  }

  /** The errors that one process logged last, to show beside its failure. */
  String lastWords(DeviceProcess process) {
    List<String> lines =
        log.all().stream()
            .filter(entry -> entry.pid() == process.pid() && entry.priority() >= ERROR_PRIORITY)
            .map(
                entry ->
                    "  "
                        + entry.level()
                        + " "
                        + entry.tag()
                        + ": "
                        + entry.message().strip().replace("\n", "\n    "))
            .toList();
    return lines.isEmpty()
        ? ""
        : " Its log:\n"
            + String.join("\n", lines.subList(Math.max(0, lines.size() - 3), lines.size()));
  }
}
