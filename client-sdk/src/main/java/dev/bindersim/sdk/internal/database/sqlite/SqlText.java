package dev.bindersim.sdk.internal.database.sqlite;

import android.content.ContentValues;
import android.database.DatabaseUtils;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Builds and classifies SQL text. Nothing here touches a database. */
public final class SqlText {
  private static final List<String> ON_CONFLICT =
      List.of("", " OR ROLLBACK ", " OR ABORT ", " OR FAIL ", " OR IGNORE ", " OR REPLACE ");

  private SqlText() {}

  /** Returns a {@code DatabaseUtils.STATEMENT_*}. Like Android, it looks at three letters only. */
  public static int typeOf(String sql) {
    String text = sql.trim();
    return switch (text.substring(0, Math.min(3, text.length())).toUpperCase(Locale.ROOT)) {
      case "SEL" -> DatabaseUtils.STATEMENT_SELECT;
      case "INS", "UPD", "REP", "DEL" -> DatabaseUtils.STATEMENT_UPDATE;
      case "CRE", "DRO", "ALT" -> DatabaseUtils.STATEMENT_DDL;
      case "BEG" -> DatabaseUtils.STATEMENT_BEGIN;
      case "COM", "END" -> DatabaseUtils.STATEMENT_COMMIT;
      case "ROL" ->
          text.toUpperCase(Locale.ROOT).contains(" TO ")
              ? DatabaseUtils.STATEMENT_OTHER
              : DatabaseUtils.STATEMENT_ABORT;
      case "PRA" -> DatabaseUtils.STATEMENT_PRAGMA;
      case "ATT" -> DatabaseUtils.STATEMENT_ATTACH;
      case "ANA", "DET" -> DatabaseUtils.STATEMENT_UNPREPARED;
      default -> DatabaseUtils.STATEMENT_OTHER;
    };
  }

  public static boolean controlsTransaction(int type) {
    return type == DatabaseUtils.STATEMENT_BEGIN
        || type == DatabaseUtils.STATEMENT_COMMIT
        || type == DatabaseUtils.STATEMENT_ABORT;
  }

  public static boolean isEmpty(@Nullable CharSequence text) {
    return text == null || text.isEmpty();
  }

  /** Returns the keyword and the body, or nothing if there is no body. */
  public static String clause(String keyword, @Nullable String body) {
    return isEmpty(body) ? "" : keyword + body;
  }

  public static String onConflict(int algorithm) {
    return ON_CONFLICT.get(algorithm);
  }

  /** Returns {@code (a,b) VALUES (?,?)}. */
  public static String insertion(ContentValues values) {
    return "("
        + String.join(",", values.keySet())
        + ") VALUES ("
        + String.join(",", Collections.nCopies(values.size(), "?"))
        + ")";
  }

  /** Returns {@code SET a=?,b=?} with a space before it. */
  public static String assignments(ContentValues values) {
    return " SET " + String.join("=?,", values.keySet()) + "=?";
  }

  public static ContentValues requireValues(@Nullable ContentValues values) {
    if (values == null || values.size() == 0) {
      throw new IllegalArgumentException("Empty values");
    }
    return values;
  }

  /** Returns the values in the order of their keys, then the selection's arguments. */
  public static @Nullable Object[] arguments(
      ContentValues values, String @Nullable [] selectionArgs) {
    List<@Nullable Object> all = new ArrayList<>();
    for (String column : values.keySet()) {
      all.add(values.get(column));
    }
    if (selectionArgs != null) {
      Collections.addAll(all, (Object[]) selectionArgs);
    }
    return all.toArray();
  }
}
