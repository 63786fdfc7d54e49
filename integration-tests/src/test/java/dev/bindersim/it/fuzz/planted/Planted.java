package dev.bindersim.it.fuzz.planted;

import android.content.ContentValues;
import android.database.Cursor;
import android.database.sqlite.SQLiteQueryBuilder;
import android.net.Uri;
import java.io.File;

/** {@link NotesProvider} with one bug of each kind. */
public final class Planted {
  private Planted() {}

  /** Looks an urgent note's priority up in a table that is too short, on the main thread. */
  public static final class Crash extends NotesProvider {
    private final int[] reminders = new int[10];

    @Override
    void remind(int priority) {
      reminders[priority]++;
    }
  }

  /** Dies while it is asked for a type, which leaves the caller to its timeout. */
  public static final class CrashInGetType extends NotesProvider {
    @Override
    public String getType(Uri uri) {
      throw new AssertionError("no type");
    }
  }

  /** Refuses one argument with an exception that Binder cannot carry. */
  public static final class Swallowed extends NotesProvider {
    @Override
    int theme(String name) {
      if (name.equals("sepia")) {
        throw new java.util.NoSuchElementException("that theme is gone");
      }
      return name.length();
    }
  }

  /** Throws where random calls seldom come: at a priority of 0, and at one row's deletion. */
  public static final class InRareWrites extends NotesProvider {
    @Override
    public int update(Uri uri, ContentValues values, String selection, String[] arguments) {
      int count = super.update(uri, values, selection, arguments);
      Integer priority = values.getAsInteger("priority");
      return count == 0 || priority == null ? count : Math.min(count, 1_000 / priority);
    }

    @Override
    public int delete(Uri uri, String selection, String[] arguments) {
      int count = super.delete(uri, selection, arguments);
      if (uri.getPathSegments().size() == 2) {
        throw new java.util.NoSuchElementException("the note has no reminder");
      }
      return count;
    }
  }

  /** Waits, at the end of an export, for a signal that nobody gives. */
  public static final class Hang extends NotesProvider {
    @Override
    String export() {
      exporting.lock();
      try {
        while (count(false) >= 0) {
          exporting.newCondition().awaitUninterruptibly();
        }
        return "";
      } finally {
        exporting.unlock();
      }
    }
  }

  /** Keeps new notes in a temporary table, which hides the real one and dies with the process. */
  public static final class LostWrite extends NotesProvider {
    @Override
    long store(ContentValues values) {
      database()
          .execSQL(
              "CREATE TEMP TABLE IF NOT EXISTS notes"
                  + "(_id INTEGER PRIMARY KEY, title TEXT, priority INTEGER)");
      return super.store(values);
    }
  }

  /** Trusts the last segment, in which %2F has become a slash. */
  public static final class Traversal extends NotesProvider {
    @Override
    File attachment(String name) {
      return new File(attachments(), name);
    }
  }

  /** Checks the columns and the parentheses, but lets a subquery through. */
  public static final class Injection extends NotesProvider {
    @Override
    void restrict(SQLiteQueryBuilder rows) {
      rows.setStrict(true);
    }
  }

  /** Counts on the manifest's write permission, which Android does not apply to {@code call}. */
  public static final class Unguarded extends NotesProvider {
    @Override
    void enforceWrite() {}
  }

  /** Returns early on one path, past the closing of its cursor. */
  public static final class Leak extends NotesProvider {
    @Override
    int count(boolean urgentOnly) {
      Cursor notes = notes(urgentOnly);
      int count = notes.getCount();
      if (urgentOnly) {
        return count;
      }
      notes.close();
      return count;
    }
  }
}
