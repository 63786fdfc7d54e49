package dev.bindersim.testkit.internal.device;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Has killed processes die in the order of their kills. The host ends them in any order, which
 * would otherwise decide which of two dying providers a client's death is blamed on, and which of
 * two services restarts first. Not thread-safe.
 *
 * @param <P> a process
 */
final class KillOrder<P> {
  private final Deque<P> doomed = new ArrayDeque<>();
  private final Map<P, Runnable> exits = new HashMap<>();

  void killed(P process) {
    doomed.add(process);
  }

  /** Runs {@code report} once all that were killed before this process have been reported. */
  void exited(P process, Runnable report) {
    if (!doomed.contains(process)) {
      report.run();
      return;
    }
    exits.put(process, report);
    for (Runnable next; (next = exits.remove(doomed.peek())) != null; ) {
      doomed.remove();
      next.run();
    }
  }
}
