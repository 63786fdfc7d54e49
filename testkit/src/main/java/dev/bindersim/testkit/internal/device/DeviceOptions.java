package dev.bindersim.testkit.internal.device;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a device runs.
 *
 * @param root the folder that is kept as the device's {@code /}; null for a throw-away one
 * @param timeout the real time after which a step that has not finished is given up
 */
public record DeviceOptions(
    String serial, @Nullable Path root, boolean virtualClock, Duration timeout, boolean tracing) {
  public static DeviceOptions defaults() {
    return new DeviceOptions("sim-1", null, true, Duration.ofSeconds(60), false);
  }

  public DeviceOptions withSerial(String name) {
    return new DeviceOptions(name, root, virtualClock, timeout, tracing);
  }

  public DeviceOptions withRoot(Path folder) {
    return new DeviceOptions(serial, folder, virtualClock, timeout, tracing);
  }

  public DeviceOptions withRealClock() {
    return new DeviceOptions(serial, root, false, timeout, tracing);
  }

  public DeviceOptions withTimeout(Duration limit) {
    return new DeviceOptions(serial, root, virtualClock, limit, tracing);
  }

  public DeviceOptions withTracing(boolean on) {
    return new DeviceOptions(serial, root, virtualClock, timeout, on);
  }
}
