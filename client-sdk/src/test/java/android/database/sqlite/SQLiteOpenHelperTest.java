package android.database.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.ContextWrapper;
import android.database.DatabaseUtils;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SQLiteOpenHelperTest {
  @TempDir Path folder;
  private final List<String> calls = new ArrayList<>();

  private class Helper extends SQLiteOpenHelper {
    Helper(int version) {
      super(
          new ContextWrapper(null) {
            @Override
            public File getDatabasePath(String name) {
              return folder.resolve(name).toFile();
            }
          },
          "notes.db",
          null,
          version);
    }

    @Override
    public void onConfigure(SQLiteDatabase db) {
      calls.add("configure");
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
      calls.add("create " + db.inTransaction());
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {
      calls.add("upgrade " + from + " " + to);
    }

    @Override
    public void onOpen(SQLiteDatabase db) {
      calls.add("open");
    }
  }

  @Test
  void createsThenUpgradesAndRefusesToDowngrade() {
    try (Helper first = new Helper(1)) {
      assertThat(first.getReadableDatabase()).isSameAs(first.getWritableDatabase());
    }
    new Helper(3).getWritableDatabase().close();
    assertThat(calls)
        .containsExactly("configure", "create true", "open", "configure", "upgrade 1 3", "open");
    assertThatThrownBy(new Helper(2)::getWritableDatabase)
        .hasMessage("Can't downgrade database from version 3 to 2");
  }

  @Test
  void failedCreationLeavesNothingAndClosedDatabaseIsReopened() {
    Helper recursive =
        new Helper(1) {
          @Override
          public void onCreate(SQLiteDatabase db) {
            db.execSQL("CREATE TABLE t (a)");
            getWritableDatabase();
          }
        };
    assertThatThrownBy(recursive::getWritableDatabase).hasMessage("getDatabase called recursively");
    try (Helper helper = new Helper(1)) {
      helper.setWriteAheadLoggingEnabled(true);
      helper.getWritableDatabase().close();
      assertThat(
              DatabaseUtils.queryNumEntries(
                  helper.getWritableDatabase(), "sqlite_master", "name = 't'"))
          .isZero();
      assertThat(helper.getWritableDatabase().isWriteAheadLoggingEnabled()).isTrue();
    }
  }
}
