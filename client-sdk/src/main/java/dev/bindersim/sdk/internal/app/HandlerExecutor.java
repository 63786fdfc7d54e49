package dev.bindersim.sdk.internal.app;

import android.os.Handler;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;

/** Runs tasks on a handler's thread. */
public record HandlerExecutor(Handler handler) implements Executor {
  @Override
  public void execute(Runnable task) {
    if (!handler.post(task)) {
      throw new RejectedExecutionException(handler + " is shutting down");
    }
  }
}
