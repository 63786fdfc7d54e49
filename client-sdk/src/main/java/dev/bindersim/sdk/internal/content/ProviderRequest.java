package dev.bindersim.sdk.internal.content;

import android.os.RemoteException;
import android.util.Log;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.am.ProviderHolder;
import dev.bindersim.sdk.internal.process.Rendezvous;
import dev.bindersim.sdk.internal.process.TrackedLock;
import org.jspecify.annotations.Nullable;

/** Asking the activity manager for one authority: one thread at a time, which waits (P9, P15). */
final class ProviderRequest {
  private static final long READY_TIMEOUT_MILLIS = 20_000;

  /** The call to the activity manager. */
  interface Question {
    @Nullable ProviderHolder ask() throws RemoteException;
  }

  private final String authority;
  private final TrackedLock turn = new TrackedLock();

  /**
   * The latest word on a launch. A word arrives for all of a provider's authorities but is cleared
   * only by a request, so the next request for a sibling authority can meet a stale one. Android 13
   * does the same.
   */
  @GuardedBy("this")
  private @Nullable ProviderHolder word;

  @GuardedBy("this")
  private @Nullable Rendezvous<ProviderHolder> waiter;

  ProviderRequest(String authority) {
    this.authority = authority;
  }

  /** Returns a holder that is local or has a binder, or else null. */
  @Nullable ProviderHolder ask(Question question) {
    turn.lock("another thread's request for provider " + authority);
    try {
      ProviderHolder holder = question.ask();
      if (holder == null || holder.local() || holder.provider() != null) {
        return holder;
      }
      ProviderHolder launched =
          nextWord().await("provider " + authority + " to be published", READY_TIMEOUT_MILLIS);
      if (launched != null
          && launched.provider() != null
          && launched.connection() != holder.connection()) {
        Log.w(
            "bindersim",
            "Using the answer to an earlier launch for "
                + authority
                + ", as Android 13 does when that launch was for another authority of the same provider");
      }
      return launched == null || launched.provider() == null ? null : launched;
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    } finally {
      clear();
      turn.unlock();
    }
  }

  synchronized void answer(ProviderHolder holder) {
    word = holder;
    if (waiter != null) {
      waiter.complete(holder);
      waiter = null;
    }
  }

  private synchronized Rendezvous<ProviderHolder> nextWord() {
    Rendezvous<ProviderHolder> next = new Rendezvous<>();
    if (word == null) {
      waiter = next;
    } else {
      next.complete(word);
    }
    return next;
  }

  private synchronized void clear() {
    word = null;
    waiter = null;
  }
}
