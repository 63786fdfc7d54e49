package dev.bindersim.sdk.internal.content;

import android.os.CancellationSignal;
import android.os.IBinder;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.binder.Oneway;
import org.jspecify.annotations.Nullable;

/**
 * Carries a cancellation to a provider. The provider's process makes a binder with a signal behind
 * it; the client sends that binder with its call, and calls it to cancel.
 */
public final class Cancellation {
  /** The provider's end. Oneway, as the caller's two-way call is still in progress. */
  @Oneway
  public interface IRemoteSignal {
    void cancel() throws RemoteException;
  }

  private record ProviderEnd(CancellationSignal signal) implements IRemoteSignal {
    @Override
    public void cancel() {
      signal.cancel();
    }
  }

  private Cancellation() {}

  static IBinder create() {
    return Aidl.stub(IRemoteSignal.class, new ProviderEnd(new CancellationSignal()));
  }

  /** The signal behind a binder that this process made; null for any other. */
  static @Nullable CancellationSignal signalOf(@Nullable IBinder binder) {
    return binder != null && Aidl.proxy(IRemoteSignal.class, binder) instanceof ProviderEnd end
        ? end.signal()
        : null;
  }

  /** Client side: ties the app's signal to a new one in the provider, and returns its binder. */
  public static @Nullable IBinder link(@Nullable CancellationSignal signal, ProviderHandle provider)
      throws RemoteException {
    if (signal == null) {
      return null;
    }
    signal.throwIfCanceled();
    IBinder binder = provider.createCancellationSignal();
    signal.setRemote(Aidl.proxy(IRemoteSignal.class, binder)::cancel);
    return binder;
  }

  static void unlink(@Nullable CancellationSignal signal) {
    if (signal != null) {
      signal.setRemote(null);
    }
  }
}
