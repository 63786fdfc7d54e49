package android.os;

/** The far end of a {@link CancellationSignal}, in the process that does the work. */
public interface ICancellationSignal {
  void cancel() throws RemoteException;
}
