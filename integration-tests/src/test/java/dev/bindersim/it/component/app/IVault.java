package dev.bindersim.it.component.app;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;

/** An interface in the shape that the AIDL compiler generates. */
public interface IVault extends IInterface {
  String DESCRIPTOR = "com.example.IVault";

  String open(String key) throws RemoteException;

  /** The service's side. */
  abstract class Stub extends Binder implements IVault {
    Stub() {
      attachInterface(this, DESCRIPTOR);
    }

    static IVault asInterface(IBinder binder) {
      return binder.queryLocalInterface(DESCRIPTOR) instanceof IVault local
          ? local
          : new Proxy(binder);
    }

    @Override
    public IBinder asBinder() {
      return this;
    }

    @Override
    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags)
        throws RemoteException {
      if (code != FIRST_CALL_TRANSACTION) {
        return super.onTransact(code, data, reply, flags);
      }
      data.enforceInterface(DESCRIPTOR);
      String result = open(data.readString());
      reply.writeNoException();
      reply.writeString(result);
      return true;
    }
  }

  /** The client's side. */
  record Proxy(IBinder asBinder) implements IVault {
    @Override
    public String open(String key) throws RemoteException {
      Parcel data = Parcel.obtain();
      Parcel reply = Parcel.obtain();
      try {
        data.writeInterfaceToken(DESCRIPTOR);
        data.writeString(key);
        asBinder.transact(IBinder.FIRST_CALL_TRANSACTION, data, reply, 0);
        reply.readException();
        return reply.readString();
      } finally {
        reply.recycle();
        data.recycle();
      }
    }
  }
}
