package dev.bindersim.server.internal.appops;

import android.os.IBinder;
import android.os.RemoteException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Notices when a process that left something with the app-ops service dies. Thread-safe. */
final class Clients {
  private final Set<IBinder> linked = ConcurrentHashMap.newKeySet();
  private final Consumer<IBinder> onDeath;

  Clients(Consumer<IBinder> onDeath) {
    this.onDeath = onDeath;
  }

  /** Call it after storing what belongs to the token, and with no lock held. */
  void follow(IBinder token) {
    if (linked.add(token)) {
      try {
        token.linkToDeath(() -> died(token), 0);
      } catch (RemoteException alreadyDead) {
        died(token);
      }
    }
  }

  private void died(IBinder token) {
    linked.remove(token);
    onDeath.accept(token);
  }
}
