package android.database.sqlite;

import android.database.DatabaseUtils;
import android.os.ParcelFileDescriptor;
import dev.bindersim.sdk.internal.database.sqlite.SqlText;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A statement that returns no rows, or a single value. */
public final class SQLiteStatement extends SQLiteProgram {
  SQLiteStatement(SQLiteDatabase database, String sql, @Nullable Object @Nullable [] arguments) {
    super(database, sql, arguments, null);
  }

  /** Unlike the other methods, this accepts a PRAGMA that returns rows. */
  public void execute() {
    run(
        0,
        null,
        connection -> {
          if (SqlText.typeOf(sql) != DatabaseUtils.STATEMENT_PRAGMA) {
            return connection.update(sql, arguments);
          }
          connection.run(sql, arguments);
          return 0;
        });
  }

  public int executeUpdateDelete() {
    return run(0, null, connection -> connection.update(sql, arguments));
  }

  public long executeInsert() {
    return run(0L, null, connection -> connection.insert(sql, arguments));
  }

  public long simpleQueryForLong() {
    return run(0L, null, connection -> connection.queryLong(sql, arguments));
  }

  public @Nullable String simpleQueryForString() {
    return run(Optional.<String>empty(), null, connection -> connection.queryText(sql, arguments))
        .orElse(null);
  }

  public @Nullable ParcelFileDescriptor simpleQueryForBlobFileDescriptor() {
    byte[] blob =
        run(Optional.<byte[]>empty(), null, connection -> connection.queryBlob(sql, arguments))
            .orElse(null);
    try {
      return ParcelFileDescriptor.fromData(blob, null);
    } catch (IOException e) {
      throw new SQLiteDiskIOException(e.getMessage());
    }
  }

  @Override
  public String toString() {
    return "SQLiteProgram: " + sql;
  }
}
