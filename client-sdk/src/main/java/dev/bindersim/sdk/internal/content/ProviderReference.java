package dev.bindersim.sdk.internal.content;

import android.os.DeadObjectException;
import android.os.RemoteException;
import android.util.Log;
import dev.bindersim.sdk.internal.app.RunningApp;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One counted reference to a provider. Releasing it a second time does nothing. */
public final class ProviderReference implements AutoCloseable {
  /** A call to a provider. */
  @FunctionalInterface
  public interface Call<T extends @Nullable Object, E extends Exception> {
    @Nullable T run() throws RemoteException, E;
  }

  private final ProviderCache cache;
  private final ProviderHandle provider;
  private final boolean stable;
  private final AtomicBoolean released = new AtomicBoolean();

  ProviderReference(ProviderCache cache, ProviderHandle provider, boolean stable) {
    this.cache = cache;
    this.provider = provider;
    this.stable = stable;
  }

  public ProviderHandle provider() {
    return provider;
  }

  /** Only an unstable holder reports a death; a stable one is about to be killed for it (D14). */
  void foundDead() {
    if (!stable) {
      cache.reportDead(provider);
    }
  }

  /**
   * Makes a call, reporting a death and, if {@code patienceMillis} is positive, a provider that
   * takes longer than that (D17, D31).
   */
  @SuppressWarnings(
      "NullAway") // The result is null only where T admits it, which NullAway cannot see.
  public <T extends @Nullable Object, E extends Exception> T watch(
      long patienceMillis, Call<T, E> call) throws RemoteException, E {
    Runnable alarm = patienceMillis > 0 ? this::foundNotResponding : null;
    if (alarm != null) {
      RunningApp.get().mainHandler().postDelayed(alarm, patienceMillis);
    }
    try {
      return call.run();
    } catch (DeadObjectException e) {
      foundDead();
      throw e;
    } finally {
      if (alarm != null) {
        RunningApp.get().mainHandler().removeCallbacks(alarm);
      }
    }
  }

  private void foundNotResponding() {
    Log.w("ContentProviderClient", "Detected provider not responding: " + provider);
    cache.reportNotResponding(provider);
  }

  public boolean isHeld() {
    return !released.get();
  }

  /** Whether a count went down. */
  public boolean release() {
    return released.compareAndSet(false, true) && cache.release(provider, stable);
  }

  @Override
  public void close() {
    release();
  }
}
