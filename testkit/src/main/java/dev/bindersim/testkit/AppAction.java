package dev.bindersim.testkit;

import android.content.Context;
import java.io.Serializable;

/** Code that runs in an app's process and has no result. It travels as an {@link AppFunction}. */
@FunctionalInterface
public interface AppAction extends Serializable {
  /**
   * Runs as the app, on a thread of its own that has no {@code Looper}.
   *
   * @param context the app's {@code Application}
   * @throws Exception anything; it is thrown again in the test
   */
  void run(Context context) throws Exception;
}
