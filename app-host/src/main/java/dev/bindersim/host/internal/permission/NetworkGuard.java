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
import java.util.List;

/**
 * Switches networking off in a process that lacks the inet gid (R48).
 *
 * <p>It fills the JDK's own plug-in points for sockets, channels and name lookups. The process's
 * Binder links are native Unix sockets, which use none of them. This models Android's rule and
 * confines nothing.
 */
public final class NetworkGuard {
  private static final int INET_GID = 3003;
  private static final String LOOKUP_REFUSED = "Permission denied (missing INTERNET permission?)";
  private static final String SOCKET_REFUSED = "socket failed: EPERM (Operation not permitted)";

  /** Whether this is a process of a device, which has somewhere to report to. */
  private static volatile boolean onDevice;

  private NetworkGuard() {}

  /** Does the slow part of {@link #install} ahead of time, and switches nothing off. */
  public static void preload() {
    try {
      Object unused =
          List.of(
              lookupRefuser(resolverField()),
              new RefusedSockets(),
              new RefusingChannels(SelectorProvider.provider()),
              Socket.class,
              ServerSocket.class,
              DatagramSocket.class);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  /** Call it once, before any of the app's code runs. */
  public static void install() {
    if (!mayUseNetwork(ThisProcess.uid(), ThisProcess.gids())) {
      onDevice = true;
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
      RefusedSockets refused = new RefusedSockets();
      Socket.setSocketImplFactory(refused);
      ServerSocket.setSocketFactory(refused);
      DatagramSocket.setDatagramSocketImplFactory(refused);
      refuseChannels();
      Field resolver = resolverField();
      resolver.set(null, lookupRefuser(resolver));
    } catch (IOException | ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  /** The exception for a socket that an app tries to create. */
  static SocketException socketRefusal() {
    explain(SOCKET_REFUSED);
    return new SocketException(SOCKET_REFUSED);
  }

  /**
   * Netty has made the JDK pick its provider before a process knows its app, so the system property
   * comes too late, and the constant that holds the choice is overwritten instead.
   */
  private static void refuseChannels() throws ReflectiveOperationException {
    SelectorProvider refusing = new RefusingChannels(SelectorProvider.provider());
    Field choice =
        Class.forName(SelectorProvider.class.getName() + "$Holder").getDeclaredField("INSTANCE");
    Class<?> type = Class.forName("sun.misc.Unsafe");
    Field instance = type.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object unsafe = instance.get(null);
    type.getMethod("putObjectVolatile", Object.class, long.class, Object.class)
        .invoke(
            unsafe,
            type.getMethod("staticFieldBase", Field.class).invoke(unsafe, choice),
            type.getMethod("staticFieldOffset", Field.class).invoke(unsafe, choice),
            refusing);
  }

  /** The resolver's field and interface changed in JDK 18, so neither can be named in source. */
  private static Field resolverField() throws NoSuchFieldException {
    Field field =
        InetAddress.class.getDeclaredField(
            Runtime.version().feature() < 18 ? "nameService" : "resolver");
    field.setAccessible(true);
    return field;
  }

  private static Object lookupRefuser(Field resolver) {
    return Proxy.newProxyInstance(
        null,
        new Class<?>[] {resolver.getType()},
        (proxy, method, args) -> {
          if (args != null && args[0] instanceof String) {
            explain(LOOKUP_REFUSED);
            throw new SecurityException(LOOKUP_REFUSED);
          }
          // A failed reverse lookup makes the JDK use the address as the name, as Android does.
          throw new UnknownHostException();
        });
  }

  private static IllegalStateException unsupported(Exception cause) {
    return new IllegalStateException(
        "Cannot switch networking off on Java " + Runtime.version() + ": " + cause, cause);
  }

  private static void explain(String message) {
    if (!onDevice) {
      return;
    }
    Reasons reasons = new Reasons();
    reasons.failed(
        "this process started without the gid inet (3003), which comes with android.permission.INTERNET (R47, R48)");
    reasons.addAll(
        PermissionClient.judge("android.permission.INTERNET", ThisProcess.pid(), ThisProcess.uid())
            .reasons());
    reasons.report(Outcome.REFUSED, message);
  }
}
