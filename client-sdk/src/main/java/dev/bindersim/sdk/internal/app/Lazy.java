package dev.bindersim.sdk.internal.app;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made on first use. Threads that race may each make one, but all get the same. */
final class Lazy<T> {
  private final Supplier<T> maker;
  private final AtomicReference<@Nullable T> value = new AtomicReference<>();

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Holds no lock, so the maker may make a Binder call. */
  T get() {
    T known = value.get();
    if (known != null) {
      return known;
    }
    T made = maker.get();
    T earlier = value.compareAndExchange(null, made);
    return earlier == null ? made : earlier;
  }
}
