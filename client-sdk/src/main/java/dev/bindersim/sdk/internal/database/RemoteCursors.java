package dev.bindersim.sdk.internal.database;

import android.database.Cursor;
import android.os.IBinder;

/**
 * Carries cursors between processes (B46-B54).
 *
 * <p>The client makes a {@link #newClient() cursor} and sends its {@link RemoteCursor#observer()}
 * with the query. The provider answers with {@link #serve}, and the client passes that answer to
 * {@link RemoteCursor#attach}.
 */
public final class RemoteCursors {
  private RemoteCursors() {}

  public static RemoteCursor newClient() {
    return new RemoteCursor();
  }

  /**
   * Takes over a provider's cursor and runs its query. The cursor is closed when the client closes
   * its own or dies, or at once if this throws.
   */
  public static CursorDescriptor serve(Cursor cursor, IBinder observer, String providerName) {
    return new ServedCursor(cursor, providerName).start(observer);
  }

  /** How many cursors this process holds open for clients. */
  public static int openServedCount() {
    return ServedCursor.OPEN.get();
  }
}
