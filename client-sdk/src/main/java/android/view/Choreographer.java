package android.view;

import android.os.Handler;
import android.os.Looper;
import android.os.SystemClock;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The frames of a 60 Hz display, on the device's clock. Nothing is drawn; libraries put work off
 * until the first frame.
 */
public final class Choreographer {
  private static final int FRAMES_PER_SECOND = 60;

  private static final ThreadLocal<Choreographer> BY_THREAD =
      ThreadLocal.withInitial(Choreographer::new);

  /** Called once, at the next frame. */
  public interface FrameCallback {
    void doFrame(long frameTimeNanos);
  }

  private final Handler handler;

  private Choreographer() {
    Looper looper = Looper.myLooper();
    if (looper == null) {
      throw new IllegalStateException("The current thread must have a looper!");
    }
    handler = new Handler(looper);
  }

  public static Choreographer getInstance() {
    return BY_THREAD.get();
  }

  public void postFrameCallback(FrameCallback callback) {
    postFrameCallbackDelayed(callback, 0);
  }

  public void postFrameCallbackDelayed(FrameCallback callback, long delayMillis) {
    long frame =
        (SystemClock.uptimeMillis() + Math.max(0, delayMillis)) * FRAMES_PER_SECOND / 1000 + 1;
    long dueMillis = -Math.floorDiv(-frame * 1000, FRAMES_PER_SECOND);
    handler.postAtTime(
        () -> callback.doFrame(TimeUnit.MILLISECONDS.toNanos(dueMillis)),
        given(callback),
        dueMillis);
  }

  public void removeFrameCallback(FrameCallback callback) {
    handler.removeCallbacksAndMessages(given(callback));
  }

  private static FrameCallback given(@Nullable FrameCallback callback) {
    if (callback == null) {
      throw new IllegalArgumentException("callback must not be null");
    }
    return callback;
  }
}
