package android.os;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.sdk.internal.process.Rendezvous;
import dev.bindersim.sdk.internal.process.WorkerPool;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Works in the background and reports on the main thread. The device waits for it to settle. */
public abstract class AsyncTask<ParamsT, ProgressT, ResultT> {
  private static final int MAX_THREADS = 20;

  public static final Executor THREAD_POOL_EXECUTOR = pool(MAX_THREADS);
  public static final Executor SERIAL_EXECUTOR = pool(1);

  /** A task's stages, in order. */
  public enum Status {
    PENDING,
    RUNNING,
    FINISHED
  }

  private final Handler main = new Handler(requireNonNull(Looper.getMainLooper()));
  private final AtomicReference<Status> status = new AtomicReference<>(Status.PENDING);
  private final Rendezvous<Boolean> ended = new Rendezvous<>();

  /** Taken by the work as it starts, or by a cancellation that comes first. */
  private final AtomicBoolean claimed = new AtomicBoolean();

  private final Work work = new Work();
  private volatile ParamsT @Nullable [] parameters;
  private volatile boolean cancelled;

  private final class Work extends FutureTask<@Nullable ResultT> {
    Work() {
      super(AsyncTask.this::perform);
    }

    @Override
    protected void done() {
      if (claimed.compareAndSet(false, true)) {
        deliver(null);
      }
      ended.complete(true);
    }

    /** A failure crashes the app, unless the task was cancelled before it. */
    @Override
    protected void setException(Throwable failure) {
      super.setException(failure);
      if (!isCancelled()) {
        throw new RuntimeException("An error occurred while executing doInBackground()", failure);
      }
    }
  }

  public AsyncTask() {}

  private static Executor pool(int threads) {
    WorkerPool pool = new WorkerPool(threads, number -> "AsyncTask #" + number);
    return task -> pool.execute(task, true);
  }

  @SuppressWarnings("unchecked") // Android's signature.
  protected abstract @Nullable ResultT doInBackground(ParamsT @Nullable ... params);

  protected void onPreExecute() {}

  @SuppressWarnings("unchecked") // Android's signature.
  protected void onProgressUpdate(ProgressT... values) {}

  protected void onPostExecute(@Nullable ResultT result) {}

  protected void onCancelled(@Nullable ResultT result) {
    onCancelled();
  }

  protected void onCancelled() {}

  public static void execute(Runnable task) {
    SERIAL_EXECUTOR.execute(task);
  }

  @SafeVarargs
  @CanIgnoreReturnValue
  public final AsyncTask<ParamsT, ProgressT, ResultT> execute(ParamsT... params) {
    return executeOnExecutor(SERIAL_EXECUTOR, params);
  }

  @SafeVarargs
  @CanIgnoreReturnValue
  public final AsyncTask<ParamsT, ProgressT, ResultT> executeOnExecutor(
      Executor executor, ParamsT... params) {
    Status before = status.compareAndExchange(Status.PENDING, Status.RUNNING);
    if (before != Status.PENDING) {
      throw new IllegalStateException(
          "Cannot execute task: the task "
              + (before == Status.RUNNING
                  ? "is already running."
                  : "has already been executed (a task can be executed only once)"));
    }
    onPreExecute();
    parameters = params;
    executor.execute(work);
    return this;
  }

  @SafeVarargs
  protected final void publishProgress(ProgressT... values) {
    if (!cancelled) {
      main.post(() -> onProgressUpdate(values));
    }
  }

  public final Status getStatus() {
    return requireNonNull(status.get());
  }

  public final boolean isCancelled() {
    return cancelled;
  }

  public final boolean cancel(boolean interrupt) {
    cancelled = true;
    return work.cancel(interrupt);
  }

  public final @Nullable ResultT get() throws InterruptedException, ExecutionException {
    ended.await("an AsyncTask");
    return work.get();
  }

  /** The timeout runs on the device's clock. */
  public final @Nullable ResultT get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    ended.await("an AsyncTask", unit.toMillis(timeout));
    return work.get(0, unit);
  }

  private @Nullable ResultT perform() {
    if (!claimed.compareAndSet(false, true)) {
      return null;
    }
    ResultT result = null;
    boolean returned = false;
    try {
      result = doInBackground(parameters);
      returned = true;
      return result;
    } finally {
      if (!returned) {
        cancelled = true;
      }
      deliver(result);
    }
  }

  private void deliver(@Nullable ResultT result) {
    main.post(
        () -> {
          if (cancelled) {
            onCancelled(result);
          } else {
            onPostExecute(result);
          }
          status.set(Status.FINISHED);
        });
  }
}
