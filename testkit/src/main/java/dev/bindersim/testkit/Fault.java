package dev.bindersim.testkit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that goes wrong in an app's process, for {@link App#arm}. By default it strikes once,
 * just before the app's code at its point. Immutable.
 *
 * <pre>{@code
 * notes.arm(Fault.kill(FaultPoint.INSERT).after().times(2));
 * }</pre>
 */
public final class Fault {
  private final FaultPoint point;
  private final String action;
  private final boolean after;
  private final int times;
  private final boolean clientsFirst;

  private Fault(FaultPoint point, String action, boolean after, int times, boolean clientsFirst) {
    this.point = point;
    this.action = action;
    this.after = after;
    this.times = times;
    this.clientsFirst = clientsFirst;
  }

  /**
   * The process gets SIGKILL.
   *
   * @param point where
   * @return the fault
   */
  public static Fault kill(FaultPoint point) {
    return once(point, "kill");
  }

  /**
   * The process dies of an uncaught exception. Such a crash does not fail the test.
   *
   * @param point where
   * @return the fault
   */
  public static Fault crash(FaultPoint point) {
    return once(point, "crash");
  }

  /**
   * The thread stops until {@link App#resume}. Reach it with {@link App#callInBackground}.
   *
   * @param point where
   * @return the fault
   */
  public static Fault hang(FaultPoint point) {
    return once(point, "hang");
  }

  /**
   * The app's code seems to throw, with the message {@code injected fault}.
   *
   * @param point where
   * @param type a class of the JDK, of Android or of the app
   * @return the fault
   */
  public static Fault throwing(FaultPoint point, Class<? extends Throwable> type) {
    return once(point, "throw=" + type.getName());
  }

  /** {@return this fault, but striking after the app's code has run and before the reply} */
  public Fault after() {
    return new Fault(point, action, true, times, clientsFirst);
  }

  /**
   * Repeats the fault.
   *
   * @param count how often it strikes, counted across restarts of the process; at least 1
   * @return the changed fault
   */
  public Fault times(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a fault strikes at least once, not " + count + " times");
    }
    return new Fault(point, action, after, count, clientsFirst);
  }

  /**
   * Lets other apps see the death before the system server does. Both orders happen on a phone.
   *
   * @return the changed fault
   */
  public Fault clientsFirst() {
    return new Fault(point, action, after, times, true);
  }

  /** The arguments of the shell's {@code fault}, after the process. */
  List<String> words() {
    List<String> words = new ArrayList<>(List.of(point.word + (after ? ":after" : ""), action));
    if (times > 1) {
      words.addAll(List.of("--times", Integer.toString(times)));
    }
    if (clientsFirst) {
      words.add("--clients-first");
    }
    return words;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fault fault && words().equals(fault.words());
  }

  @Override
  public int hashCode() {
    return words().hashCode();
  }

  /** {@return the fault as the shell writes it, such as {@code query:after kill}} */
  @Override
  public String toString() {
    return String.join(" ", words());
  }

  private static Fault once(FaultPoint point, String action) {
    return new Fault(point, action, false, 1, false);
  }
}
