package dev.bindersim.testkit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.testkit.internal.api.LambdaCall;
import org.jspecify.annotations.Nullable;

/**
 * A lambda that was started by {@link App#callInBackground}, and may still be waiting.
 *
 * @param <T> the type of its result
 */
public final class BackgroundCall<T extends @Nullable Object> {
  private final LambdaCall call;

  BackgroundCall(LambdaCall call) {
    this.call = call;
  }

  /** {@return whether the lambda has returned or thrown, or its process has died} */
  public boolean isDone() {
    return call.isDone();
  }

  /**
   * Waits for the lambda, within the device's timeout, and throws what it threw as {@link App#call}
   * does. Release it first: with {@link App#resume}, {@link Device#advanceClock} or a kill.
   *
   * @return a copy of its result
   * @throws ProcessDiedException if the process died before the lambda had finished
   */
  @CanIgnoreReturnValue
  @SuppressWarnings({"unchecked", "NullAway"}) // The lambda returned a T, null or not.
  public T join() {
    call.await();
    return (T) call.result();
  }
}
