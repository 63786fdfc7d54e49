package android.database.sqlite;

import java.io.Closeable;
import java.util.concurrent.atomic.AtomicInteger;

/** An object that is disposed of when the last reference to it is released. It starts with one. */
public abstract class SQLiteClosable implements Closeable {
  private final AtomicInteger references = new AtomicInteger(1);

  public SQLiteClosable() {}

  protected abstract void onAllReferencesReleased();

  protected void onAllReferencesReleasedFromContainer() {}

  public void acquireReference() {
    int held;
    do {
      held = references.get();
      if (held <= 0) {
        throw new IllegalStateException("attempt to re-open an already-closed object: " + this);
      }
    } while (!references.compareAndSet(held, held + 1));
  }

  public void releaseReference() {
    if (references.decrementAndGet() == 0) {
      onAllReferencesReleased();
    }
  }

  public void releaseReferenceFromContainer() {
    if (references.decrementAndGet() == 0) {
      onAllReferencesReleasedFromContainer();
    }
  }

  @Override
  public void close() {
    releaseReference();
  }
}
