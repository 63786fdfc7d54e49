package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class HandlerTest {
  private final List<Integer> handled = new ArrayList<>();

  @Test
  void messagesRunByTimeThenInOrderAndTheFrontFirst() throws InterruptedException {
    onLooper(
        handler -> {
          handler.sendEmptyMessageAtTime(3, 1);
          handler.sendEmptyMessageAtTime(4, 1);
          handler.sendEmptyMessage(5);
          handler.sendMessageAtFrontOfQueue(handler.obtainMessage(2));
          handler.sendMessageAtFrontOfQueue(handler.obtainMessage(1));
          handler.sendEmptyMessageDelayed(6, Long.MAX_VALUE);
        });
    assertThat(handled).containsExactly(1, 2, 3, 4, 5);
  }

  @Test
  void removalGoesByNumberAndToken() throws InterruptedException {
    Object token = new Object();
    onLooper(
        handler -> {
          handler.obtainMessage(1, token).sendToTarget();
          handler.sendEmptyMessage(1);
          handler.sendEmptyMessage(2);
          handler.postDelayed(() -> handled.add(3), token, 0);
          handler.removeCallbacksAndMessages(token);
          handler.removeMessages(2);
          handled.add(handler.hasMessages(1) && !handler.hasMessages(2) ? 0 : -1);
        });
    assertThat(handled).containsExactly(0, 1);
  }

  @Test
  void threadWithoutLooperCannotHaveAHandler() {
    assertThatThrownBy(Handler::new).hasMessageContaining("has not called Looper.prepare()");
  }

  /** Fills the queue from the looper's own thread, so that nothing runs in between. */
  private void onLooper(Consumer<Handler> fill) throws InterruptedException {
    HandlerThread thread = new HandlerThread("test");
    thread.start();
    Handler handler = new Handler(thread.getLooper(), message -> handled.add(message.what));
    handler.post(
        () -> {
          fill.accept(handler);
          thread.quitSafely();
        });
    thread.join();
    assertThat(handler.sendEmptyMessage(9)).isFalse();
  }
}
