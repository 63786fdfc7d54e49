package android.database.sqlite;

import static java.util.Objects.requireNonNull;

import android.content.ContentValues;
import android.database.Cursor;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteDatabase.CursorFactory;
import android.os.CancellationSignal;
import android.util.Log;
import dev.bindersim.sdk.internal.database.sqlite.SqlText;
import dev.bindersim.sdk.internal.database.sqlite.StrictGrammar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Joins a provider's tables and conditions with a caller's clauses, which it can check strictly.
 */
public class SQLiteQueryBuilder {
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(AVG|COUNT|MAX|MIN|SUM|TOTAL|GROUP_CONCAT)\\((.+)\\)", Pattern.CASE_INSENSITIVE);

  private final StringBuilder ownWhere = new StringBuilder();
  private @Nullable String tables = "";
  private @Nullable Map<String, String> projectionMap;
  private @Nullable Collection<Pattern> greylist;
  private @Nullable CursorFactory cursorFactory;
  private boolean distinct;
  private boolean strictParentheses;
  private boolean strictColumns;
  private boolean strictGrammar;

  public SQLiteQueryBuilder() {}

  public void setDistinct(boolean distinct) {
    this.distinct = distinct;
  }

  public boolean isDistinct() {
    return distinct;
  }

  public void setTables(@Nullable String tables) {
    this.tables = tables;
  }

  public @Nullable String getTables() {
    return tables;
  }

  public void setProjectionMap(@Nullable Map<String, String> columns) {
    projectionMap = columns;
  }

  public @Nullable Map<String, String> getProjectionMap() {
    return projectionMap;
  }

  public void setProjectionGreylist(@Nullable Collection<Pattern> patterns) {
    greylist = patterns;
  }

  public @Nullable Collection<Pattern> getProjectionGreylist() {
    return greylist;
  }

  public void setCursorFactory(@Nullable CursorFactory factory) {
    cursorFactory = factory;
  }

  public @Nullable CursorFactory getCursorFactory() {
    return cursorFactory;
  }

  public void setStrict(boolean strict) {
    strictParentheses = strict;
  }

  public boolean isStrict() {
    return strictParentheses;
  }

  public void setStrictColumns(boolean strict) {
    strictColumns = strict;
  }

  public boolean isStrictColumns() {
    return strictColumns;
  }

  public void setStrictGrammar(boolean strict) {
    strictGrammar = strict;
  }

  public boolean isStrictGrammar() {
    return strictGrammar;
  }

  public void appendWhere(CharSequence text) {
    ownWhere.append(requireNonNull(text));
  }

  public void appendWhereEscapeString(String text) {
    DatabaseUtils.appendEscapedSQLString(ownWhere, text);
  }

  public void appendWhereStandalone(CharSequence condition) {
    ownWhere
        .append(ownWhere.isEmpty() ? "(" : " AND (")
        .append(requireNonNull(condition))
        .append(')');
  }

  public static String buildQueryString(
      boolean distinct,
      @Nullable String tables,
      String @Nullable [] columns,
      @Nullable String where,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String orderBy,
      @Nullable String limit) {
    if (!SqlText.isEmpty(having) && SqlText.isEmpty(groupBy)) {
      throw new IllegalArgumentException(
          "HAVING clauses are only permitted when using a groupBy clause");
    }
    StringBuilder select = new StringBuilder(distinct ? "SELECT DISTINCT " : "SELECT ");
    appendColumns(select, columns == null || columns.length == 0 ? new String[] {"*"} : columns);
    return select
        + "FROM "
        + tables
        + SqlText.clause(" WHERE ", where)
        + SqlText.clause(" GROUP BY ", groupBy)
        + SqlText.clause(" HAVING ", having)
        + ending(orderBy, limit);
  }

  private static String ending(@Nullable String orderBy, @Nullable String limit) {
    return SqlText.clause(" ORDER BY ", orderBy) + SqlText.clause(" LIMIT ", limit);
  }

  /** Leaves out nulls; a null in first place leaves a stray comma, as on Android. */
  public static void appendColumns(StringBuilder sql, String[] columns) {
    String separator = "";
    for (String column : columns) {
      if (column != null) {
        sql.append(separator).append(column);
      }
      separator = ", ";
    }
    sql.append(' ');
  }

