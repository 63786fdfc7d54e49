package android.app;

import android.util.AndroidRuntimeException;

/** A crash that the system asked for. */
public class RemoteServiceException extends AndroidRuntimeException {
  private static final long serialVersionUID = 1L;

  public RemoteServiceException(String message) {
    super(message);
  }

  /** The crash of {@code am crash}. */
  public static class CrashedByAdbException extends RemoteServiceException {
    private static final long serialVersionUID = 1L;

    public CrashedByAdbException(String message) {
      super(message);
    }
  }
}
