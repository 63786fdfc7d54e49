package dev.bindersim.host.internal.probe;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.watch.Watch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What instrumented app code calls. After each provider call the launcher is told which code ran,
 * and which keys and values that code was looking for. Thread-safe.
 */
public final class Feedback {
  private static final int MAX_HINTS = 96;
  private static final int MAX_TEXT = 200;

  @GuardedBy("Feedback.class")
  private static final Map<Long, Counters> classes = new LinkedHashMap<>();

  @GuardedBy("Feedback.class")
  private static final Set<List<String>> hints = new LinkedHashSet<>();

  /** Each class's {@link Counters#aside}, by the identity of its {@link Counters#hit}. */
  @SuppressWarnings("ArrayAsKeyOfSetOrMap")
  private static final Map<boolean[], boolean[]> asides = new ConcurrentHashMap<>();

  /**
   * JaCoCo's probes of one class: hit in a call since the last report, hit outside any call, and
   * ever reported.
   */
  private static final class Counters {
    final boolean[] hit;
    final boolean[] aside;
    final boolean[] reported;

    Counters(int count) {
      hit = new boolean[count];
      aside = new boolean[count];
      reported = new boolean[count];
      asides.put(hit, aside);
    }
  }

  static {
    Watch.afterEachCall(Feedback::report);
  }

  private Feedback() {}

  /** The array in which a class marks its probes. */
  public static synchronized boolean[] probes(long classId, int count) {
    return classes.computeIfAbsent(classId, unused -> new Counters(count)).hit;
  }

  /**
   * Keeps other threads' work out of a call's route. Which call it would fall into is a race, and a
   * seed would no longer fix the sequence.
   */
  public static boolean[] forThisThread(boolean[] probes) {
    return Watch.inCall() ? probes : asides.getOrDefault(probes, probes);
  }

  /** The app compared two values, one of which may have come from its caller. */
  public static void compared(@Nullable Object left, @Nullable Object right) {
    if (left instanceof String || right instanceof String) {
      hint("compared", text(left), text(right));
    }
  }

  /** The app switched on a string; {@code cases} has a line for each candidate. */
  public static void switched(@Nullable Object value, String cases) {
    cases.lines().forEach(candidate -> compared(value, candidate));
  }

  /** The app compared a number with this constant. */
  public static void number(long constant) {
    hint("number", Long.toString(constant), "");
  }

  /** The app looked up a key; {@code role} is as in {@code extra:s}, with a binding's type. */
  public static void asked(@Nullable Object key, String role) {
    if (key instanceof String name) {
      hint(role, name, "");
    }
  }

  private static String text(@Nullable Object value) {
    return value instanceof String string ? string : "";
  }

  private static void hint(String role, String first, String second) {
    if (Watch.inCall() && first.length() <= MAX_TEXT && second.length() <= MAX_TEXT) {
      synchronized (Feedback.class) {
        if (hints.size() < MAX_HINTS) {
          hints.add(List.of(role, first, second));
        }
      }
    }
  }

  private static synchronized void report() {
    long path = 0;
    List<String> fresh = new ArrayList<>();
    for (Map.Entry<Long, Counters> entry : classes.entrySet()) {
      Counters counters = entry.getValue();
      for (int i = 0; i < counters.hit.length; i++) {
        long probe = entry.getKey() + i;
        boolean onRoute = counters.hit[i];
        if (onRoute) {
          counters.hit[i] = false;
          path += Long.rotateLeft(probe * 0x9E3779B97F4A7C15L, i);
        }
        if ((onRoute || counters.aside[i]) && !counters.reported[i]) {
          counters.reported[i] = true;
          fresh.add(Long.toHexString(probe));
        }
      }
    }
    List<String> fields = new ArrayList<>(List.of(Long.toHexString(path), String.join(" ", fresh)));
    hints.forEach(fields::addAll);
    hints.clear();
    Watch.report("call", fields);
  }
}
