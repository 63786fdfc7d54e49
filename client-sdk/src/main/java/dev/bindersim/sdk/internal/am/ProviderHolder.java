package dev.bindersim.sdk.internal.am;

import android.content.pm.ProviderInfo;
import android.os.IBinder;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a request for a provider.
 *
 * @param provider its binder; null if {@code local}, or while it is launching
 * @param connection the id under which references are counted, or {@link #NO_CONNECTION}
 * @param noReleaseNeeded the client keeps the provider for life (D5)
 * @param local the caller is to build an instance of its own (P12)
 */
public record ProviderHolder(
    ProviderSpec spec,
    @Nullable IBinder provider,
    long connection,
    boolean noReleaseNeeded,
    boolean local) {
  public static final long NO_CONNECTION = 0;

  public ProviderInfo info() {
    return spec.info();
  }
}
