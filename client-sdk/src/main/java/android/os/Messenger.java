package android.os;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.callback.IMessenger;
import dev.bindersim.sdk.internal.value.Creators;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A handle by which any process can send messages to one {@link Handler}. */
public final class Messenger implements Parcelable {
  @SuppressWarnings("NullAway") // writeMessengerOrNullToParcel can write a null.
  public static final Parcelable.Creator<Messenger> CREATOR =
      Creators.of(Messenger::readMessengerOrNullFromParcel, Messenger[]::new);

  /** Messengers of one handler are equal. The binder refers to the handler, so it is weak too. */
  @GuardedBy("BINDERS")
  private static final Map<Handler, WeakReference<IBinder>> BINDERS = new WeakHashMap<>();

  private final IBinder binder;
  private final IMessenger target;

  public Messenger(Handler target) {
    this(binderOf(target));
  }

  public Messenger(IBinder target) {
    binder = target;
    this.target = Aidl.proxy(IMessenger.class, target);
  }

  private static IBinder binderOf(Handler handler) {
    synchronized (BINDERS) {
      WeakReference<IBinder> known = BINDERS.get(handler);
      IBinder binder = known == null ? null : known.get();
      if (binder == null) {
        binder =
            Aidl.stub(
                IMessenger.class,
                message -> {
                  message.sendingUid = Binder.getCallingUid();
                  handler.sendMessage(message);
                });
        BINDERS.put(handler, new WeakReference<>(binder));
      }
      return binder;
    }
  }

  public void send(Message message) throws RemoteException {
    target.send(message);
  }

  public IBinder getBinder() {
    return binder;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Messenger messenger && binder.equals(messenger.binder);
  }

  @Override
  public int hashCode() {
    return binder.hashCode();
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeStrongBinder(binder);
  }

  public static void writeMessengerOrNullToParcel(@Nullable Messenger messenger, Parcel out) {
    out.writeStrongBinder(messenger == null ? null : messenger.binder);
  }

  public static @Nullable Messenger readMessengerOrNullFromParcel(Parcel in) {
    IBinder binder = in.readStrongBinder();
    return binder == null ? null : new Messenger(binder);
  }
}
