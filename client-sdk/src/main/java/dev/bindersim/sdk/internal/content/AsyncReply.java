package dev.bindersim.sdk.internal.content;

import android.os.Bundle;
import android.os.ParcelableException;
import android.os.RemoteCallback;
import android.util.Log;
import dev.bindersim.sdk.internal.process.Rendezvous;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The answer to one of a provider's oneway calls, which comes through a callback (B20, B39). */
public final class AsyncReply {
  private static final String RESULT = "result";
  private static final String ERROR = "error";

  private final Rendezvous<Bundle> arrival = new Rendezvous<>();

  /** Provider side: lets {@code answer} put its result under the given key, and sends it. */
  static void send(RemoteCallback callback, BiConsumer<Bundle, String> answer) {
    Bundle reply = new Bundle();
    try {
      answer.accept(reply, RESULT);
    } catch (Exception e) {
      reply.putParcelable(ERROR, new ParcelableException(e));
    }
    callback.sendResult(reply);
  }

  RemoteCallback callback() {
    return new RemoteCallback(reply -> arrival.complete(reply == null ? Bundle.EMPTY : reply));
  }

  /** Returns null if the time runs out; throws what the provider threw. */
  <T> @Nullable T await(Class<T> type, String waitingFor, long timeoutMillis) {
    Bundle reply = arrival.await(waitingFor, timeoutMillis);
    if (reply == null) {
      Log.w("ContentResolver", "Gave up after " + timeoutMillis + " ms waiting for " + waitingFor);
      return null;
    }
    if (reply.get(ERROR) instanceof ParcelableException error) {
      throw error.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new RuntimeException(error.getCause());
    }
    return type.cast(reply.get(RESULT));
  }
}
