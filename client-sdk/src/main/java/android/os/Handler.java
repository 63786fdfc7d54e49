package android.os;

import dev.bindersim.sdk.internal.process.Parker;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Posts work to a {@link Looper}'s thread, now or later by the device's clock. */
public class Handler {
  private final Looper looper;
  private final @Nullable Callback callback;
  private final boolean asynchronous;

  /** Handles messages in place of a subclass. */
  public interface Callback {
    /** Returns true if the handler need not see the message. */
    boolean handleMessage(Message message);
  }

  public Handler() {
    this(currentLooper());
  }

  public Handler(@Nullable Callback callback) {
    this(currentLooper(), callback);
  }

  public Handler(Looper looper) {
    this(looper, null);
  }

  public Handler(Looper looper, @Nullable Callback callback) {
    this(looper, callback, false);
  }

  public Handler(Looper looper, @Nullable Callback callback, boolean asynchronous) {
    this.looper = Objects.requireNonNull(looper, "looper must not be null");
    this.callback = callback;
    this.asynchronous = asynchronous;
  }

  public static Handler createAsync(Looper looper) {
    return new Handler(looper, null, true);
  }

  public static Handler createAsync(Looper looper, Callback callback) {
    return new Handler(looper, callback, true);
  }

  private static Looper currentLooper() {
    Looper looper = Looper.myLooper();
    if (looper == null) {
      throw new RuntimeException(
          "Can't create handler inside thread "
              + Thread.currentThread()
              + " that has not called Looper.prepare()");
    }
    return looper;
  }

  public void handleMessage(Message message) {}

  public void dispatchMessage(Message message) {
    if (message.callback != null) {
      message.callback.run();
    } else if (callback == null || !callback.handleMessage(message)) {
      handleMessage(message);
    }
  }

  public String getMessageName(Message message) {
    return message.callback == null
        ? "0x" + Integer.toHexString(message.what)
        : message.callback.getClass().getName();
  }

  public final Looper getLooper() {
    return looper;
  }

  public final Message obtainMessage() {
    return obtainMessage(0);
  }

  public final Message obtainMessage(int what) {
    return obtainMessage(what, null);
  }

  public final Message obtainMessage(int what, @Nullable Object obj) {
    return obtainMessage(what, 0, 0, obj);
  }

  public final Message obtainMessage(int what, int arg1, int arg2) {
    return obtainMessage(what, arg1, arg2, null);
  }

  public final Message obtainMessage(int what, int arg1, int arg2, @Nullable Object obj) {
    return Message.obtain(this, what, arg1, arg2, obj);
  }

  public final boolean post(Runnable work) {
    return postDelayed(work, 0);
  }

  public final boolean postDelayed(Runnable work, long delayMillis) {
    return postDelayed(work, null, delayMillis);
  }

  public final boolean postDelayed(Runnable work, @Nullable Object token, long delayMillis) {
    return postAtTime(work, token, Parker.deadlineAfter(delayMillis));
  }

  public final boolean postAtTime(Runnable work, long uptimeMillis) {
    return postAtTime(work, null, uptimeMillis);
  }

  public final boolean postAtTime(Runnable work, @Nullable Object token, long uptimeMillis) {
    Message message = Message.obtain(this, work);
    message.obj = token;
    return sendMessageAtTime(message, uptimeMillis);
  }

  public final boolean postAtFrontOfQueue(Runnable work) {
    return sendMessageAtFrontOfQueue(Message.obtain(this, work));
  }

  public final boolean sendEmptyMessage(int what) {
    return sendMessage(obtainMessage(what));
  }

  public final boolean sendEmptyMessageDelayed(int what, long delayMillis) {
    return sendMessageDelayed(obtainMessage(what), delayMillis);
  }

  public final boolean sendEmptyMessageAtTime(int what, long uptimeMillis) {
    return sendMessageAtTime(obtainMessage(what), uptimeMillis);
  }

  public final boolean sendMessage(Message message) {
    return sendMessageDelayed(message, 0);
  }

  public final boolean sendMessageDelayed(Message message, long delayMillis) {
    return sendMessageAtTime(message, Parker.deadlineAfter(delayMillis));
  }

  public boolean sendMessageAtTime(Message message, long uptimeMillis) {
    return enqueue(message, uptimeMillis);
  }

  public final boolean sendMessageAtFrontOfQueue(Message message) {
    return enqueue(message, 0);
  }

  private boolean enqueue(Message message, long when) {
    message.target = this;
    message.setAsynchronous(asynchronous || message.isAsynchronous());
    return looper.getQueue().enqueue(message, when);
  }

  public final void removeCallbacks(@Nullable Runnable work) {
    removeCallbacks(work, null);
  }

  public final void removeCallbacks(@Nullable Runnable work, @Nullable Object token) {
    looper.getQueue().remove(running(work, token));
  }

  public final void removeMessages(int what) {
    removeMessages(what, null);
  }

  public final void removeMessages(int what, @Nullable Object token) {
    looper.getQueue().remove(numbered(what, token));
  }

  public final void removeCallbacksAndMessages(@Nullable Object token) {
    looper.getQueue().remove(message -> ours(message, token));
  }

  public final boolean hasMessages(int what) {
    return hasMessages(what, null);
  }

  public final boolean hasMessages(int what, @Nullable Object token) {
    return looper.getQueue().contains(numbered(what, token));
  }

  public final boolean hasCallbacks(Runnable work) {
    return looper.getQueue().contains(running(work, null));
  }

  private Predicate<Message> running(@Nullable Runnable work, @Nullable Object token) {
    return message -> work != null && message.callback == work && ours(message, token);
  }

  private Predicate<Message> numbered(int what, @Nullable Object token) {
    return message -> message.what == what && ours(message, token);
  }

  private boolean ours(Message message, @Nullable Object token) {
    return message.target == this && (token == null || message.obj == token);
  }

  @Override
  public String toString() {
    return String.format("Handler (%s) {%x}", getClass().getName(), System.identityHashCode(this));
  }
}
