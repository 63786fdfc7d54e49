package dev.bindersim.sdk.internal.database.sqlite;

import android.database.sqlite.SQLiteCantOpenDatabaseException;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteDatabaseLockedException;
import android.database.sqlite.SQLiteException;
import android.util.Log;
import dev.bindersim.sdk.internal.files.DevicePaths;
import dev.bindersim.sdk.internal.files.PrivateData;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Opens connections and brings them to Android's configuration. */
final class ConnectionSetup {
  private static final int JOURNAL_SIZE_LIMIT_BYTES = 512 * 1024;
  private static final int WAL_CHECKPOINT_PAGES = 100;

  private ConnectionSetup() {}

  static Connection open(DatabaseSettings settings) {
    Connection connection = new Connection(openFile(settings));
    try {
      connection.sqlite().addCollation("UNICODE", Collations.unicode());
      connection.sqlite().addFunction("regexp", 2, ConnectionSetup::regexp);
      // Reading the schema makes a file that is no database fail here, as on Android.
      connection.run("SELECT COUNT(*) FROM sqlite_master");
      // Android has these three compiled in.
      connection.run("PRAGMA legacy_alter_table=ON");
      connection.run("PRAGMA secure_delete=ON");
      connection.run("PRAGMA temp_store=MEMORY");
      connection.run("PRAGMA journal_size_limit=" + JOURNAL_SIZE_LIMIT_BYTES);
      connection.run("PRAGMA wal_autocheckpoint=" + WAL_CHECKPOINT_PAGES);
      change(connection, null, settings);
      return connection;
    } catch (RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  /** Applies what differs between the settings; everything, for a new connection. */
  static void change(Connection connection, @Nullable DatabaseSettings from, DatabaseSettings to) {
    connection.setCacheSize(to.cacheSize());
    if (!to.readOnly() && (from == null || from.foreignKeys() != to.foreignKeys())) {
      connection.run("PRAGMA foreign_keys=" + (to.foreignKeys() ? 1 : 0));
    }
    if (!to.readOnly() && from == null) {
      setJournal(connection, to);
    }
    if (!to.has(SQLiteDatabase.NO_LOCALIZED_COLLATORS)
        && (from == null || !from.locale().equals(to.locale()))) {
      setLocale(connection, to);
    }
    List<Consumer<Connection>> extensions = to.extensions();
    int applied = from == null ? 0 : Math.min(from.extensions().size(), extensions.size());
    for (Consumer<Connection> extension : extensions.subList(applied, extensions.size())) {
      extension.accept(connection);
    }
  }

  private static NativeSqlite openFile(DatabaseSettings settings) {
    int flags = NativeSqlite.OPEN_READWRITE;
    if (settings.has(SQLiteDatabase.CREATE_IF_NECESSARY)) {
      flags |= NativeSqlite.OPEN_CREATE;
    } else if (settings.readOnly()) {
      flags = NativeSqlite.OPEN_READONLY;
    }
    if (settings.inMemory() || settings.path().isEmpty()) {
      return new NativeSqlite(settings.path(), flags);
    }
    File file = DevicePaths.toHost(settings.path());
    if (!PrivateData.permits(file)) {
      // The folder cannot be examined, so Android's diagnosis takes it for missing.
      throw cannotOpen(
          settings,
          missingFolder(settings),
          SqliteErrors.of(SqliteErrors.CANT_OPEN, "unknown error", "Could not open database"));
    }
    try {
      return new NativeSqlite(file.getAbsolutePath(), flags);
    } catch (SQLiteCantOpenDatabaseException e) {
      throw cannotOpen(settings, diagnose(file, settings), e);
    }
  }

  private static String diagnose(File file, DatabaseSettings settings) {
    File folder = file.getParentFile();
    if (folder == null) {
      return "Directory not specified in the file path";
    }
    if (!folder.isDirectory()) {
      return missingFolder(settings);
    }
    if (!file.exists()) {
      return "File "
          + settings.path()
          + " doesn't exist"
          + (settings.has(SQLiteDatabase.CREATE_IF_NECESSARY)
              ? " and CREATE_IF_NECESSARY is set, check directory permissions"
              : "");
    }
    if (!file.canRead()) {
      return "File " + settings.path() + " is not readable";
    }
    return file.isDirectory()
        ? "Path " + settings.path() + " is a directory"
        : "Unable to deduct failure reason";
  }

  private static String missingFolder(DatabaseSettings settings) {
    return "Directory " + new File(settings.path()).getParent() + " doesn't exist";
  }

  private static SQLiteException cannotOpen(
      DatabaseSettings settings, String why, Throwable cause) {
    return new SQLiteCantOpenDatabaseException(
        "Cannot open database '"
            + settings.path()
            + "' with flags 0x"
            + Integer.toHexString(settings.flags())
            + ": "
            + why,
        cause);
  }

  private static void setJournal(Connection connection, DatabaseSettings settings) {
    String wanted = settings.effectiveJournalMode();
    String actual = connection.queryText("PRAGMA journal_mode").orElse("");
    try {
      if (!actual.equalsIgnoreCase(wanted)) {
        connection.run("PRAGMA journal_mode=" + wanted);
      }
    } catch (SQLiteDatabaseLockedException e) {
      Log.w(
          "SQLiteConnection",
          "Could not change the database journal mode of '"
              + settings.path()
              + "' from '"
              + actual
              + "' to '"
              + wanted
              + "' because the database is locked.");
    }
    connection.run("PRAGMA synchronous=" + Objects.requireNonNullElse(settings.syncMode(), "FULL"));
  }

  /** Indexes sorted by LOCALIZED are rebuilt when the locale in android_metadata is another. */
  private static void setLocale(Connection connection, DatabaseSettings settings) {
    connection.sqlite().addCollation("LOCALIZED", Collations.localized(settings.locale()));
    if (settings.readOnly()) {
      return;
    }
    String locale = settings.locale().toString();
    connection.run("CREATE TABLE IF NOT EXISTS android_metadata (locale TEXT)");
    if (connection
        .queryText("SELECT max(locale) FROM android_metadata")
        .equals(Optional.of(locale))) {
      return;
    }
    connection.run("BEGIN IMMEDIATE");
    String ending = "ROLLBACK";
    try {
      connection.run("DELETE FROM android_metadata");
      connection.run("INSERT INTO android_metadata (locale) VALUES (?)", locale);
      connection.run("REINDEX LOCALIZED");
      ending = "COMMIT";
    } finally {
      connection.run(ending);
    }
  }

  /** {@code text REGEXP pattern}, which must match the whole text. */
  private static @Nullable Object regexp(@Nullable String[] arguments) {
    String pattern = arguments[0];
    String text = arguments[1];
    if (pattern == null || text == null) {
      return null;
    }
    return Pattern.matches(pattern, text) ? 1 : 0;
  }
}
