package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.shell.ShellCall;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the device's live processes. No other pid of the host is ever found, or signalled. */
final class Processes {
  private Processes() {}

  static List<DeviceProcess> all(ShellCall call) {
    return call.device().processes().stream()
        .filter(DeviceProcess::alive)
        .sorted(Comparator.comparingInt(DeviceProcess::pid))
        .toList();
  }

  static Optional<DeviceProcess> byPid(ShellCall call, String pid) {
    return all(call).stream().filter(process -> pid.equals("" + process.pid())).findFirst();
  }

  /** By pid, or by the name that listings use. Packages may share a name, so there may be many. */
  static List<DeviceProcess> matching(ShellCall call, String target) {
    return all(call).stream()
        .filter(process -> target.equals(process.listedName()) || target.equals("" + process.pid()))
        .toList();
  }
}
