package dev.bindersim.sdk.internal.process;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.AbstractOwnableSynchronizer;
import java.util.concurrent.locks.LockSupport;

/** A look at this process's threads, taken only when it is slow to settle. */
record ThreadStates(Set<Thread> tracked, List<Parker> parked) {
  /** Counts the tracked threads that wait for a Java lock whose owner is itself parked. */
  int stuckBehindWaiters() {
    Set<Long> waiters = new HashSet<>();
    parked.forEach(parker -> waiters.add(parker.thread().getId()));
    int stuck = 0;
    for (Thread thread : tracked) {
      boolean waits =
          thread.getState() == Thread.State.BLOCKED
              || LockSupport.getBlocker(thread) instanceof AbstractOwnableSynchronizer;
      if (waits && !waiters.contains(thread.getId()) && ownerIsAmong(thread.getId(), waiters)) {
        stuck++;
      }
    }
    return stuck;
  }

  /** A line for each thread that waits for something or is still at work. */
  List<String> describe() {
    List<String> lines = new ArrayList<>();
    Set<Thread> running = new HashSet<>(tracked);
    for (Parker parker : parked) {
      running.remove(parker.thread());
      String reason = parker.waitingFor();
      if (reason != null) {
        lines.add("thread " + parker.thread().getName() + " waits for " + reason);
      }
    }
    for (Thread thread : running) {
      lines.add("thread " + thread.getName() + " is still in " + place(thread));
    }
    lines.sort(null);
    return lines;
  }

  private static boolean ownerIsAmong(long threadId, Set<Long> waiters) {
    Set<Long> seen = new HashSet<>();
    long id = threadId;
    while (id >= 0 && seen.add(id) && !waiters.contains(id)) {
      ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(id);
      id = info == null ? -1 : info.getLockOwnerId();
    }
    return waiters.contains(id);
  }

  /** The innermost frame outside the JDK, which is where a reader wants to look. */
  private static String place(Thread thread) {
    for (StackTraceElement frame : thread.getStackTrace()) {
      if (frame.getModuleName() == null) {
        return String.format(
            "%s.%s(%s:%s)",
            frame.getClassName(),
            frame.getMethodName(),
            frame.getFileName(),
            frame.getLineNumber());
      }
    }
    return "the JDK";
  }
}
