package dev.bindersim.testkit;

import android.content.Context;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Code that runs in an app's process and has a result.
 *
 * <p>It travels by Java serialisation. It works on copies of the local variables that it captures,
 * which must be {@link Serializable}, and cannot use the test's instance fields or methods. Static
 * fields are initialised anew in the app's process.
 *
 * @param <T> the type of the result
 */
@FunctionalInterface
public interface AppFunction<T extends @Nullable Object> extends Serializable {
  /**
   * Runs as the app, on a thread of its own that has no {@code Looper}.
   *
   * @param context the app's {@code Application}
   * @return the result
   * @throws Exception anything; it is thrown again in the test
   */
  T apply(Context context) throws Exception;
}
