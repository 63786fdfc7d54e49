package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.device.ArmedFault;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The processes that hang, or whose start has gone wrong in a way that a timer may end. */
final class Trouble {
  /** Longer than any of the timers of a launch (P19). */
  static final int RECOVERY_SECONDS = 21;

  private final Set<String> hanging = new TreeSet<>();

  /** When each failed or hung start is surely over, if it no longer hangs. */
  private final Map<String, Long> launchEndMillis = new HashMap<>();

  void note(Step step) {
    step.exits.forEach(exit -> release(exit.listedName(), step.nowMillis));
    launchEndMillis
        .entrySet()
        .removeIf(end -> end.getValue() <= step.nowMillis && !hanging.contains(end.getKey()));
    for (ArmedFault fault : step.fired) {
      boolean hangs = fault.action().equals("hang");
      if (hangs) {
        hanging.add(fault.process());
      }
      if (fault.point().startsWith("attach") || (hangs && fault.point().startsWith("onCreate"))) {
        launchEndMillis.put(fault.process(), recovered(step.nowMillis));
      }
    }
  }

  /** The process has died, or has been resumed and has not hung again. */
  void release(String process, long nowMillis) {
    if (hanging.remove(process)) {
      launchEndMillis.computeIfPresent(process, (unused, end) -> recovered(nowMillis));
    }
  }

  /** Whether those who want one of its providers may be waiting, or may have been given up. */
  boolean affectsLaunchOf(String process) {
    return launchEndMillis.containsKey(process);
  }

  boolean exists() {
    return !hanging.isEmpty() || !launchEndMillis.isEmpty();
  }

  Set<String> hanging() {
    return hanging;
  }

  void clear() {
    hanging.clear();
    launchEndMillis.clear();
  }

  private static long recovered(long nowMillis) {
    return nowMillis + RECOVERY_SECONDS * 1_000L;
  }
}