  public @Nullable Cursor query(
      SQLiteDatabase db,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String sortOrder) {
    return query(db, projection, selection, selectionArgs, groupBy, having, sortOrder, null, null);
  }

  public @Nullable Cursor query(
      SQLiteDatabase db,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String sortOrder,
      @Nullable String limit) {
    return query(db, projection, selection, selectionArgs, groupBy, having, sortOrder, limit, null);
  }

  public @Nullable Cursor query(
      SQLiteDatabase db,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] selectionArgs,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String sortOrder,
      @Nullable String limit,
      @Nullable CancellationSignal signal) {
    if (tables == null) {
      return null;
    }
    String sql = buildQuery(projection, selection, groupBy, having, sortOrder, limit);
    checkColumns(Set.of());
    checkGrammar(selection, groupBy, having, sortOrder, limit);
    if (isStrict()) {
      // A clause that escapes its parentheses cannot compile with both one pair and two.
      db.validateSql(sql, signal);
      sql =
          buildQuery(
              projection, parenthesize(selection), groupBy, parenthesize(having), sortOrder, limit);
    }
    return db.rawQueryWithFactory(
        cursorFactory, sql, selectionArgs, SQLiteDatabase.findEditTable(tables), signal);
  }

  public long insert(SQLiteDatabase db, ContentValues values) {
    requireTarget(db);
    checkColumns(requireNonNull(values, "No values defined").keySet());
    String insertion = SqlText.insertion(SqlText.requireValues(values));
    return bound(
            db,
            "INSERT INTO " + SQLiteDatabase.findEditTable(tables) + " " + insertion,
            SqlText.arguments(values, null))
        .executeInsert();
  }

  public int update(
      SQLiteDatabase db,
      ContentValues values,
      @Nullable String selection,
      String @Nullable [] selectionArgs) {
    requireTarget(db);
    SqlText.requireValues(requireNonNull(values, "No values defined"));
    checkColumns(values.keySet());
    return change(
        db,
        "UPDATE " + SQLiteDatabase.findEditTable(tables) + SqlText.assignments(values),
        selection,
        SqlText.arguments(values, selectionArgs));
  }

  public int delete(
      SQLiteDatabase db, @Nullable String selection, String @Nullable [] selectionArgs) {
    requireTarget(db);
    return change(
        db,
        "DELETE FROM " + SQLiteDatabase.findEditTable(tables),
        selection,
        selectionArgs == null ? new Object[0] : selectionArgs);
  }

  private int change(
      SQLiteDatabase db, String head, @Nullable String selection, @Nullable Object[] arguments) {
    checkGrammar(selection);
    String sql = head + SqlText.clause(" WHERE ", where(selection));
    if (isStrict()) {
      db.validateSql(sql, null);
      sql = head + SqlText.clause(" WHERE ", where(parenthesize(selection)));
    }
    return bound(db, sql, arguments).executeUpdateDelete();
  }

  private static SQLiteStatement bound(
      SQLiteDatabase db, String sql, @Nullable Object[] arguments) {
    SQLiteStatement statement = db.compileStatement(sql);
    for (int i = 0; i < arguments.length; i++) {
      DatabaseUtils.bindObjectToProgram(statement, i + 1, arguments[i]);
    }
    return statement;
  }

  private void requireTarget(SQLiteDatabase db) {
    requireNonNull(tables, "No tables defined");
    requireNonNull(db, "No database defined");
  }

  private void checkColumns(Set<String> written) {
    if (!isStrictColumns()) {
      return;
    }
    Map<String, String> known = requireNonNull(projectionMap, "No projection map defined");
    for (String column : written) {
      if (!known.containsKey(column)) {
        throw invalidColumn(column);
      }
    }
  }

  private void checkGrammar(@Nullable String... clauses) {
    if (isStrictGrammar()) {
      for (String clause : clauses) {
        StrictGrammar.check(clause, word -> word.equals(tables) || expressionFor(word) != null);
      }
    }
  }

  public String buildQuery(
      String @Nullable [] projection,
      @Nullable String selection,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String sortOrder,
      @Nullable String limit) {
    return buildQueryString(
        distinct,
        tables,
        columnsFor(projection),
        where(selection),
        groupBy,
        having,
        sortOrder,
        limit);
  }

  public String buildQuery(
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] unusedArgs,
      @Nullable String groupBy,
      @Nullable String having,
      @Nullable String sortOrder,
      @Nullable String limit) {
    return buildQuery(projection, selection, groupBy, having, sortOrder, limit);
  }

  public String buildUnionSubQuery(
      String discriminatorColumn,
      String[] unionColumns,
      Set<String> presentColumns,
      int computedColumnsOffset,
      String discriminatorValue,
      @Nullable String selection,
      @Nullable String groupBy,
      @Nullable String having) {
    String[] projection = new String[unionColumns.length];
    Arrays.setAll(
        projection,
        position -> {
          String column = unionColumns[position];
          if (column.equals(discriminatorColumn)) {
            return "'" + discriminatorValue + "' AS " + column;
          }
          return position > computedColumnsOffset && !presentColumns.contains(column)
              ? "NULL AS " + column
              : column;
        });
    return buildQuery(projection, selection, groupBy, having, null, null);
  }

  public String buildUnionSubQuery(
      String discriminatorColumn,
      String[] unionColumns,
      Set<String> presentColumns,
      int computedColumnsOffset,
      String discriminatorValue,
      @Nullable String selection,
      String @Nullable [] unusedArgs,
      @Nullable String groupBy,
      @Nullable String having) {
    return buildUnionSubQuery(
        discriminatorColumn,
        unionColumns,
        presentColumns,
        computedColumnsOffset,
        discriminatorValue,
        selection,
        groupBy,
        having);
  }

  public String buildUnionQuery(
      String[] subQueries, @Nullable String sortOrder, @Nullable String limit) {
    return String.join(distinct ? " UNION " : " UNION ALL ", subQueries) + ending(sortOrder, limit);
  }

  private String @Nullable [] columnsFor(String @Nullable [] requested) {
    List<String> expressions = new ArrayList<>();
    if (requested != null && requested.length > 0) {
      for (String column : requested) {
        String expression = expressionFor(column);
        if (expression == null) {
          throw invalidColumn(column);
        }
        expressions.add(expression);
      }
    } else if (projectionMap != null) {
      // A count would fold all rows into one, so it is given only when asked for.
      projectionMap.forEach(
          (column, expression) -> {
            if (!column.equals("_count")) {
              expressions.add(expression);
            }
          });
    }
    return expressions.toArray(new String[0]);
  }

  /** Returns what to select for a caller's column, or null if the caller may not have it. */
  private @Nullable String expressionFor(String requested) {
    Map<String, String> known = projectionMap;
    if (known == null) {
      return requested;
    }
    String direct = known.get(requested);
    if (direct != null) {
      return direct;
    }
    Matcher call = AGGREGATE.matcher(requested);
    if (!call.matches()) {
      return isTolerated(requested) ? requested : null;
    }
    String inner = known.get(call.group(2));
    if (inner != null) {
      return call.group(1) + "(" + inner + ")";
    }
    return isTolerated(call.group(2)) ? requested : null;
  }

  /** Without any strict mode, an alias gets past the projection map: a known hole on Android. */
  private boolean isTolerated(String column) {
    boolean lenient = !strictParentheses && !strictColumns && !strictGrammar;
    if (lenient && (column.contains(" AS ") || column.contains(" as "))) {
      return true;
    }
    boolean listed =
        greylist != null
            && greylist.stream().anyMatch(pattern -> pattern.matcher(column).matches());
    if (listed) {
      Log.w("SQLiteQueryBuilder", "Allowing abusive custom column: " + column);
    }
    return listed;
  }

  private String where(@Nullable String selection) {
    String own = parenthesize(ownWhere.toString());
    String callers = parenthesize(selection);
    return own + (own.isEmpty() || callers.isEmpty() ? "" : " AND ") + callers;
  }

  private static String parenthesize(@Nullable String clause) {
    return SqlText.isEmpty(clause) ? "" : "(" + clause + ")";
  }

  private static IllegalArgumentException invalidColumn(String column) {
    return new IllegalArgumentException("Invalid column " + column);
  }
}
