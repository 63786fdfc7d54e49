package dev.bindersim.server.internal.am;

import android.os.IBinder;
import android.os.RemoteException;
import android.util.Log;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The references to one provider that no managed process holds: counts, by token (P44). */
final class ExternalReferences {
  private record Held(int count, IBinder.DeathRecipient onDeath) {}

  private final Map<IBinder, Held> byToken = new HashMap<>();
  private int withoutToken;

  boolean any() {
    return withoutToken > 0 || !byToken.isEmpty();
  }

  int tokens() {
    return byToken.size();
  }

  int withoutToken() {
    return withoutToken;
  }

  /** {@code onDeath} is linked to a new token. A token that is dead already holds nothing. */
  void add(@Nullable IBinder token, IBinder.DeathRecipient onDeath) {
    if (token == null) {
      withoutToken++;
      return;
    }
    Held held = byToken.get(token);
    if (held != null) {
      byToken.put(token, new Held(held.count() + 1, held.onDeath()));
      return;
    }
    try {
      token.linkToDeath(onDeath, 0);
      byToken.put(token, new Held(1, onDeath));
    } catch (RemoteException e) {
      Log.w(ActivityManagerService.TAG, "Couldn't register for death for token: " + token);
    }
  }

  /** Returns whether there was such a reference. */
  boolean remove(@Nullable IBinder token) {
    if (token == null) {
      boolean held = withoutToken > 0;
      withoutToken -= held ? 1 : 0;
      return held;
    }
    Held held = byToken.get(token);
    if (held != null && held.count() > 1) {
      byToken.put(token, new Held(held.count() - 1, held.onDeath()));
    } else {
      removeAll(token);
    }
    return held != null;
  }

  void removeAll(IBinder token) {
    Held held = byToken.remove(token);
    if (held != null) {
      token.unlinkToDeath(held.onDeath(), 0);
    }
  }

  void clear() {
    List.copyOf(byToken.keySet()).forEach(this::removeAll);
    withoutToken = 0;
  }
}
