package android.os;

/** One of the exceptions that Binder carries. The simulator itself never throws it. */
public class NetworkOnMainThreadException extends RuntimeException {
  public NetworkOnMainThreadException() {}
}
