package android.content;

import static java.util.Objects.requireNonNull;

import android.app.SearchManager;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import android.net.Uri;
import android.text.TextUtils;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps an app's recent searches, and suggests those that contain what was typed. */
public class SearchRecentSuggestionsProvider extends ContentProvider {
  public static final int DATABASE_MODE_QUERIES = 1;
  public static final int DATABASE_MODE_2LINES = 2;

  private static final String TABLE = "suggestions";

  /** The mode is added to it, so that a change of mode makes a new table. */
  private static final int BASE_VERSION = 512;

  /** Android's {@code R.drawable.ic_menu_recent_history}. */
  private static final String ICON = "android.resource://system/17301578";

  // Written up to onCreate, and so before any call.
  private @Nullable String authority;
  private int mode;
  private @Nullable SQLiteOpenHelper storage;

  public SearchRecentSuggestionsProvider() {}

  /** A subclass's constructor calls this. */
  protected void setupSuggestions(String authority, int mode) {
    if ((mode & DATABASE_MODE_QUERIES) == 0 || TextUtils.isEmpty(authority)) {
      throw new IllegalArgumentException();
    }
    this.authority = authority;
    this.mode = mode;
  }

  @Override
  public boolean onCreate() {
    if (authority == null) {
      throw new IllegalArgumentException("Provider not configured");
    }
    storage =
        new SQLiteOpenHelper(requireContext(), TABLE + ".db", null, BASE_VERSION + mode) {
          @Override
          public void onCreate(SQLiteDatabase database) {
            database.execSQL(
                "CREATE TABLE suggestions (_id INTEGER PRIMARY KEY,display1 TEXT UNIQUE ON CONFLICT REPLACE,"
                    + (hasTwoLines() ? "display2 TEXT," : "")
                    + "query TEXT,date LONG)");
          }

          @Override
          public void onUpgrade(SQLiteDatabase database, int from, int to) {
            database.execSQL("DROP TABLE IF EXISTS " + TABLE);
            onCreate(database);
          }
        };
    return true;
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String where,
      String @Nullable [] values,
      @Nullable String order) {
    Cursor rows =
        asksForSuggestions(uri)
            ? suggest(requireNonNull(values)[0])
            : history(uri, projection, where, values, order);
    rows.setNotificationUri(requireContext().getContentResolver(), uri);
    return rows;
  }

  private Cursor suggest(@Nullable String typed) {
    String sql =
        "SELECT 0 AS suggest_format, '"
            + ICON
            + "' AS suggest_icon_1, display1 AS suggest_text_1, "
            + (hasTwoLines() ? "display2 AS suggest_text_2, " : "")
            + "query AS suggest_intent_query, _id FROM "
            + TABLE;
    boolean all = TextUtils.isEmpty(typed);
    String filter =
        all ? "" : " WHERE display1 LIKE ?1" + (hasTwoLines() ? " OR display2 LIKE ?1" : "");
    return database()
        .rawQuery(
            sql + filter + " ORDER BY date DESC", all ? null : new String[] {"%" + typed + "%"});
  }

  /** As on Android, the id in the URI becomes SQL as it stands. */
  private Cursor history(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String where,
      String @Nullable [] values,
      @Nullable String order) {
    List<String> conditions = new ArrayList<>();
    if (depth(uri, 2) == 2) {
      conditions.add("(_id = " + uri.getLastPathSegment() + ")");
    }
    if (!TextUtils.isEmpty(where)) {
      conditions.add("(" + where + ")");
    }
    String[] columns =
        projection == null || projection.length == 0
            ? null
            : Stream.concat(Stream.of(projection), Stream.of("_id AS _id")).toArray(String[]::new);
    return database()
        .query(TABLE, columns, String.join(" AND ", conditions), values, null, null, order);
  }

  @Override
  public Uri insert(Uri uri, @Nullable ContentValues row) {
    depth(uri, 1);
    long id = database().insert(TABLE, "query", row);
    if (id < 0) {
      throw unknownUri();
    }
    Uri inserted = Uri.parse("content://" + authority + "/" + TABLE + "/" + id);
    requireContext().getContentResolver().notifyChange(inserted, null);
    return inserted;
  }

  @Override
  public int delete(Uri uri, @Nullable String where, String @Nullable [] values) {
    depth(uri, 1);
    int deleted = database().delete(TABLE, where, values);
    requireContext().getContentResolver().notifyChange(uri, null);
    return deleted;
  }

  @Override
  public int update(
      Uri uri, @Nullable ContentValues row, @Nullable String where, String @Nullable [] values) {
    throw new UnsupportedOperationException("Not implemented");
  }

  @Override
  public String getType(Uri uri) {
    return asksForSuggestions(uri)
        ? SearchManager.SUGGEST_MIME_TYPE
        : (depth(uri, 2) == 1
                ? ContentResolver.CURSOR_DIR_BASE_TYPE
                : ContentResolver.CURSOR_ITEM_BASE_TYPE)
            + "/suggestion";
  }

  private boolean asksForSuggestions(Uri uri) {
    return Objects.equals(authority, uri.getAuthority())
        && uri.getPathSegments().equals(List.of(SearchManager.SUGGEST_URI_PATH_QUERY));
  }

  /** Returns 1 for the table's URI and 2 for a row's. Any other, or one too deep, is refused. */
  @CanIgnoreReturnValue
  private static int depth(Uri uri, int max) {
    List<String> segments = uri.getPathSegments();
    if (segments.indexOf(TABLE) != 0 || segments.size() > max) {
      throw unknownUri();
    }
    return segments.size();
  }

  private static IllegalArgumentException unknownUri() {
    return new IllegalArgumentException("Unknown Uri");
  }

  private boolean hasTwoLines() {
    return (mode & DATABASE_MODE_2LINES) != 0;
  }

  private SQLiteDatabase database() {
    return requireNonNull(storage).getWritableDatabase();
  }
}
