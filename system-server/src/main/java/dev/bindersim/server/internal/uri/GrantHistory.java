package dev.bindersim.server.internal.uri;

import dev.bindersim.sdk.internal.why.Reasons;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The latest grants that ended or were never made, kept to explain a later refusal. */
final class GrantHistory {
  private static final int CAPACITY = 256;

  private record Entry(int uid, GrantUri what, String event, @Nullable String remedy) {}

  private final Deque<Entry> newestFirst = new ArrayDeque<>();

  /** {@code event} completes the sentence "the grant for URI ...". */
  void record(int uid, GrantUri what, String event, @Nullable String remedy) {
    if (newestFirst.size() == CAPACITY) {
      newestFirst.removeLast();
    }
    newestFirst.addFirst(new Entry(uid, what, event, remedy));
  }

  /** Adds the last thing that befell a relevant grant of the uid; returns whether there was one. */
  boolean explain(int uid, Predicate<GrantUri> relevant, Reasons reasons) {
    for (Entry entry : newestFirst) {
      if (entry.uid() == uid && relevant.test(entry.what())) {
        reasons.note("the grant for %s %s", entry.what().uri(), entry.event());
        if (entry.remedy() != null) {
          reasons.remedy("%s", entry.remedy());
        }
        return true;
      }
    }
    return false;
  }
}
