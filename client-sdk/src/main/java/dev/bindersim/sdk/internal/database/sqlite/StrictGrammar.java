package dev.bindersim.sdk.internal.database.sqlite;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The check behind {@code SQLiteQueryBuilder.setStrictGrammar}: a clause may use known words only.
 */
public final class StrictGrammar {
  /** SQLite's keywords, less those that could start a subquery or another clause. */
  private static final String KEYWORDS =
      """
      abort action add after all alter analyze and as asc attach autoincrement before begin between
      binary by cascade case cast check collate column commit conflict constraint create cross
      current current_date current_time current_timestamp database default deferrable deferred
      delete desc detach distinct do drop each else end escape except exclude exclusive exists
      explain fail filter following for foreign full glob groups if ignore immediate in index
      indexed initially inner insert instead intersect into is isnull join key left like match
      natural no nocase not nothing notnull null of offset on or others outer over partition plan
      pragma preceding primary query raise range recursive references regexp reindex release rename
      replace restrict right rollback row rows rtrim savepoint set table temp temporary then ties to
      transaction trigger unbounded union unique update using vacuum view virtual when with without
      """;

  private static final String FUNCTIONS =
      """
      abs avg char coalesce count group_concat hex ifnull instr length likelihood likely lower ltrim
      max min nullif random randomblob round substr sum total trim typeof unicode unlikely upper
      zeroblob
      """;

  private static final String TYPES =
      """
      int integer tinyint smallint mediumint bigint int2 int8 character varchar nchar nvarchar text
      clob blob real double float numeric decimal boolean date datetime
      """;

  private static final Set<String> ALLOWED = Set.of((KEYWORDS + FUNCTIONS + TYPES).split("\\s+"));

  private final String sql;
  private final Predicate<String> isTableOrColumn;
  private int at;

  private StrictGrammar(String sql, Predicate<String> isTableOrColumn) {
    this.sql = sql;
    this.isTableOrColumn = isTableOrColumn;
  }

  /** Throws IllegalArgumentException at the first word or sign that is not allowed. */
  public static void check(@Nullable String clause, Predicate<String> isTableOrColumn) {
    if (clause != null) {
      StrictGrammar scanner = new StrictGrammar(clause, isTableOrColumn);
      while (scanner.at < clause.length()) {
        scanner.next();
      }
    }
  }

  private void next() {
    char first = sql.charAt(at++);
    switch (first) {
      case ';' -> throw malformed("Semicolon is not allowed");
      case '\'' -> quoted("'");
      case '"', '`' -> checkWord(quoted(String.valueOf(first)));
      case '[' -> checkWord(through("]", "quote"));
      case '-' -> skipComment("-", "\n");
      case '/' -> skipComment("*", "*/");
      default -> {
        if (startsWord(first)) {
          checkWord(word());
        }
      }
    }
  }

  private String word() {
    int start = at - 1;
    while (at < sql.length()
        && (startsWord(sql.charAt(at)) || (sql.charAt(at) >= '0' && sql.charAt(at) <= '9'))) {
      at++;
    }
    return sql.substring(start, at);
  }

  private static boolean startsWord(char c) {
    return c == '_' || (c < 128 && Character.isLetter(c));
  }

  /** A doubled quote stands for itself. */
  private String quoted(String quote) {
    StringBuilder text = new StringBuilder(through(quote, "quote"));
    while (sql.startsWith(quote, at)) {
      at++;
      text.append(quote).append(through(quote, "quote"));
    }
    return text.toString();
  }

  private void skipComment(String second, String closer) {
    if (sql.startsWith(second, at)) {
      at++;
      through(closer, "comment");
    }
  }

  private String through(String closer, String what) {
    int end = sql.indexOf(closer, at);
    if (end < 0) {
      throw malformed("Unterminated " + what);
    }
    String inside = sql.substring(at, end);
    at = end + closer.length();
    return inside;
  }

  private void checkWord(String word) {
    if (!word.isEmpty()
        && !isTableOrColumn.test(word)
        && !ALLOWED.contains(word.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException("Invalid token " + word);
    }
  }

  private IllegalArgumentException malformed(String problem) {
    return new IllegalArgumentException(problem + " in '" + sql + "'");
  }
}
