package dev.bindersim.it.binder.app;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import java.io.Serializable;

/** A binder that runs whatever code its caller sends, with a parcel of arguments. */
final class Remote extends Binder {
  interface Work extends Serializable {
    Object run(Parcel arguments) throws Exception;
  }

  @Override
  protected boolean onTransact(int code, Parcel data, Parcel reply, int flags)
      throws RemoteException {
    if (code != FIRST_CALL_TRANSACTION) {
      return super.onTransact(code, data, reply, flags);
    }
    Object result;
    try {
      result = data.readSerializable(Remote.class.getClassLoader(), Work.class).run(data);
    } catch (RemoteException | RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e.toString(), e);
    }
    reply.writeNoException();
    reply.writeValue(result);
    return true;
  }

  static Object on(IBinder target, Work work, Object... arguments) throws RemoteException {
    Parcel reply = Parcel.obtain();
    if (!send(target, reply, 0, work, arguments)) {
      return "empty reply of " + reply.dataSize();
    }
    reply.readException();
    return reply.readValue(null);
  }

  static void oneway(IBinder target, Work work, Object... arguments) throws RemoteException {
    send(target, Parcel.obtain(), FLAG_ONEWAY, work, arguments);
  }

  static <T> T next(Parcel arguments, Class<T> type) {
    return type.cast(arguments.readValue(null));
  }

  private static boolean send(
      IBinder target, Parcel reply, int flags, Work work, Object[] arguments)
      throws RemoteException {
    Parcel data = Parcel.obtain();
    try {
      data.writeSerializable(work);
      for (Object argument : arguments) {
        data.writeValue(argument);
      }
      return target.transact(FIRST_CALL_TRANSACTION, data, reply, flags);
    } finally {
      data.recycle();
    }
  }
}
