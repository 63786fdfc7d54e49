package dev.bindersim.sdk.internal.watch;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the app's code has opened while it was watched, and has not closed. Thread-safe. */
public final class OpenResources {
  /** Far more than any finding needs; it keeps a leaking app from filling the heap through us. */
  private static final int MAX_ENTRIES = 2_000;

  @GuardedBy("OpenResources.class")
  private static final List<Entry<?>> entries = new ArrayList<>();

  /**
   * One thing that is still open.
   *
   * @param site the app's code that opened it
   * @param nanos when, by the host's monotonic clock
   */
  public record Open(String kind, String site, long nanos) {}

  private record Entry<T>(Open open, Supplier<@Nullable T> resource, Predicate<T> stillOpen) {
    boolean isOpen() {
      T held = resource.get();
      return held != null && stillOpen.test(held);
    }
  }

  private OpenResources() {}

  /** Follows something that must be closed, even if the app drops it. */
  public static <T> void opened(String kind, T resource, Predicate<T> stillOpen) {
    add(kind, () -> resource, stillOpen);
  }

  /** Follows something that holds only memory, and so leaks only while it is reachable. */
  public static <T> void allocated(String kind, T resource, Predicate<T> stillOpen) {
    add(kind, new WeakReference<>(resource)::get, stillOpen);
  }

  /** Stops following what the app has no chance to close, such as a descriptor in a reply. */
  @SuppressWarnings("ReferenceEquality") // An app's subclass may define equality otherwise.
  public static synchronized void forget(Object resource) {
    entries.removeIf(entry -> entry.resource().get() == resource);
  }

  public static synchronized List<Open> list() {
    entries.removeIf(entry -> !entry.isOpen());
    return entries.stream().map(Entry::open).toList();
  }

  private static <T> void add(String kind, Supplier<@Nullable T> resource, Predicate<T> stillOpen) {
    String site = Watch.currentAppSite();
    if (site == null) {
      return;
    }
    synchronized (OpenResources.class) {
      if (entries.size() == MAX_ENTRIES) {
        entries.removeIf(entry -> !entry.isOpen());
        entries.subList(0, Math.max(0, entries.size() - MAX_ENTRIES / 2)).clear();
      }
      entries.add(new Entry<>(new Open(kind, site, System.nanoTime()), resource, stillOpen));
    }
  }
}
