package dev.bindersim.it.soak.app;

import android.content.ContentProviderClient;
import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.net.Uri;
import android.os.DeadObjectException;
import android.os.RemoteException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;

/** Threads inside an app that write to the ledger through unstable clients. */
public final class Callers {
  public static final Uri LEDGER = Uri.parse("content://ledger");

  private static final int THREADS = 3;
  private static final int WRITES_PER_THREAD = 6;

  private static final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private static final List<Future<?>> burst = new ArrayList<>();
  private static final Set<Long> acknowledged = new ConcurrentSkipListSet<>();
  private static final AtomicLong cutOff = new AtomicLong();

  private Callers() {}

  /** Returns at once. The burst writes numbers from {@code first} on, fewer than 100. */
  public static void startBurst(Context context, long first) {
    AtomicLong next = new AtomicLong(first);
    for (int i = 0; i < THREADS; i++) {
      burst.add(
          threads.submit(
              () -> {
                for (int write = 0; write < WRITES_PER_THREAD; write++) {
                  write(context, next.getAndIncrement());
                }
                return null;
              }));
    }
  }

  /** Throws whatever a thread met, other than a dead provider. */
  public static void finishBurst() throws Exception {
    for (Future<?> thread : burst) {
      thread.get();
    }
    burst.clear();
  }

  public static long writesCutOff() {
    return cutOff.get();
  }

  /** The acknowledged numbers that the ledger does not have. */
  public static Set<Long> lost(Context context) {
    Set<Long> lost = new TreeSet<>(acknowledged);
    try (Cursor cursor = context.getContentResolver().query(LEDGER, null, null, null)) {
      while (cursor.moveToNext()) {
        lost.remove(cursor.getLong(0));
      }
    }
    return lost;
  }

  private static void write(Context context, long number) throws RemoteException {
    ContentValues values = new ContentValues();
    values.put("number", number);
    try (ContentProviderClient client =
        context.getContentResolver().acquireUnstableContentProviderClient(LEDGER)) {
      if (client == null) {
        cutOff.incrementAndGet();
      } else if (client.insert(LEDGER, values) != null) {
        acknowledged.add(number);
      }
    } catch (DeadObjectException e) {
      cutOff.incrementAndGet();
    }
  }
}
