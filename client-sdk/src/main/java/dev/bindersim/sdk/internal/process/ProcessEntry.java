package dev.bindersim.sdk.internal.process;

import java.util.List;

/**
 * What a spare JVM becomes. An entry has a public constructor without arguments, and may have a
 * {@code public static void preload()}, which a spare calls while it waits.
 */
public interface ProcessEntry {
  /** Runs on the main thread, whose looper is prepared and loops afterwards. */
  void start(List<String> arguments);

  /** Runs a command of the launcher's, on a thread of its own, and returns its exit status. */
  int command(CommandCall call);

  /** Tells system_server of a death, after the Binder death recipients have run. */
  default void processExited(ProcessExit exit) {}
}
