package android.system;

import dev.bindersim.sdk.internal.files.Errno;
import java.io.IOException;
import java.net.SocketException;
import org.jspecify.annotations.Nullable;

/** A failed system call, with its error number. */
public final class ErrnoException extends Exception {
  private static final long serialVersionUID = 1L;

  public final int errno;

  public ErrnoException(String functionName, int errno) {
    super(describe(functionName, errno));
    this.errno = errno;
  }

  public ErrnoException(String functionName, int errno, @Nullable Throwable cause) {
    super(describe(functionName, errno), cause);
    this.errno = errno;
  }

  private static String describe(String functionName, int errno) {
    return functionName
        + " failed: "
        + Errno.of(errno).map(Errno::name).orElse("errno " + errno)
        + " ("
        + Os.strerror(errno)
        + ")";
  }

  public IOException rethrowAsIOException() throws IOException {
    throw new IOException(getMessage(), this);
  }

  public SocketException rethrowAsSocketException() throws SocketException {
    SocketException wrapper = new SocketException(getMessage());
    wrapper.initCause(this);
    throw wrapper;
  }
}
