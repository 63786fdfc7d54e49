package android.provider;

import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.content.SearchRecentSuggestionsProvider;
import android.net.Uri;
import android.text.TextUtils;
import android.util.Log;
import dev.bindersim.sdk.internal.process.TrackedThread;
import org.jspecify.annotations.Nullable;

/** The client of a {@link SearchRecentSuggestionsProvider}. Its failures are only logged. */
public class SearchRecentSuggestions {
  public static final String[] QUERIES_PROJECTION_1LINE = {"_id", "date", "query", "display1"};
  public static final String[] QUERIES_PROJECTION_2LINE = {
    "_id", "date", "query", "display1", "display2"
  };
  public static final int QUERIES_PROJECTION_DATE_INDEX = 1;
  public static final int QUERIES_PROJECTION_QUERY_INDEX = 2;
  public static final int QUERIES_PROJECTION_DISPLAY1_INDEX = 3;
  public static final int QUERIES_PROJECTION_DISPLAY2_INDEX = 4;

  private static final int KEPT_SEARCHES = 250;

  private final Context context;
  private final Uri history;
  private final boolean twoLines;

  public SearchRecentSuggestions(Context context, String authority, int mode) {
    if ((mode & SearchRecentSuggestionsProvider.DATABASE_MODE_QUERIES) == 0
        || TextUtils.isEmpty(authority)) {
      throw new IllegalArgumentException();
    }
    this.context = context;
    history = Uri.parse("content://" + authority + "/suggestions");
    twoLines = (mode & SearchRecentSuggestionsProvider.DATABASE_MODE_2LINES) != 0;
  }

  /** Saves in the background. */
  public void saveRecentQuery(@Nullable String query, @Nullable String secondLine) {
    if (TextUtils.isEmpty(query)) {
      return;
    }
    ContentValues row = new ContentValues();
    row.put("display1", query);
    row.put("query", query);
    row.put("date", System.currentTimeMillis());
    if (twoLines) {
      row.put("display2", secondLine);
    } else if (!TextUtils.isEmpty(secondLine)) {
      throw new IllegalArgumentException();
    }
    TrackedThread.start(
        "saveRecentQuery",
        () -> {
          logFailure("saveRecentQuery", () -> context.getContentResolver().insert(history, row));
          truncateHistory(context.getContentResolver(), KEPT_SEARCHES);
        });
  }

  public void clearHistory() {
    truncateHistory(context.getContentResolver(), 0);
  }

  protected void truncateHistory(ContentResolver resolver, int kept) {
    if (kept < 0) {
      throw new IllegalArgumentException();
    }
    String older =
        kept == 0
            ? null
            : "_id NOT IN (SELECT _id FROM suggestions ORDER BY date DESC LIMIT " + kept + ")";
    logFailure("truncateHistory", () -> resolver.delete(history, older, null));
  }

  private static void logFailure(String step, Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      Log.e("SearchSuggestions", step, e);
    }
  }
}
