package android.app;

import android.util.AndroidRuntimeException;
import org.jspecify.annotations.Nullable;

/** A crash that the system asked for. */
public class RemoteServiceException extends AndroidRuntimeException {
  private static final long serialVersionUID = 1L;

  public RemoteServiceException(String message) {
    super(message);
  }

  public RemoteServiceException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** A service started with startForegroundService did not call startForeground in time. */
  public static class ForegroundServiceDidNotStartInTimeException extends RemoteServiceException {
    private static final long serialVersionUID = 1L;

    public ForegroundServiceDidNotStartInTimeException(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  /** The crash of {@code am crash}. */
  public static class CrashedByAdbException extends RemoteServiceException {
    private static final long serialVersionUID = 1L;

    public CrashedByAdbException(String message) {
      super(message);
    }
  }
}
