package dev.bindersim.server.internal.am;

import android.os.IBinder;
import dev.bindersim.sdk.internal.am.ProviderHolder;
import dev.bindersim.sdk.internal.process.Launcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts clients' references to providers (D6-D10). Called with the activity manager's lock held.
 */
final class ProviderReferences {
  private static final long LAST_REFERENCE_DELAY_MILLIS = 5_000;
  private static final long RECENT_PROVIDER_MILLIS = 20_000;

  private final ActivityManagerService am;
  private long lastId = ProviderHolder.NO_CONNECTION;

  ProviderReferences(ActivityManagerService am) {
    this.am = am;
  }

  /** Adds one reference, to the client's connection or to a new one. */
  ProviderConnection acquire(ProcessRecord client, ProviderRecord provider, boolean stable) {
    ProviderConnection connection = provider.connections.get(client);
    boolean first = connection == null;
    if (connection == null) {
      dropDeadConnections(client, provider);
      connection = new ProviderConnection(++lastId, client, provider);
      provider.connections.put(client, connection);
      client.connections.put(connection.id, connection);
    }
    connection.counts.add(stable);
    trace(connection);
    if (first && provider.host != null) {
      am.importances.used(provider.host);
      am.importances.update();
    }
    return connection;
  }

  /** A spared client (D15) that has moved on would otherwise gain a connection with each death. */
  private void dropDeadConnections(ProcessRecord client, ProviderRecord successor) {
    for (ProviderConnection old : List.copyOf(client.connections.values())) {
      if (old.dead
          && old.provider.name.equals(successor.name)
          && old.provider.userId == successor.userId) {
        drop(old);
      }
    }
  }

  /** D7. */
  boolean adjust(ProviderConnection connection, int stableDelta, int unstableDelta) {
    connection.counts.adjust(stableDelta, unstableDelta);
    trace(connection);
    return !connection.dead;
  }

  /** D8. */
  void release(ProviderConnection connection, boolean stable) {
    if (connection.counts.total() > 1) {
      connection.counts.remove(stable);
      trace(connection);
    } else {
      am.timers.after(
          LAST_REFERENCE_DELAY_MILLIS, connection, () -> releaseLast(connection, stable));
    }
  }

  private void releaseLast(ProviderConnection connection, boolean stable) {
    connection.counts.remove(stable);
    if (connection.counts.total() > 0) {
      trace(connection);
      return;
    }
    drop(connection);
    ProcessRecord host = connection.provider.host;
    if (host != null && !ProcessState.LAST_ACTIVITY.atLeast(connection.client.state())) {
      keepAsRecentProvider(host);
    }
    am.importances.update();
  }

  /** D42. */
  private void keepAsRecentProvider(ProcessRecord host) {
    // Each grace period has a key of its own, so the last one to end is the one that counts.
    Object grace = new Object();
    host.claims.put(grace, Claim.RECENT_PROVIDER);
    am.timers.after(RECENT_PROVIDER_MILLIS, host, () -> am.importances.release(host, grace));
  }

  /** Ends the connection, whatever it counts. */
  void drop(ProviderConnection connection) {
    am.timers.cancel(connection);
    connection.provider.connections.remove(connection.client, connection);
    connection.client.connections.remove(connection.id);
    trace(connection, 0, 0);
  }

  /** D10. */
  void clientDied(ProcessRecord client) {
    List.copyOf(client.connections.values()).forEach(this::drop);
  }

  void addExternal(ProviderRecord provider, @Nullable IBinder token) {
    provider.externals.add(token, () -> am.timers.post(() -> tokenDied(provider, token)));
    am.importances.update();
  }

  void removeExternal(ProviderRecord provider, @Nullable IBinder token) {
    if (provider.externals.remove(token)) {
      am.importances.update();
    }
  }

  private void tokenDied(ProviderRecord provider, @Nullable IBinder token) {
    if (token != null) {
      provider.externals.removeAll(token);
      am.importances.update();
    }
  }

  private static void trace(ProviderConnection connection) {
    trace(connection, connection.counts.stable(), connection.counts.unstable());
  }

  private static void trace(ProviderConnection connection, int stable, int unstable) {
    if (Launcher.tracing()) {
      String client = connection.client.listedName();
      String provider = connection.provider.listedName();
      Launcher.trace(
          "refs",
          client + " -> " + provider + " stable=" + stable + " unstable=" + unstable,
          "client",
          client,
          "provider",
          provider,
          "stable",
          Integer.toString(stable),
          "unstable",
          Integer.toString(unstable));
    }
  }
}
