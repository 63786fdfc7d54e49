package dev.bindersim.sdk.internal.content;

import android.util.Log;
import java.util.concurrent.atomic.AtomicBoolean;

/** One counted reference to a provider. Releasing it a second time does nothing. */
public final class ProviderReference implements AutoCloseable {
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
  public void foundDead() {
    if (!stable) {
      cache.reportDead(provider);
    }
  }

  public void foundNotResponding() {
    Log.w("ContentProviderClient", "Detected provider not responding: " + provider);
    cache.reportNotResponding(provider);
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
