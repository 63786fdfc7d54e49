package android.os;

/** system_server is gone. */
public class DeadSystemException extends DeadObjectException {
  public DeadSystemException() {}
}
