package dev.bindersim.sdk.internal.process;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.proto.internal.FromProcess;
import dev.bindersim.proto.internal.IdleReport;
import dev.bindersim.proto.internal.LinkCount;
import dev.bindersim.proto.internal.Probe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows whether this process has anything left to do, and says so when the launcher asks.
 *
 * <p>Each running tracked thread, and each piece of work on its way to one, holds a unit. Whoever
 * hands work on takes the receiver's unit before giving up its own, so the count never touches zero
 * in between. Frames are counted by peer, so that the launcher can tell if one is in flight.
 */
public final class Progress {
  static final Object LOCK = new Object();

  private static final ThreadLocal<Boolean> TRACKED = new ThreadLocal<>();

  @GuardedBy("LOCK")
  private static final Set<Parker> parked = new HashSet<>();

  @GuardedBy("LOCK")
  private static final Set<Thread> trackedThreads = new HashSet<>();

  @GuardedBy("LOCK")
  private static final Map<Integer, Counts> countsByPeer = new HashMap<>();

  @GuardedBy("LOCK")
  private static int units;

  @GuardedBy("LOCK")
  private static @Nullable Probe probe;

  @GuardedBy("LOCK")
  private static long latestProbeId;

  private static final class Counts {
    long sent;
    long received;
  }

  private Progress() {}

  /** Takes a unit, for work that is about to be done or handed on. */
  public static void begin() {
    synchronized (LOCK) {
      units++;
    }
  }

  public static void end() {
    synchronized (LOCK) {
      if (--units == 0) {
        answerProbe();
      }
    }
  }

  /** Whether the device waits for the current thread. */
  public static boolean tracked() {
    return Boolean.TRUE.equals(TRACKED.get());
  }

  /** Gives the current thread a unit that was taken for it with {@link #begin}. */
  public static void adopt() {
    TRACKED.set(true);
    synchronized (LOCK) {
      trackedThreads.add(Thread.currentThread());
    }
  }

  /** Gives up the current thread's unit. */
  public static void release() {
    TRACKED.set(false);
    synchronized (LOCK) {
      trackedThreads.remove(Thread.currentThread());
      end();
    }
  }

  public static void sent(int peer) {
    synchronized (LOCK) {
      counts(peer).sent++;
    }
  }

  /** Counts a frame, once its work has been handed on. */
  public static void received(int peer) {
    synchronized (LOCK) {
      counts(peer).received++;
      if (units == 0) {
        answerProbe();
      }
    }
  }

  public static void forget(int deadPeer) {
    synchronized (LOCK) {
      countsByPeer.remove(deadPeer);
    }
  }

  static void probe(Probe request) {
    synchronized (LOCK) {
      probe = request;
      latestProbeId = request.getId();
      if (units == 0 || (request.getInspect() && units == threads().stuckBehindWaiters())) {
        answerProbe();
      }
    }
  }

  /** For a thread that holds a unit, so that the answer comes when it lets go, or later. */
  static void probeUnlessSuperseded(long id) {
    synchronized (LOCK) {
      if (id > latestProbeId) {
        probe(Probe.newBuilder().setId(id).build());
      }
    }
  }

  /** The threads that the device waits for, parked or not. */
  public static Set<Thread> trackedThreads() {
    return threads().tracked();
  }

  /** When the earliest timer is due, or {@link Parker#NEVER}. */
  public static long nextDeadlineMillis() {
    synchronized (LOCK) {
      long next = Parker.NEVER;
      for (Parker parker : parked) {
        next = Math.min(next, parker.deadlineMillis());
      }
      return next;
    }
  }

  static ThreadStates threads() {
    synchronized (LOCK) {
      return new ThreadStates(Set.copyOf(trackedThreads), List.copyOf(parked));
    }
  }

  @GuardedBy("LOCK")
  static void parked(Parker parker) {
    parked.add(parker);
    if (parker.tracked()) {
      end();
    }
  }

  @GuardedBy("LOCK")
  static void woken(Parker parker) {
    if (parked.remove(parker) && parker.tracked()) {
      units++;
    }
  }

  @GuardedBy("LOCK")
  static void wakeDue(long nowMillis) {
    for (Parker parker : new ArrayList<>(parked)) {
      if (parker.deadlineMillis() <= nowMillis) {
        parker.wake();
      }
    }
  }

  @GuardedBy("LOCK")
  private static Counts counts(int peer) {
    return countsByPeer.computeIfAbsent(peer, unused -> new Counts());
  }

  @GuardedBy("LOCK")
  private static void answerProbe() {
    if (probe == null) {
      return;
    }
    for (LinkCount expected : probe.getExpectedList()) {
      Counts counts = countsByPeer.get(expected.getPeer());
      if (counts == null || counts.received < expected.getReceived()) {
        return;
      }
    }
    IdleReport.Builder report = IdleReport.newBuilder().setProbe(probe.getId());
    for (Map.Entry<Integer, Counts> link : countsByPeer.entrySet()) {
      report.addLinks(
          LinkCount.newBuilder()
              .setPeer(link.getKey())
              .setSent(link.getValue().sent)
              .setReceived(link.getValue().received));
    }
    long next = nextDeadlineMillis();
    report.setNextDeadlineMillis(next == Parker.NEVER ? 0 : next);
    probe = null;
    Control.send(FromProcess.newBuilder().setIdle(report));
  }
}
