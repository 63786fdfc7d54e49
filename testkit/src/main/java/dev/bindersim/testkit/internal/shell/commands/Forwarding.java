package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.util.List;

/** Runs a command inside one of the device's processes. */
final class Forwarding {
  static final byte[] NO_INPUT = new byte[0];

  /** The status with which an app host says that a command is malformed, as in sysexits.h. */
  private static final int MALFORMED = 64;

  private static final int KILLED = 128 + 9;
  private static final String MALFORMED_PREFIX = "usage: ";

  private Forwarding() {}

  /** Returns once the command is done, or its process dead, and the device has settled. */
  static PendingCommand run(ShellCall call, DeviceProcess process, List<String> words, byte[] input)
      throws InterruptedException {
    PendingCommand command = call.device().send(process, words, call.uid(), input);
    call.await(command);
    return command;
  }

  /** Runs a command in system_server. */
  static PendingCommand inSystemServer(ShellCall call, List<String> words)
      throws InterruptedException {
    return run(call, call.device().systemServer(), words, NO_INPUT);
  }

  /** Reports a process that died, as a shell does. */
  static int killed(ShellCall call) throws IOException {
    call.fail("Killed");
    return KILLED;
  }

  /** Prints what the command printed, and returns its status. */
  static int print(ShellCall call, PendingCommand command) throws IOException {
    if (command.status() == MALFORMED && command.text().startsWith(MALFORMED_PREFIX)) {
      throw new UsageException(command.text().substring(MALFORMED_PREFIX.length()).strip());
    }
    if (command.killed()) {
      return killed(call);
    }
    for (PendingCommand.Chunk chunk : command.output()) {
      (chunk.error() ? call.streams().err() : call.streams().out()).write(chunk.bytes());
    }
    return command.status();
  }
}
