package dev.bindersim.sdk.internal.binder;

import android.os.IBinder;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * This process's binders that others can reach. One is kept while any process holds it.
 *
 * <p>Holds are counted by process. A process that passes a binder on reports the new holder before
 * it gives up its own hold, but the new holder's release may overtake that report; so a count may
 * be negative for a moment, and an entry goes only when every count is zero.
 */
final class Exports {
  /** The id of the service directory, which is never released. */
  static final long ROOT = 1;

  @GuardedBy("this")
  private final Map<Long, Entry> byId = new HashMap<>();

  @GuardedBy("this")
  private final IdentityHashMap<IBinder, Entry> byBinder = new IdentityHashMap<>();

  static final class Entry {
    final long id;
    final IBinder binder;
    private final Map<Integer, Integer> holds = new HashMap<>(4);

    /** The one-way call that is running, then those that wait for it (B18). Its own lock. */
    final Queue<IncomingCall> oneways = new ArrayDeque<>(2);

    Entry(long id, IBinder binder) {
      this.id = id;
      this.binder = binder;
    }
  }

  synchronized void addRoot(IBinder binder) {
    add(ROOT, binder);
  }

  /** Counts one more hold, and returns the binder's id. */
  synchronized long handTo(int holder, IBinder binder) {
    Entry entry = byBinder.get(binder);
    if (entry == null) {
      entry = add(ThreadLocalRandom.current().nextLong(), binder);
    }
    changeHolds(entry.id, holder, 1);
    return entry.id;
  }

  synchronized void changeHolds(long id, int holder, int delta) {
    Entry entry = byId.get(id);
    if (entry != null) {
      entry.holds.merge(holder, delta, Integer::sum);
      entry.holds.remove(holder, 0);
      removeIfUnheld(entry);
    }
  }

  synchronized void holderDied(int holder) {
    for (Entry entry : List.copyOf(byId.values())) {
      entry.holds.remove(holder);
      removeIfUnheld(entry);
    }
  }

  synchronized @Nullable Entry find(long id) {
    return byId.get(id);
  }

  @GuardedBy("this")
  private Entry add(long id, IBinder binder) {
    Entry entry = new Entry(id, binder);
    byId.put(id, entry);
    byBinder.put(binder, entry);
    return entry;
  }

  @GuardedBy("this")
  private void removeIfUnheld(Entry entry) {
    if (entry.holds.isEmpty() && entry.id != ROOT) {
      byId.remove(entry.id);
      byBinder.remove(entry.binder);
    }
  }
}
