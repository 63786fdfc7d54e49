package android.database;

import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteException;
import android.util.Log;
import android.util.Pair;
import dev.bindersim.sdk.internal.database.sqlite.DatabaseSettings;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Closes a corrupt database and deletes it, with any that are attached. */
public final class DefaultDatabaseErrorHandler implements DatabaseErrorHandler {
  private static final String TAG = "DefaultDatabaseErrorHandler";

  public DefaultDatabaseErrorHandler() {}

  @Override
  public void onCorruption(SQLiteDatabase database) {
    Log.e(TAG, "Corruption reported by sqlite on database: " + database.getPath());
    Set<String> paths = new LinkedHashSet<>(List.of(database.getPath()));
    if (database.isOpen()) {
      paths.addAll(attachedPaths(database));
      database.close();
    }
    paths.removeIf(path -> path.isBlank() || path.equalsIgnoreCase(DatabaseSettings.IN_MEMORY));
    for (String path : paths) {
      Log.e(TAG, "deleting the database file: " + path);
      SQLiteDatabase.deleteDatabase(new File(path));
    }
  }

  private static List<String> attachedPaths(SQLiteDatabase database) {
    try {
      List<Pair<String, String>> attached = database.getAttachedDbs();
      return attached == null ? List.of() : attached.stream().map(entry -> entry.second).toList();
    } catch (SQLiteException tooDamagedToSay) {
      return List.of();
    }
  }
}
