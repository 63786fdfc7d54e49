package dev.bindersim.server.internal.service;

import android.content.Context;
import android.content.Intent;
import android.os.IBinder;
import dev.bindersim.server.internal.am.ProcessRecord;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One distinct intent that a service is bound with, and the binder that it gave for it (C29). */
final class ServiceBinding {
  /** One bindService call; {@code id} is the client's number for its ServiceConnection. */
  static final class Connection {
    final ProcessRecord client;
    final int id;
    final int flags;

    Connection(ProcessRecord client, int id, int flags) {
      this.client = client;
      this.id = id;
      this.flags = flags;
    }

    boolean autoCreates() {
      return (flags & Context.BIND_AUTO_CREATE) != 0;
    }
  }

  final int id;
  final Intent intent;
  final List<Connection> connections = new ArrayList<>();

  /** Whether this instance of the service has been asked for the binder, and has answered. */
  boolean asked;

  boolean answered;
  @Nullable IBinder binder;

  /** Whether the service's last news of this intent was a bind, so that an unbind is owed. */
  boolean bound;

  /** Whether onUnbind asked to be told of the next client. */
  boolean wantsRebind;

  ServiceBinding(int id, Intent intent) {
    this.id = id;
    this.intent = intent;
  }

  void forgetInstance() {
    asked = false;
    answered = false;
    binder = null;
    bound = false;
    wantsRebind = false;
  }
}
