package dev.bindersim.host.internal.permission;

import android.os.UserHandle;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import dev.bindersim.sdk.internal.process.ThisProcess;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.spi.SelectorProvider;
import java.util.function.Consumer;

/**
 * Switches networking off in a process that lacks the inet gid (R48).
 *
 * <p>It fills the JDK's own plug-in points for sockets, channels and name lookups, and loads what
 * goes there only when an app tries one. The process's Binder links are native Unix sockets, which
 * use none of them. This models Android's rule and confines nothing.
 */
public final class NetworkGuard {
  private static final int INET_GID = 3003;
  private static final String LOOKUP_REFUSED = "Permission denied (missing INTERNET permission?)";
  private static final String SOCKET_REFUSED = "socket failed: EPERM (Operation not permitted)";

  private static volatile Consumer<String> onRefusal = message -> {};

  private NetworkGuard() {}

  /** Call it once, before any of the app's code runs. */
  public static void install() {
    if (!mayUseNetwork(ThisProcess.uid(), ThisProcess.gids())) {
      onRefusal = NetworkGuard::explain;
      switchOff();
    }
  }

  /** The system's own uids are never cut off. */
  static boolean mayUseNetwork(int uid, int[] gids) {
    for (int gid : gids) {
      if (gid == INET_GID) {
        return true;
      }
    }
    return UserHandle.isCore(uid);
  }

  @SuppressWarnings("deprecation") // The factories are the only hook that JDK 17 and 25 share.
  static void switchOff() {
    try {
      Socket.setSocketImplFactory(() -> RefusedSockets.stream());
      ServerSocket.setSocketFactory(() -> RefusedSockets.stream());
      DatagramSocket.setDatagramSocketImplFactory(() -> RefusedSockets.datagram());
      System.setProperty(
          SelectorProvider.class.getName(),
          NetworkGuard.class.getPackageName() + ".RefusingChannels");
      refuseLookups();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(
          "Cannot switch networking off on Java " + Runtime.version() + ": " + e, e);
    }
  }

  /** The exception for a socket that an app tries to create. */
  static SocketException socketRefusal() {
    onRefusal.accept(SOCKET_REFUSED);
    return new SocketException(SOCKET_REFUSED);
  }

  /** The resolver's field and interface changed in JDK 18, so neither can be named in source. */
  private static void refuseLookups() throws ReflectiveOperationException {
    Field field =
        InetAddress.class.getDeclaredField(
            Runtime.version().feature() < 18 ? "nameService" : "resolver");
    field.setAccessible(true);
    field.set(
        null,
        Proxy.newProxyInstance(
            null,
            new Class<?>[] {field.getType()},
            (proxy, method, args) -> {
              if (args != null && args[0] instanceof String) {
                onRefusal.accept(LOOKUP_REFUSED);
                throw new SecurityException(LOOKUP_REFUSED);
              }
              // A failed reverse lookup makes the JDK use the address as the name, as Android does.
              throw new UnknownHostException();
            }));
  }

  private static void explain(String message) {
    Reasons reasons = new Reasons();
    reasons.failed(
        "this process started without the gid inet (3003), which comes with android.permission.INTERNET (R47, R48)");
    reasons.addAll(
        PermissionClient.judge("android.permission.INTERNET", ThisProcess.pid(), ThisProcess.uid())
            .reasons());
    reasons.report(Outcome.REFUSED, message);
  }
}
