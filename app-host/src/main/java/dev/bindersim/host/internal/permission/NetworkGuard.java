package dev.bindersim.host.internal.permission;

/** Contract; the body follows. */
public final class NetworkGuard {
  private NetworkGuard() {}

  /** Switches networking off if this process has gids but not inet (R48). Call before app code. */
  public static void install() {}
}
