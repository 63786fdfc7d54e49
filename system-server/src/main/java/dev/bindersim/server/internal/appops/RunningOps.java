package dev.bindersim.server.internal.appops;

import android.os.IBinder;
import dev.bindersim.sdk.internal.permission.Attribution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The accesses that were started and have not finished. Not thread-safe. */
final class RunningOps {
  /** Who started what. Starts with the same key nest. */
  record Key(IBinder client, int code, int uid, String packageName, @Nullable String tag) {}

  /** A running access; {@code startTime} is in wall-clock milliseconds. */
  record Run(OpEntry.Circumstance when, long startTime, @Nullable Attribution proxy, int depth) {}

  private final Map<Key, Run> runs = new LinkedHashMap<>();

  void start(Key key, Run run) {
    runs.merge(
        key,
        run,
        (first, again) ->
            new Run(first.when(), first.startTime(), first.proxy(), first.depth() + 1));
  }

  /** Undoes one start, or all. Returns the run if that ended it. */
  @Nullable Run finish(Key key, boolean allStarts) {
    Run run = runs.get(key);
    if (run == null || allStarts || run.depth() == 1) {
      return runs.remove(key);
    }
    runs.put(key, new Run(run.when(), run.startTime(), run.proxy(), run.depth() - 1));
    return null;
  }

  boolean isRunning(int code, int uid, String packageName) {
    return !keys(key ->
            key.code() == code && key.uid() == uid && key.packageName().equals(packageName))
        .isEmpty();
  }

  List<Key> keys(Predicate<Key> wanted) {
    return runs.keySet().stream().filter(wanted).toList();
  }
}
