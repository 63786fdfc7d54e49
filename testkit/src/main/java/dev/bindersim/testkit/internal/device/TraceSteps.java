package dev.bindersim.testkit.internal.device;

import java.util.Map;

/** Puts what the user asked for into a device's trace, between what the processes did. */
public final class TraceSteps {
  private TraceSteps() {}

  /** Records a line of the shell, if the device is being traced. */
  public static void mark(RunningDevice device, String line) {
    if (device.tracing() && !line.isBlank()) {
      DeviceProcess server = device.systemServer();
      TraceEvent step =
          new TraceEvent(
              System.nanoTime(),
              device.uptimeMillis(),
              server.serial(),
              server.pid(),
              server.uid(),
              server.listedName(),
              server.pid(),
              "step",
              line.strip(),
              Map.of());
      device.trace().add(unused -> step);
    }
  }
}
