package dev.bindersim.sdk.internal.database.sqlite;

import android.database.sqlite.SQLiteException;
import android.database.sqlite.SQLiteOpenHelper;
import dev.bindersim.sdk.internal.process.Progress;
import dev.bindersim.sdk.internal.watch.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the fuzzer's checks which of the app's tables one connection's statements read and change.
 * It goes by the program that SQLite compiles, so views and triggers count, and a table's name in a
 * comment or a string does not.
 */
final class StatementWatch {
  private static final int MAX_CACHED = 256;
  private static final int MAX_TEXT = 2_000;
  private static final Pattern FIRST_WORD = Pattern.compile("\\s*(\\w+)");
  private static final Set<String> ON_ROWS =
      Set.of("select", "with", "insert", "replace", "update", "delete");
  private static final Set<String> ON_SCHEMA = Set.of("create", "alter", "drop");

  /** Leaves out the tables of SQLite, Android and Room, and those behind a virtual table. */
  private static final String APP_TABLES =
      """
      SELECT rootpage, tbl_name, type FROM sqlite_master m WHERE rootpage > 0
        AND tbl_name NOT LIKE 'sqlite!_%' ESCAPE '!'
        AND tbl_name NOT IN ('android_metadata', 'room_master_table')
        AND NOT EXISTS (SELECT 1 FROM sqlite_master v WHERE v.type = 'table' AND v.rootpage = 0
                        AND instr(m.tbl_name, v.name || '_') = 1)""";

  private final NativeSqlite sqlite;
  private final Map<String, Access> accessBySql = new HashMap<>();
  private final Map<String, String> tableByRootPage = new HashMap<>();

  private record Access(Set<String> read, Set<String> written) {}

  StatementWatch(NativeSqlite sqlite) {
    this.sqlite = sqlite;
  }

  /** Runs the statement, and reports it if it succeeds. */
  <T> T around(String sql, @Nullable Object[] arguments, Supplier<T> statement) {
    Matcher first = FIRST_WORD.matcher(sql);
    String verb = first.lookingAt() ? first.group(1).toLowerCase(Locale.ROOT) : "";
    Access access = ON_ROWS.contains(verb) || verb.equals("drop") ? accessOf(sql) : null;
    T result = statement.get();
    if (ON_SCHEMA.contains(verb) || verb.equals("rollback")) {
      accessBySql.clear();
      tableByRootPage.clear();
    }
    if (verb.equals("rollback")) {
      Watch.report("rollback", List.of());
    } else if (access != null && !(access.read().isEmpty() && access.written().isEmpty())) {
      boolean changed =
          !access.written().isEmpty() && (verb.equals("drop") || sqlite.changes() > 0);
      Watch.report(
          "statement",
          List.of(
              phase(changed),
              verb,
              clip(sql),
              clip(Arrays.toString(arguments)),
              String.join("\n", access.read()),
              changed ? String.join("\n", access.written()) : ""));
    }
    return result;
  }

  private static String phase(boolean changed) {
    if (changed
        && Arrays.stream(new Throwable().getStackTrace()).anyMatch(StatementWatch::setsUp)) {
      return "setup";
    }
    return Watch.inCall() ? "call" : Progress.tracked() ? "later" : "background";
  }

  private static boolean setsUp(StackTraceElement frame) {
    return frame.getClassName().equals(SQLiteOpenHelper.class.getName())
        || frame.getMethodName().equals("onCreate");
  }

  private @Nullable Access accessOf(String sql) {
    Access known = accessBySql.get(sql);
    if (known != null) {
      return known;
    }
    try {
      if (tableByRootPage.isEmpty()) {
        loadTables();
      }
      Access access = explain(sql);
      if (accessBySql.size() == MAX_CACHED) {
        accessBySql.clear();
      }
      accessBySql.put(sql, access);
      return access;
    } catch (SQLiteException e) {
      // The statement itself is about to meet the same problem, in the app's sight.
      return null;
    }
  }

  private Access explain(String sql) {
    Access access = new Access(new TreeSet<>(), new TreeSet<>());
    // The columns are the address, the opcode and its operands.
    for (List<String> instruction : rows("EXPLAIN " + sql, 5)) {
      switch (instruction.get(1)) {
        case "OpenRead", "ReopenIdx" -> add(access.read(), instruction.get(3), instruction.get(4));
        case "OpenWrite" -> add(access.written(), instruction.get(3), instruction.get(4));
        case "Clear" -> add(access.written(), instruction.get(2), instruction.get(3));
        case "Destroy" -> add(access.written(), instruction.get(2), instruction.get(4));
        default -> {}
      }
    }
    return access;
  }

  private void add(Set<String> tables, String rootPage, String databaseIndex) {
    String table = tableByRootPage.get(rootPage);
    if (table != null && databaseIndex.equals("0")) {
      tables.add(table);
    }
  }

  private void loadTables() {
    for (List<String> entry : rows(APP_TABLES, 3)) {
      String table = entry.get(1);
      tableByRootPage.put(entry.get(0), table);
      if (entry.get(2).equals("table")) {
        List<String> fields = new ArrayList<>(List.of(table));
        rows("SELECT name, type FROM pragma_table_info('" + table.replace("'", "''") + "')", 2)
            .forEach(fields::addAll);
        Watch.report("table", fields);
      }
    }
  }

  private List<List<String>> rows(String sql, int columns) {
    long statement = sqlite.prepare(sql);
    try {
      List<List<String>> rows = new ArrayList<>();
      while (sqlite.step(statement)) {
        List<String> row = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
          row.add(String.valueOf(sqlite.columnText(statement, column)));
        }
        rows.add(row);
      }
      return rows;
    } finally {
      sqlite.discard(statement);
    }
  }

  private static String clip(String text) {
    return text.substring(0, Math.min(text.length(), MAX_TEXT));
  }
}
