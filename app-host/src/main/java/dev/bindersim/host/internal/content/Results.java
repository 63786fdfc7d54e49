package dev.bindersim.host.internal.content;

import android.database.Cursor;
import android.os.BadParcelableException;
import android.os.Bundle;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints results as Android's {@code content} command does (P46). */
final class Results {
  static final String NO_ROWS = "No result found.";

  private Results() {}

  static void print(PrintStream out, @Nullable Object result) {
    if (result instanceof Bundle bundle) {
      // A bundle shows its entries only once something has unpacked it.
      var unused = bundle.size();
    }
    out.println("Result: " + result);
  }

  /** Closes the descriptors in a reply, as the exit of Android's command does. */
  @SuppressWarnings("deprecation") // The values' types are not known.
  static void closeDescriptors(@Nullable Object value) throws IOException {
    if (value instanceof Closeable descriptor) {
      descriptor.close();
    } else if (value instanceof Bundle bundle && bundle.hasFileDescriptors()) {
      for (String key : List.copyOf(bundle.keySet())) {
        try {
          closeDescriptors(bundle.get(key));
        } catch (BadParcelableException foreignClass) {
          // Only the provider's app can unpack it.
        }
      }
    }
  }

  /** Prints each row as it is read, so that an exception comes after the rows before it. */
  static void printRows(PrintStream out, Cursor cursor) {
    int row = 0;
    for (boolean more = cursor.moveToFirst(); more; more = cursor.moveToNext()) {
      StringJoiner line = new StringJoiner(", ", "Row: " + row++ + " ", "");
      for (String column : cursor.getColumnNames()) {
        // By name, as on Android: two columns of one name both show the same value.
        line.add(column + "=" + valueOf(cursor, cursor.getColumnIndex(column)));
      }
      out.println(line);
    }
    if (row == 0) {
      out.println(NO_ROWS);
    }
  }

  private static @Nullable String valueOf(Cursor cursor, int column) {
    return switch (cursor.getType(column)) {
      case Cursor.FIELD_TYPE_NULL -> "NULL";
      case Cursor.FIELD_TYPE_BLOB -> "BLOB";
      case Cursor.FIELD_TYPE_INTEGER -> Long.toString(cursor.getLong(column));
      case Cursor.FIELD_TYPE_FLOAT -> Float.toString(cursor.getFloat(column));
      default -> cursor.getString(column);
    };
  }
}
