package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** {@code ps} (R65). It always lists the whole device, as {@code ps -A} does. */
final class PsCommand implements ShellCommand.Action {
  private static final String DEFAULT_COLUMNS = "USER,PID,PPID,VSZ,RSS,WCHAN,ADDR,S,NAME";

  /** A negative width aligns to the left. */
  private enum Column {
    USER(-12),
    UID(7),
    GROUP(-12),
    GID(7),
    GROUPS(-28),
    PID(7),
    PPID(7),
    VSZ(10),
    RSS(6),
    WCHAN(-10),
    ADDR(10),
    S(1),
    NAME(-27),
    CMD(-15),
    ARGS(-27);

    private final int width;

    Column(int width) {
      this.width = width;
    }

    Object of(ProcessRow row) {
      return switch (this) {
        case USER, GROUP -> Uids.name(row.uid());
        case UID, GID -> row.uid();
        case GROUPS ->
            row.groups().isEmpty()
                ? "-"
                : row.groups().stream()
                    .sorted()
                    .map(Object::toString)
                    .collect(Collectors.joining(","));
        case PID -> row.pid();
        case PPID -> row.parent();
        case VSZ -> row.kilobytes("VmSize");
        case RSS -> row.kilobytes("VmRSS");
        case WCHAN, ADDR -> 0;
        case S -> "S";
        case NAME, ARGS -> row.name();
        case CMD -> row.shortName();
      };
    }
  }

  private final List<Column> columns = new ArrayList<>();
  private final List<String> pids;
  private final List<String> users;
  private final boolean headed;

  private PsCommand(Invocation invocation) {
    Options options = invocation.options("-A -e -f -w", "-o -p -u");
    List<String> names = split(options.has("-o") ? options.values("-o") : List.of(DEFAULT_COLUMNS));
    headed = !names.stream().allMatch(name -> name.endsWith("="));
    names.forEach(name -> columns.add(column(name.replaceFirst("=$", ""))));
    pids = new ArrayList<>(split(options.values("-p")));
    pids.addAll(options.operands());
    users = split(options.values("-u"));
  }

  static ShellCommand command() {
    return ShellCommand.of(
        "ps [-A] [-o COLUMNS] [-p PID] [-u USER]",
        "Lists the processes.\nThe columns are " + Arrays.toString(Column.values()) + ".",
        PsCommand::new);
  }

  @Override
  public int run(ShellCall call) throws IOException {
    if (headed) {
      call.print(line(Column::name));
    }
    List<ProcessRow> rows = ProcessRow.all(call).stream().filter(this::isSelected).toList();
    for (ProcessRow row : rows) {
      call.print(line(column -> column.of(row)));
    }
    return rows.isEmpty() ? 1 : 0;
  }

  private boolean isSelected(ProcessRow row) {
    return (pids.isEmpty() && users.isEmpty())
        || pids.contains(Integer.toString(row.pid()))
        || users.contains(Integer.toString(row.uid()))
        || users.contains(Uids.name(row.uid()));
  }

  private String line(Function<Column, Object> cell) {
    return columns.stream()
        .map(column -> String.format(Locale.ROOT, "%" + column.width + "s", cell.apply(column)))
        .collect(Collectors.joining(" "))
        .stripTrailing();
  }

  private static List<String> split(List<String> lists) {
    return lists.stream().flatMap(list -> Arrays.stream(list.split(","))).toList();
  }

  private static Column column(String name) {
    return Arrays.stream(Column.values())
        .filter(column -> column.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "unknown column '"
                        + name
                        + "'; there are "
                        + Arrays.toString(Column.values())));
  }
}
