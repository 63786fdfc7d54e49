package dev.bindersim.testkit.internal.device;

import dev.bindersim.proto.internal.ToProcess;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** One step's wait on a device, within its real-time limit. Needs the device's lock. */
final class Waiting {
  private static final long INSPECT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
  private static final long DESCRIBE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Object lock;
  private final Kernel kernel;
  private final Duration limit;
  private final long startNanos = System.nanoTime();

  Waiting(Object lock, Kernel kernel, Duration limit) {
    this.lock = lock;
    this.kernel = kernel;
    this.limit = limit;
  }

  static void requireUp(Kernel kernel) {
    if (kernel.failure != null) {
      throw new DeviceException(kernel.failure);
    }
  }

  void until(BooleanSupplier condition) {
    long nextInspection = System.nanoTime() + INSPECT_NANOS;
    requireUp(kernel);
    while (!condition.getAsBoolean()) {
      long now = System.nanoTime();
      if (now - startNanos > limit.toNanos()) {
        throw timedOut();
      }
      if (now - nextInspection >= 0) {
        kernel.settler.reprobe(true);
        nextInspection = now + INSPECT_NANOS;
      }
      kernel.awaited.add(condition);
      try {
        pause(kernel.settler.isPatient() ? Settler.PATIENCE_NANOS : nextInspection - now);
      } finally {
        kernel.awaited.remove(condition);
      }
      requireUp(kernel);
    }
    String startFailure = kernel.startFailure;
    if (startFailure != null) {
      kernel.startFailure = null;
      throw new DeviceException(startFailure);
    }
  }

  private DeviceException timedOut() {
    List<DeviceProcess> processes = List.copyOf(kernel.live.values());
    for (DeviceProcess process : processes) {
      process.waits = null;
      process.send(ToProcess.newBuilder().setDescribeWaits(true));
    }
    long deadline = System.nanoTime() + DESCRIBE_NANOS;
    while (deadline - System.nanoTime() > 0
        && processes.stream().anyMatch(process -> process.alive && process.waits == null)) {
      pause(deadline - System.nanoTime());
    }
    StringBuilder message = new StringBuilder("the step did not finish within ");
    message
        .append(BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString())
        .append(" s of real time:");
    for (DeviceProcess process : processes) {
      List<String> silent =
          List.of(process.jvm.ready() ? "it does not answer" : "its JVM is still starting");
      for (String line : process.waits == null ? silent : process.waits) {
        message.append("\n  ").append(process).append(": ").append(line);
      }
    }
    if (processes.stream().allMatch(process -> process.probe == 0) && kernel.awaitsVirtualTimer()) {
      message.append(
          "\n  A timer is set, but the virtual clock stands during a step. To let it fire, make the call in the background and move the clock.");
    }
    return new DeviceException(DeviceException.Kind.TIMED_OUT, message.toString());
  }

  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  private void pause(long nanos) {
    try {
      lock.wait(Math.max(1, TimeUnit.NANOSECONDS.toMillis(nanos)));
    } catch (InterruptedException e) {
      throw DeviceException.interrupted();
    }
  }
}
