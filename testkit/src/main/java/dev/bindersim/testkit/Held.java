package dev.bindersim.testkit;

import dev.bindersim.testkit.internal.lambda.LambdaRunner;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A handle on an object that stays in an app's process, such as an open cursor. Later lambdas of
 * that process can capture the handle and {@link #get} the object. It dies with the process.
 *
 * <pre>{@code
 * Held<Cursor> cursor = reader.hold(context -> context.getContentResolver().query(...));
 * int rows = reader.call(context -> cursor.get().getCount());
 * cursor.close();
 * }</pre>
 *
 * @param <T> the type of the object
 */
public final class Held<T> implements AutoCloseable, Serializable {
  private static final long serialVersionUID = 1L;

  /** What the process knows the object by. */
  private final String name;

  /** Null in the copy that a lambda has captured. */
  private final transient @Nullable Runnable closeRemotely;

  Held(String name, Runnable closeRemotely) {
    this.name = name;
    this.closeRemotely = closeRemotely;
  }

  /**
   * Gives the object to a lambda that runs in the process that holds it.
   *
   * @return the object itself
   * @throws IllegalStateException in the test itself, in any other process, or once it is closed
   */
  @SuppressWarnings("unchecked") // App.hold stored a T under this name.
  public T get() {
    if (closeRemotely != null) {
      throw new IllegalStateException(
          name
              + " stays in its process; use get() inside a lambda, as in app.call(context -> ...)");
    }
    return (T) LambdaRunner.held(name);
  }

  /**
   * Lets go of the object, and closes it if it is {@link AutoCloseable}. Does nothing if that has
   * been done, or the process has died.
   */
  @Override
  public void close() {
    if (closeRemotely == null) {
      LambdaRunner.release(name);
    } else {
      closeRemotely.run();
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
