package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class CallbacksTest {
  private final List<String> heard = new ArrayList<>();

  @Test
  void aCancellationReachesTheListenerAndTheRemoteOnce() {
    CancellationSignal signal = new CancellationSignal();
    signal.setOnCancelListener(() -> heard.add("listener"));
    signal.setRemote(() -> heard.add("remote"));
    signal.throwIfCanceled();
    signal.cancel();
    signal.cancel();
    signal.setOnCancelListener(() -> heard.add("late"));
    assertThat(heard).containsExactly("listener", "remote", "late");
    assertThatThrownBy(signal::throwIfCanceled)
        .isInstanceOf(OperationCanceledException.class)
        .hasMessage("The operation has been canceled.");
  }

  @Test
  void callbacksStillWorkAfterAParcel() {
    Parcel parcel = Parcel.obtain();
    new RemoteCallback(result -> heard.add(result.getString("k"))).writeToParcel(parcel, 0);
    new ResultReceiver(null) {
      @Override
      protected void onReceiveResult(int code, Bundle data) {
        heard.add("code " + code);
      }
    }.writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    RemoteCallback.CREATOR.createFromParcel(parcel).sendResult(Bundle.forPair("k", "v"));
    ResultReceiver.CREATOR.createFromParcel(parcel).send(3, null);
    assertThat(heard).containsExactly("v", "code 3");
  }

  @Test
  void aCallbackListKeepsOneEntryForEachBinderAndBroadcastsToASnapshot() {
    Binder binder = new Binder();
    RemoteCallbackList<IInterface> list = new RemoteCallbackList<>();
    list.register(() -> binder, "first");
    list.register(() -> binder, "second");
    assertThat(list.beginBroadcast()).isEqualTo(1);
    assertThat(list.unregister(() -> binder)).isTrue();
    assertThat(list.getBroadcastCookie(0)).isEqualTo("second");
    assertThatThrownBy(list::beginBroadcast).isInstanceOf(IllegalStateException.class);
    list.finishBroadcast();
    list.kill();
    assertThat(list.register(() -> binder)).isFalse();
  }

  @Test
  void aMessengerDeliversOnItsHandlersThread() {
    HandlerThread thread = new HandlerThread("receiver");
    thread.start();
    CompletableFuture<String> received = new CompletableFuture<>();
    Handler handler =
        new Handler(
            thread.getLooper(),
            message -> received.complete(Thread.currentThread().getName() + " " + message.what));
    Messenger messenger = new Messenger(handler);
    assertThat(messenger).isEqualTo(new Messenger(handler));
    assertThatCode(() -> new Messenger(messenger.getBinder()).send(Message.obtain(null, 5)))
        .doesNotThrowAnyException();
    assertThat(received.join()).isEqualTo("receiver 5");
    thread.quit();
  }

  @Test
  void aConditionVariableBlocksOnlyWhileClosed() {
    ConditionVariable gate = new ConditionVariable();
    assertThat(gate.block(-1)).isFalse();
    CompletableFuture<Boolean> passed = CompletableFuture.supplyAsync(() -> gate.block(0));
    gate.open();
    assertThat(passed.join()).isTrue();
    gate.close();
    assertThat(gate.block(-1)).isFalse();
  }
}
