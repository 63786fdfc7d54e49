package dev.bindersim.sdk.internal.binder;

import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;
import android.util.Log;
import java.io.FileDescriptor;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A binder of another process. */
final class RemoteBinder implements IBinder {
  private final Peer owner;
  private final long id;

  /** Guarded by the owner's {@link Proxies}, so that no recipient is added after the notices. */
  private final List<DeathRecipient> recipients = new ArrayList<>(0);

  RemoteBinder(Peer owner, long id) {
    this.owner = owner;
    this.id = id;
  }

  Peer owner() {
    return owner;
  }

  long id() {
    return id;
  }

  @Override
  public boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    try {
      return new OutgoingCall(this, code, data, reply == null ? Parcel.obtain() : reply, flags)
          .make();
    } finally {
      // The release of this proxy must not overtake the call.
      Reference.reachabilityFence(this);
    }
  }

  @Override
  public @Nullable String getInterfaceDescriptor() throws RemoteException {
    Parcel reply = Parcel.obtain();
    transact(INTERFACE_TRANSACTION, labelled("getInterfaceDescriptor"), reply, 0);
    return Objects.requireNonNullElse(reply.readString(), "");
  }

  @Override
  public boolean pingBinder() {
    try {
      return transact(PING_TRANSACTION, labelled("pingBinder"), null, 0);
    } catch (RemoteException e) {
      return false;
    }
  }

  @Override
  public boolean isBinderAlive() {
    return owner.isAlive();
  }

  @Override
  public @Nullable IInterface queryLocalInterface(String descriptor) {
    return null;
  }

  @Override
  public void dump(FileDescriptor fd, String @Nullable [] args) throws RemoteException {
    requestDump(fd, args, 0);
  }

  @Override
  public void dumpAsync(FileDescriptor fd, String @Nullable [] args) throws RemoteException {
    requestDump(fd, args, FLAG_ONEWAY);
  }

  private void requestDump(FileDescriptor fd, String @Nullable [] args, int flags)
      throws RemoteException {
    Parcel data = labelled("dump");
    Parcel reply = Parcel.obtain();
    try {
      data.writeFileDescriptor(fd);
      data.writeStringArray(args);
      transact(DUMP_TRANSACTION, data, reply, flags);
      reply.readException();
    } finally {
      data.recycle();
    }
  }

  @Override
  public void linkToDeath(DeathRecipient recipient, int flags) throws RemoteException {
    Objects.requireNonNull(recipient);
    synchronized (owner.proxies()) {
      if (!owner.isAlive()) {
        throw new DeadObjectException();
      }
      recipients.add(recipient);
      owner.proxies().watch(this, true);
    }
  }

  @Override
  public boolean unlinkToDeath(DeathRecipient recipient, int flags) {
    synchronized (owner.proxies()) {
      boolean removed = recipients.remove(recipient);
      owner.proxies().watch(this, !recipients.isEmpty());
      if (!removed && owner.isAlive()) {
        throw new NoSuchElementException("Death link does not exist");
      }
      return owner.isAlive();
    }
  }

  void tellRecipients() {
    List<DeathRecipient> toTell;
    synchronized (owner.proxies()) {
      toTell = List.copyOf(recipients);
      recipients.clear();
    }
    for (DeathRecipient recipient : toTell) {
      try {
        recipient.binderDied(this);
      } catch (RuntimeException e) {
        Log.w("BinderNative", "Uncaught exception from death notification", e);
      }
    }
  }

  private static Parcel labelled(String name) {
    Parcel data = Parcel.obtain();
    ParcelData.of(data).label("IBinder." + name);
    return data;
  }

  @Override
  public String toString() {
    return "android.os.BinderProxy@" + Integer.toHexString(hashCode());
  }
}
