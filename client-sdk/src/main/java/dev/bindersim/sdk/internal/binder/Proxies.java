package dev.bindersim.sdk.internal.binder;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.lang.ref.Cleaner;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The one proxy for each binder of a peer (B10). The peer is told when a proxy is collected. */
final class Proxies {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Peer owner;

  @GuardedBy("this")
  private final Map<Long, Slot> slots = new HashMap<>();

  /** Proxies with death recipients, which must outlive the app's own references. */
  @GuardedBy("this")
  private final Set<RemoteBinder> watched = new LinkedHashSet<>();

  Proxies(Peer owner) {
    this.owner = owner;
  }

  private final class Slot extends WeakReference<RemoteBinder> implements Runnable {
    private final long id;
    private int timesReceived;

    Slot(RemoteBinder proxy) {
      super(proxy);
      id = proxy.id();
    }

    @Override
    public void run() {
      int holds;
      synchronized (Proxies.this) {
        slots.remove(id, this);
        holds = timesReceived;
      }
      owner.release(id, holds);
    }
  }

  synchronized RemoteBinder received(long id) {
    Slot slot = slots.get(id);
    RemoteBinder proxy = slot == null ? null : slot.get();
    if (slot == null || proxy == null) {
      proxy = new RemoteBinder(owner, id);
      slot = new Slot(proxy);
      slots.put(id, slot);
      CLEANER.register(proxy, slot);
    }
    slot.timesReceived++;
    return proxy;
  }

  synchronized void watch(RemoteBinder proxy, boolean hasRecipients) {
    if (hasRecipients) {
      watched.add(proxy);
    } else {
      watched.remove(proxy);
    }
  }

  synchronized List<RemoteBinder> takeWatched() {
    List<RemoteBinder> taken = List.copyOf(watched);
    watched.clear();
    return taken;
  }
}
