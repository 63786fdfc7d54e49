package android.os;

import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.callback.IRemoteCallback;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A listener that can be sent to another process and called from there, one way. */
public final class RemoteCallback implements Parcelable {

  public static final Parcelable.Creator<RemoteCallback> CREATOR =
      Creators.of(
          in -> new RemoteCallback(Objects.requireNonNull(in.readStrongBinder())),
          RemoteCallback[]::new);

  private final IBinder binder;
  private final IRemoteCallback target;

  public RemoteCallback(OnResultListener listener) {
    this(listener, null);
  }

  public RemoteCallback(OnResultListener listener, @Nullable Handler handler) {
    Objects.requireNonNull(listener, "listener cannot be null");
    target =
        handler == null
            ? listener::onResult
            : result -> handler.post(() -> listener.onResult(result));
    binder = Aidl.stub(IRemoteCallback.class, target);
  }

  private RemoteCallback(IBinder binder) {
    this.binder = binder;
    target = Aidl.proxy(IRemoteCallback.class, binder);
  }

  public void sendResult(@Nullable Bundle result) {
    try {
      target.sendResult(result);
    } catch (RemoteException ignored) {
      // Nobody is left to hear the result.
    }
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel parcel, int flags) {
    parcel.writeStrongBinder(binder);
  }

  /** Receives the result in the process that made the callback. */
  public interface OnResultListener {
    void onResult(@Nullable Bundle result);
  }
}
