package android.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.sdk.internal.binder.CallingIdentity;
import dev.bindersim.sdk.internal.binder.Descriptors;
import dev.bindersim.sdk.internal.process.TrackedThread;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** An object of this process that others can call, and the identity of the current caller. */
public class Binder implements IBinder {
  private @Nullable IInterface owner;
  private @Nullable String descriptor;

  public Binder() {}

  public Binder(@Nullable String descriptor) {
    this.descriptor = descriptor;
  }

  public static final int getCallingPid() {
    return CallingIdentity.current().pid();
  }

  public static final int getCallingUid() {
    return CallingIdentity.current().uid();
  }

  public static final boolean isDirectlyHandlingTransaction() {
    return CallingIdentity.current().serving();
  }

  public static final int getCallingUidOrThrow() {
    if (!isDirectlyHandlingTransaction()) {
      throw new IllegalStateException("Thread is not in a binder transcation");
    }
    return getCallingUid();
  }

  public static final UserHandle getCallingUserHandle() {
    return UserHandle.getUserHandleForUid(getCallingUid());
  }

  public static final long clearCallingIdentity() {
    return CallingIdentity.current().clear();
  }

  public static final void restoreCallingIdentity(long token) {
    CallingIdentity.current().restore(token);
  }

  /** Does nothing: no command is ever held back. */
  public static final void flushPendingCommands() {}

  public void attachInterface(@Nullable IInterface owner, @Nullable String descriptor) {
    this.owner = owner;
    this.descriptor = descriptor;
  }

  @Override
  public @Nullable String getInterfaceDescriptor() {
    return descriptor;
  }

  @Override
  public boolean pingBinder() {
    return true;
  }

  @Override
  public boolean isBinderAlive() {
    return true;
  }

  @Override
  public @Nullable IInterface queryLocalInterface(String wanted) {
    return descriptor != null && descriptor.equals(wanted) ? owner : null;
  }

  @Override
  public final boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    if (data != null) {
      data.setDataPosition(0);
    }
    boolean handled = onTransact(code, data, reply, flags);
    if (reply != null) {
      reply.setDataPosition(0);
    }
    return handled;
  }

  protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    if (code == INTERFACE_TRANSACTION && reply != null) {
      reply.writeString(getInterfaceDescriptor());
    } else if (code == DUMP_TRANSACTION) {
      serveDump(data, reply);
    }
    return code == INTERFACE_TRANSACTION || code == DUMP_TRANSACTION;
  }

  private void serveDump(Parcel data, @Nullable Parcel reply) {
    FileDescriptor fd = data.readRawFileDescriptor();
    if (fd != null) {
      try {
        dump(fd, data.createStringArray());
      } finally {
        Descriptors.close(fd);
      }
    }
    if (reply != null) {
      reply.writeNoException();
    }
  }

  @Override
  public void dump(FileDescriptor fd, String @Nullable [] args) {
    PrintWriter out = new PrintWriter(new FileOutputStream(fd), false, UTF_8);
    try {
      dump(fd, out, args);
    } finally {
      out.flush();
    }
  }

  protected void dump(FileDescriptor fd, PrintWriter out, String @Nullable [] args) {}

  @Override
  public void dumpAsync(FileDescriptor fd, String @Nullable [] args) {
    TrackedThread.start("Binder.dumpAsync", () -> dump(fd, args));
  }

  @Override
  public void linkToDeath(DeathRecipient recipient, int flags) {}

  @Override
  public boolean unlinkToDeath(DeathRecipient recipient, int flags) {
    return true;
  }
}
