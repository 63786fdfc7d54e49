package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.Journal;
import dev.bindersim.testkit.internal.device.LogEntry;
import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** {@code logcat}. */
final class LogcatCommand implements ShellCommand.Action {
  /** A follower polls, since it must also notice that nobody reads it any more. */
  private static final long POLL_MILLIS = 50;

  private static final List<String> BUFFERS =
      List.of("all", "crash", "default", "events", "kernel", "main", "radio", "security", "system");

  private final Options options;
  private final LogFormat format;
  private final Predicate<LogEntry> wanted;
  private final UnaryOperator<List<LogEntry>> backlog;
  private final int limit;

  private LogcatCommand(Invocation invocation) {
    options =
        invocation.options(
            "-c --clear -d -s",
            "-b --buffer -e --regex -m --max-count -t -T -v --format --pid --uid");
    format = new LogFormat(options.values("-v", "--format"));
    wanted = inBuffers().and(ofProcess()).and(matchingMessage());
    backlog = options.value("-t", "-T").map(LogcatCommand::recent).orElse(entries -> entries);
    limit =
        options
            .value("-m", "--max-count")
            .map(count -> Options.number("-m", count, 1, Integer.MAX_VALUE))
            .orElse(Integer.MAX_VALUE);
    // Parsed now for its errors; which filter applies also depends on the session.
    var unused = new LogFilter(options.operands());
  }

  static ShellCommand command() {
    return ShellCommand.of(
        "logcat [-d] [-c] [-s] [-v FORMAT] [-b BUFFER] [-t COUNT] [-T COUNT] [-e REGEX] [-m COUNT]"
            + " [--pid PID] [--uid UIDS] [TAG:PRIORITY]...",
        """
        Prints the log, and follows it unless -d or -t is given.
        In a scenario it never follows. -c clears it; -s silences the tags that are not named.
        FORMAT is brief, long, process, raw, tag, thread, threadtime or time.""",
        LogcatCommand::new);
  }

  @Override
  public int run(ShellCall call) throws IOException, InterruptedException {
    Journal<LogEntry> log = call.device().log();
    if (options.has("-c", "--clear")) {
      log.clear();
      return 0;
    }
    LogFilter filter = filter(call);
    boolean follow = call.streams().live() && !options.has("-d", "-t");
    List<LogEntry> entries = log.all();
    long last = entries.isEmpty() ? 0 : entries.get(entries.size() - 1).sequence();
    entries = backlog.apply(entries);
    int printed = 0;
    boolean up = true;
    while (true) {
      for (LogEntry entry : entries) {
        last = Math.max(last, entry.sequence());
        if (wanted.test(entry) && filter.admits(entry.tag(), entry.priority())) {
          if (printed == 0 && !options.has("-b", "--buffer")) {
            call.print("--------- beginning of main");
          }
          call.print(format.format(entry));
          if (++printed == limit) {
            return 0;
          }
        }
      }
      if (!follow || !up) {
        return 0;
      }
      call.streams().out().flush();
      Thread.sleep(POLL_MILLIS);
      up = call.device().isAlive();
      entries = log.since(last);
    }
  }

  private LogFilter filter(ShellCall call) {
    List<String> expressions = new ArrayList<>(options.has("-s") ? List.of("*:S") : List.of());
    expressions.addAll(options.operands());
    String inherited = call.session().variables().get("ANDROID_LOG_TAGS");
    if (options.operands().isEmpty() && inherited != null) {
      // adb 29 quotes the value twice, so one pair of quotes arrives as text.
      expressions.add(inherited.replace("'", ""));
    }
    return new LogFilter(expressions);
  }

  /** The device has one log, which stands for main and system; crash is the uncaught exceptions. */
  private Predicate<LogEntry> inBuffers() {
    List<String> names = List.of(String.join(",", options.values("-b", "--buffer")).split(","));
    Predicate<LogEntry> selected = entry -> false;
    for (String name : names) {
      if (!name.isEmpty() && !BUFFERS.contains(name)) {
        throw new UsageException("Unknown -b buffer '" + name + "'; there are " + BUFFERS);
      }
      if (List.of("", "all", "default", "main", "system").contains(name)) {
        selected = entry -> true;
      } else if (name.equals("crash")) {
        selected =
            selected.or(entry -> entry.tag().equals("AndroidRuntime") && entry.priority() > 5);
      }
    }
    return selected;
  }

  private Predicate<LogEntry> ofProcess() {
    List<Integer> pids = numbers("--pid");
    List<Integer> uids = numbers("--uid");
    return entry ->
        (pids.isEmpty() || pids.contains(entry.pid()))
            && (uids.isEmpty() || uids.contains(entry.uid()));
  }

  private List<Integer> numbers(String option) {
    return options.values(option).stream()
        .flatMap(list -> List.of(list.split(",", -1)).stream())
        .map(number -> Options.number(option, number, 0, Integer.MAX_VALUE))
        .toList();
  }

  private Predicate<LogEntry> matchingMessage() {
    Optional<String> regex = options.value("-e", "--regex");
    try {
      Pattern pattern = Pattern.compile(regex.orElse(""));
      return entry -> pattern.matcher(entry.message()).find();
    } catch (PatternSyntaxException e) {
      throw new UsageException("bad pattern '" + e.getPattern() + "': " + e.getDescription());
    }
  }

  /** The last so many entries, or those since a time. */
  private static UnaryOperator<List<LogEntry>> recent(String since) {
    if (since.matches("\\d{1,9}")) {
      int count = Integer.parseInt(since);
      return entries -> entries.subList(Math.max(0, entries.size() - count), entries.size());
    }
    long millis = epochMillis(since);
    return entries -> entries.stream().filter(entry -> entry.wallMillis() >= millis).toList();
  }

  private static long epochMillis(String time) {
    if (time.matches("\\d{1,12}\\.\\d+")) {
      return Math.round(Double.parseDouble(time) * 1000);
    }
    ZoneId zone = ZoneId.systemDefault();
    String dated = time.matches("\\d\\d-.*") ? Year.now(zone) + "-" + time : time;
    try {
      return LocalDateTime.parse(dated.replace(' ', 'T')).atZone(zone).toInstant().toEpochMilli();
    } catch (DateTimeParseException | ArithmeticException e) {
      throw new UsageException(
          "'" + time + "' is neither a count nor a time as MM-DD hh:mm:ss.mmm");
    }
  }
}
