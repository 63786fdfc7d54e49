package dev.bindersim.server.internal;

/** A service of system_server. Its constructor must not use the other services. */
public interface SystemService {
  /** Loads state, publishes binders, and registers commands and listeners. */
  void start();

  /** Every service has started; app processes may now run. */
  default void bootCompleted() {}

  /** Writes out state before a reboot or a stop. */
  default void shutdown() {}
}
