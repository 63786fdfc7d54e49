package dev.bindersim.sdk.internal.component;

import android.content.ComponentName;
import android.content.Context;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.RemoteException;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Turns news from the system server, and binders' deaths, into one connection's callbacks. */
final class ServiceLink {
  private final int id;
  private final Context context;
  private final ServiceConnection connection;
  private final Executor executor;

  /** One connection may be bound to several services at once. */
  @GuardedBy("this")
  private final Map<ComponentName, Watch> connected = new HashMap<>();

  @GuardedBy("this")
  private boolean closed;

  private final class Watch implements IBinder.DeathRecipient {
    final ComponentName name;
    final IBinder binder;

    Watch(ComponentName name, IBinder binder) {
      this.name = name;
      this.binder = binder;
    }

    @Override
    public void binderDied() {
      executor.execute(
          () -> {
            if (drop(this)) {
              connection.onServiceDisconnected(name);
            }
          });
    }
  }

  ServiceLink(int id, Context context, ServiceConnection connection, Executor executor) {
    this.id = id;
    this.context = context;
    this.connection = connection;
    this.executor = executor;
  }

  int id() {
    return id;
  }

  ServiceConnection connection() {
    return connection;
  }

  boolean belongsTo(Context candidate) {
    return context.equals(candidate);
  }

  void connected(ComponentName name, @Nullable IBinder binder, boolean dead) {
    executor.execute(() -> tell(name, binder, dead));
  }

  private void tell(ComponentName name, @Nullable IBinder binder, boolean dead) {
    Watch previous;
    synchronized (this) {
      previous = connected.get(name);
      if (closed || (previous != null && previous.binder.equals(binder))) {
        return;
      }
      if (previous != null) {
        drop(previous);
      }
      if (binder != null && !watch(name, binder)) {
        return;
      }
    }
    if (previous != null) {
      connection.onServiceDisconnected(name);
    }
    if (dead) {
      connection.onBindingDied(name);
    } else if (binder != null) {
      connection.onServiceConnected(name, binder);
    } else {
      connection.onNullBinding(name);
    }
  }

  /** Returns false if the binder is dead already. */
  private synchronized boolean watch(ComponentName name, IBinder binder) {
    Watch watch = new Watch(name, binder);
    try {
      binder.linkToDeath(watch, 0);
    } catch (RemoteException e) {
      return false;
    }
    connected.put(name, watch);
    return true;
  }

  private synchronized boolean drop(Watch watch) {
    if (!connected.remove(watch.name, watch)) {
      return false;
    }
    watch.binder.unlinkToDeath(watch, 0);
    return true;
  }

  synchronized void close() {
    closed = true;
    List.copyOf(connected.values()).forEach(this::drop);
  }
}
