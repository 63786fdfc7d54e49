package android.os;

/** An interface whose calls travel over a binder. */
public interface IInterface {
  IBinder asBinder();
}
