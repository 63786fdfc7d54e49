package android.os;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.callback.IResultReceiver;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A callback that apps subclass and pass to another process, which answers with {@link #send}. */
public class ResultReceiver implements Parcelable {

  public static final Parcelable.Creator<ResultReceiver> CREATOR =
      Creators.of(ResultReceiver::new, ResultReceiver[]::new);

  private final IResultReceiver target;

  @GuardedBy("this")
  private @Nullable IBinder binder;

  public ResultReceiver(@Nullable Handler handler) {
    target =
        handler == null
            ? this::onReceiveResult
            : (code, data) -> handler.post(() -> onReceiveResult(code, data));
  }

  private ResultReceiver(Parcel in) {
    IBinder remote = Objects.requireNonNull(in.readStrongBinder());
    binder = remote;
    target = Aidl.proxy(IResultReceiver.class, remote);
  }

  public void send(int resultCode, @Nullable Bundle resultData) {
    try {
      target.send(resultCode, resultData);
    } catch (RemoteException ignored) {
      // Nobody is left to hear the result.
    }
  }

  protected void onReceiveResult(int resultCode, @Nullable Bundle resultData) {}

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public synchronized void writeToParcel(Parcel out, int flags) {
    if (binder == null) {
      binder = Aidl.stub(IResultReceiver.class, target);
    }
    out.writeStrongBinder(binder);
  }
}
