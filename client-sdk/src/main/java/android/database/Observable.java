package android.database;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of observers, each registered at most once. */
public abstract class Observable<T> {
  /** Guarded by itself; subclasses rely on that. */
  protected final ArrayList<T> mObservers = new ArrayList<>();

  public Observable() {}

  public void registerObserver(T observer) {
    rejectNull(observer);
    synchronized (mObservers) {
      if (mObservers.contains(observer)) {
        throw misuse(observer, "is already registered.");
      }
      mObservers.add(observer);
    }
  }

  public void unregisterObserver(T observer) {
    rejectNull(observer);
    synchronized (mObservers) {
      if (!mObservers.remove(observer)) {
        throw misuse(observer, "was not registered.");
      }
    }
  }

  public void unregisterAll() {
    synchronized (mObservers) {
      mObservers.clear();
    }
  }

  /** Observers may make Binder calls, so they are called on a copy with no monitor held. */
  List<T> snapshot() {
    synchronized (mObservers) {
      return new ArrayList<>(mObservers);
    }
  }

  private static void rejectNull(@Nullable Object observer) {
    if (observer == null) {
      throw new IllegalArgumentException("The observer is null.");
    }
  }

  private static IllegalStateException misuse(Object observer, String problem) {
    return new IllegalStateException("Observer " + observer + " " + problem);
  }
}
