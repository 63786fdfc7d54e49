package android.os;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An operation noticed that its {@link CancellationSignal} was cancelled. */
@SuppressWarnings("serial") // Never serialised across versions.
public class OperationCanceledException extends RuntimeException {
  public OperationCanceledException() {
    this(null);
  }

  public OperationCanceledException(@Nullable String message) {
    super(Objects.requireNonNullElse(message, "The operation has been canceled."));
  }
}
