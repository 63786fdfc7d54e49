package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.LogEntry;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** logcat's {@code -v}: one layout, and any number of modifiers. */
public final class LogFormat {
  private static final List<String> LAYOUTS =
      List.of("brief", "long", "process", "raw", "tag", "thread", "threadtime", "time");
  private static final List<String> MODIFIERS =
      List.of("color", "epoch", "nsec", "printable", "uid", "usec", "UTC", "year", "zone");

  private final Set<String> modifiers = new HashSet<>();
  private final String layout;
  private final DateTimeFormatter clock;

  /** Reads the values of {@code -v}; with none, the layout is {@code threadtime}. */
  public LogFormat(List<String> specifications) {
    String chosen = "threadtime";
    for (String word : String.join(",", specifications).split(",")) {
      if (LAYOUTS.contains(word)) {
        chosen = word;
      } else if (MODIFIERS.contains(word)) {
        modifiers.add(word);
      } else if (!word.isEmpty()) {
        throw new UsageException(
            "Invalid parameter '" + word + "' to -v; use " + LAYOUTS + " and " + MODIFIERS);
      }
    }
    layout = chosen;
    boolean utc = modifiers.contains("UTC");
    String pattern =
        (modifiers.contains("year") ? "yyyy-" : "")
            + "MM-dd HH:mm:ss."
            + "S".repeat(fractionDigits())
            + (utc || modifiers.contains("zone") ? " Z" : "");
    clock =
        DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
            .withZone(utc ? ZoneOffset.UTC : ZoneId.systemDefault());
  }

  /** The entry's lines. Each line of a message gets the prefix, so none can pass for an entry. */
  public String format(LogEntry entry) {
    String tag = Palette.visible(entry.tag()).replace("\n", "\\n");
    String message = Palette.visible(entry.message());
    String text;
    if (layout.equals("long")) {
      text = prefix(entry, tag) + "\n" + message.stripTrailing() + "\n";
    } else {
      String prefix = prefix(entry, tag);
      String suffix = layout.equals("process") ? "  (" + tag + ")" : "";
      text =
          message.isEmpty()
              ? prefix + suffix
              : message.lines().collect(Collectors.joining(suffix + "\n" + prefix, prefix, suffix));
    }
    return modifiers.contains("color") ? "\033[" + colour(entry) + "m" + text + "\033[0m" : text;
  }

  private String prefix(LogEntry entry, String tag) {
    String pattern =
        switch (layout) {
          case "brief" -> "%2$c/%3$-8s(%4$s%5$5d): ";
          case "long" -> "[ %1$s %4$s%5$5d:%6$5d %2$c/%3$-8s ]";
          case "process" -> "%2$c(%4$s%5$5d) ";
          case "raw" -> "";
          case "tag" -> "%2$c/%3$-8s: ";
          case "thread" -> "%2$c(%4$s%5$5d:%6$5d) ";
          case "time" -> "%1$s %2$c/%3$-8s(%4$s%5$5d): ";
          default -> "%1$s %4$s%5$5d %6$5d %2$c %3$-8s: ";
        };
    return String.format(
        Locale.ROOT,
        pattern,
        time(entry),
        entry.level(),
        tag,
        uid(entry),
        entry.pid(),
        entry.tid());
  }

  private String time(LogEntry entry) {
    long millis = entry.wallMillis();
    return modifiers.contains("epoch")
        ? String.format(Locale.ROOT, "%19d.%03d", millis / 1000, millis % 1000)
            + "0".repeat(fractionDigits() - 3)
        : clock.format(Instant.ofEpochMilli(millis));
  }

  /** A name is shown only if it fits the column. */
  private String uid(LogEntry entry) {
    if (!modifiers.contains("uid")) {
      return "";
    }
    String name = Uids.name(entry.uid());
    String shown = name.length() <= 5 && !name.contains("_") ? name : "" + entry.uid();
    return String.format(Locale.ROOT, "%5s", shown) + (layout.equals("threadtime") ? " " : ":");
  }

  private int fractionDigits() {
    if (modifiers.contains("nsec")) {
      return 9;
    }
    return modifiers.contains("usec") ? 6 : 3;
  }

  private static int colour(LogEntry entry) {
    return switch (entry.priority()) {
      case 3 -> 34;
      case 4 -> 32;
      case 5 -> 33;
      case 6, 7 -> 31;
      default -> 39;
    };
  }
}
