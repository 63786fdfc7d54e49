package android.os;

/** What a wrapper around a system service throws once system_server is gone. */
public class DeadSystemRuntimeException extends RuntimeException {
  public DeadSystemRuntimeException() {
    super(new DeadSystemException());
  }
}
