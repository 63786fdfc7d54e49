package dev.bindersim.sdk.internal.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.database.ContentObserver;
import android.database.Cursor;
import android.database.CursorWindow;
import android.database.CursorWrapper;
import android.database.MatrixCursor;
import android.database.StaleDataException;
import android.database.sqlite.SQLiteException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Both ends in one process; DatabaseIT covers the crossing and the deaths. */
class RemoteCursorsTest {
  private static RemoteCursor connect(Cursor source) {
    RemoteCursor client = RemoteCursors.newClient();
    return client.attach(RemoteCursors.serve(source, client.observer(), "test"));
  }

  private static class Blobs extends MatrixCursor {
    final List<Integer> fills = new ArrayList<>();

    Blobs(int rows, int bytes) {
      super(new String[] {"data"});
      for (int row = 0; row < rows; row++) {
        newRow().add(new byte[bytes]);
      }
    }

    @Override
    public void fillWindow(int position, CursorWindow window) {
      fills.add(position);
      super.fillWindow(position, window);
    }

    void change() {
      onChange(false);
    }
  }

  @Test
  @DisplayName(
      "B46 B48 B49 a generic cursor sends no first window, and refills from the wanted row")
  void refills() {
    Blobs source = new Blobs(5, 900_000);
    try (RemoteCursor client = connect(source)) {
      assertThat(client.hasWindow()).isFalse();
      while (client.moveToNext()) {
        assertThat(client.getBlob(0)).hasSize(900_000);
      }
      assertThat(source.fills).containsExactly(0, 2, 4);
    }
  }

  @Test
  @DisplayName("B51 a row too big for a window can be reached but not read")
  void hugeRow() {
    try (Cursor client = connect(new Blobs(1, 3_000_000))) {
      assertThat(client.moveToFirst()).isTrue();
      assertThatThrownBy(() -> client.getBlob(0))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageStartingWith("Couldn't read row 0, col 0 from CursorWindow.  Make sure");
    }
  }

  @Test
  @DisplayName("B53 B54 closing reaches the provider, and reads off the rows fail")
  void closing() {
    int before = RemoteCursors.openServedCount();
    Cursor source = new Blobs(1, 1);
    Cursor client = connect(new CursorWrapper(source));
    assertThat(RemoteCursors.openServedCount()).isEqualTo(before + 1);
    assertThatThrownBy(() -> client.getBlob(0)).hasMessage("Index -1 requested, with a size of 1");
    client.close();
    client.close();
    assertThat(source.isClosed()).isTrue();
    assertThat(RemoteCursors.openServedCount()).isEqualTo(before);
    assertThatThrownBy(client::getCount)
        .isInstanceOf(StaleDataException.class)
        .hasMessage("Attempted to access a cursor after it has been closed.");
  }

  @Test
  void cursorThatFailsToCountIsClosed() {
    Cursor source =
        new Blobs(0, 0) {
          @Override
          public int getCount() {
            throw new SQLiteException("broken");
          }
        };
    assertThatThrownBy(() -> connect(source)).hasMessage("broken");
    assertThat(source.isClosed()).isTrue();
  }

  @Test
  @DisplayName("P59 changes are relayed, except between deactivate and requery")
  void relay() {
    Blobs source = new Blobs(1, 1);
    AtomicInteger changes = new AtomicInteger();
    try (Cursor client = connect(source)) {
      client.registerContentObserver(
          new ContentObserver(null) {
            @Override
            public void onChange(boolean selfChange) {
              changes.incrementAndGet();
            }
          });
      source.change();
      client.deactivate();
      source.change();
      source.newRow();
      assertThat(client.requery()).isTrue();
      source.change();
      assertThat(client.getCount()).isEqualTo(2);
    }
    assertThat(changes).hasValue(2);
  }
}
