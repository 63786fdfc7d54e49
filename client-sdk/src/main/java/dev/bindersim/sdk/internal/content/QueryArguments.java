package dev.bindersim.sdk.internal.content;

import android.content.ContentResolver;
import android.os.Bundle;
import java.text.Collator;
import org.jspecify.annotations.Nullable;

/** Translation between SQL clauses and the Bundle that carries them. */
public final class QueryArguments {
  private QueryArguments() {}

  /** Null if there is nothing to carry. */
  public static @Nullable Bundle of(
      @Nullable String selection, String @Nullable [] selectionArgs, @Nullable String sortOrder) {
    Bundle arguments = new Bundle();
    if (selection != null) {
      arguments.putString(ContentResolver.QUERY_ARG_SQL_SELECTION, selection);
    }
    if (selectionArgs != null) {
      arguments.putStringArray(ContentResolver.QUERY_ARG_SQL_SELECTION_ARGS, selectionArgs);
    }
    if (sortOrder != null) {
      arguments.putString(ContentResolver.QUERY_ARG_SQL_SORT_ORDER, sortOrder);
    }
    return arguments.isEmpty() ? null : arguments;
  }

  public static @Nullable String selection(@Nullable Bundle arguments) {
    return arguments == null ? null : arguments.getString(ContentResolver.QUERY_ARG_SQL_SELECTION);
  }

  public static String @Nullable [] selectionArgs(@Nullable Bundle arguments) {
    return arguments == null
        ? null
        : arguments.getStringArray(ContentResolver.QUERY_ARG_SQL_SELECTION_ARGS);
  }

  /** The SQL sort order or, failing that, one made from the structured arguments. */
  public static @Nullable String sortOrder(@Nullable Bundle arguments) {
    if (arguments == null) {
      return null;
    }
    String sql = arguments.getString(ContentResolver.QUERY_ARG_SQL_SORT_ORDER);
    return sql == null && arguments.containsKey(ContentResolver.QUERY_ARG_SORT_COLUMNS)
        ? structuredSortOrder(arguments)
        : sql;
  }

  private static String structuredSortOrder(Bundle arguments) {
    String[] columns = arguments.getStringArray(ContentResolver.QUERY_ARG_SORT_COLUMNS);
    if (columns == null || columns.length == 0) {
      throw new IllegalArgumentException("Can't create sort clause without columns.");
    }
    boolean ignoreCase =
        switch (arguments.getInt(ContentResolver.QUERY_ARG_SORT_COLLATION, Collator.IDENTICAL)) {
          case Collator.PRIMARY, Collator.SECONDARY -> true;
          default -> false;
        };
    String direction =
        switch (arguments.getInt(ContentResolver.QUERY_ARG_SORT_DIRECTION, Integer.MIN_VALUE)) {
          case Integer.MIN_VALUE -> "";
          case ContentResolver.QUERY_SORT_DIRECTION_ASCENDING -> " ASC";
          case ContentResolver.QUERY_SORT_DIRECTION_DESCENDING -> " DESC";
          default ->
              throw new IllegalArgumentException(
                  "Unsupported sort direction value. See ContentResolver documentation for details.");
        };
    return String.join(", ", columns) + (ignoreCase ? " COLLATE NOCASE" : "") + direction;
  }
}
