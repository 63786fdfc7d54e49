package dev.bindersim.sdk.internal.database.sqlite;

import android.database.sqlite.SQLiteDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What every connection to one database must be set to. Immutable.
 *
 * @param extensions what the app added, in order; the list only ever grows
 */
public record DatabaseSettings(
    String path,
    int flags,
    @Nullable String journalMode,
    @Nullable String syncMode,
    Locale locale,
    boolean foreignKeys,
    int cacheSize,
    List<Consumer<Connection>> extensions) {
  public static final String IN_MEMORY = ":memory:";

  private static final int DEFAULT_CACHE_SIZE = 25;

  public static DatabaseSettings of(
      String path, int flags, @Nullable String journalMode, @Nullable String syncMode) {
    return new DatabaseSettings(
        path,
        flags,
        journalMode,
        syncMode,
        Locale.getDefault(),
        false,
        DEFAULT_CACHE_SIZE,
        List.of());
  }

  public DatabaseSettings withFlag(int flag, boolean set) {
    return new DatabaseSettings(
        path,
        set ? flags | flag : flags & ~flag,
        journalMode,
        syncMode,
        locale,
        foreignKeys,
        cacheSize,
        extensions);
  }

  public DatabaseSettings withLocale(Locale next) {
    return new DatabaseSettings(
        path, flags, journalMode, syncMode, next, foreignKeys, cacheSize, extensions);
  }

  public DatabaseSettings withForeignKeys(boolean enabled) {
    return new DatabaseSettings(
        path, flags, journalMode, syncMode, locale, enabled, cacheSize, extensions);
  }

  public DatabaseSettings withCacheSize(int statements) {
    return new DatabaseSettings(
        path, flags, journalMode, syncMode, locale, foreignKeys, statements, extensions);
  }

  public DatabaseSettings withExtension(Consumer<Connection> extension) {
    List<Consumer<Connection>> all = new ArrayList<>(extensions);
    all.add(extension);
    return new DatabaseSettings(
        path, flags, journalMode, syncMode, locale, foreignKeys, cacheSize, List.copyOf(all));
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  public boolean readOnly() {
    return has(SQLiteDatabase.OPEN_READONLY);
  }

  public boolean inMemory() {
    return path.equalsIgnoreCase(IN_MEMORY);
  }

  public boolean writeAhead() {
    return !readOnly()
        && !inMemory()
        && (has(SQLiteDatabase.ENABLE_WRITE_AHEAD_LOGGING) || "WAL".equalsIgnoreCase(journalMode));
  }

  String effectiveJournalMode() {
    if (inMemory()) {
      return "OFF".equalsIgnoreCase(journalMode) ? "OFF" : "MEMORY";
    }
    return writeAhead() ? "WAL" : Objects.requireNonNullElse(journalMode, "TRUNCATE");
  }
}
