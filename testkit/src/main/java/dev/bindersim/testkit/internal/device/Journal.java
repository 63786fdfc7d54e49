package dev.bindersim.testkit.internal.device;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;

/**
 * The latest entries of one kind, numbered from 1. The oldest go when their weight passes the
 * capacity, so no flood can exhaust the launcher. Thread-safe.
 */
public final class Journal<T> {
  private final long capacity;
  private final ToIntFunction<T> weight;

  @GuardedBy("this")
  private final Deque<T> entries = new ArrayDeque<>();

  @GuardedBy("this")
  private long total;

  @GuardedBy("this")
  private long last;

  @GuardedBy("this")
  private long dropped;

  @GuardedBy("this")
  private boolean ended;

  Journal(long capacity, ToIntFunction<T> weight) {
    this.capacity = capacity;
    this.weight = weight;
  }

  /** The number of the latest entry, or 0. */
  public synchronized long lastSequence() {
    return last;
  }

  /** How many entries have had to make room since the last {@link #clear}. */
  public synchronized long dropped() {
    return dropped;
  }

  public List<T> all() {
    return since(0);
  }

  /** The entries after the one with this number, oldest first. */
  public synchronized List<T> since(long sequence) {
    List<T> newer = new ArrayList<>();
    Iterator<T> backwards = entries.descendingIterator();
    for (long number = last; number > sequence && backwards.hasNext(); number--) {
      newer.add(backwards.next());
    }
    Collections.reverse(newer);
    return newer;
  }

  /** Waits for entries after that one. Returns none once the device has ended. */
  public synchronized List<T> awaitAfter(long sequence) throws InterruptedException {
    while ((last <= sequence || entries.isEmpty()) && !ended) {
      wait();
    }
    return since(sequence);
  }

  public synchronized void clear() {
    entries.clear();
    dropped = 0;
    total = 0;
  }

  /** Returns every entry, and forgets them. */
  public synchronized List<T> take() {
    List<T> taken = all();
    clear();
    return taken;
  }

  synchronized void add(LongFunction<T> numbered) {
    T entry = numbered.apply(++last);
    entries.add(entry);
    total += weight.applyAsInt(entry);
    while (total > capacity) {
      total -= weight.applyAsInt(entries.remove());
      dropped++;
    }
    notifyAll();
  }

  synchronized void end() {
    ended = true;
    notifyAll();
  }
}
