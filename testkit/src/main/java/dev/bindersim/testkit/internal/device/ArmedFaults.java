package dev.bindersim.testkit.internal.device;

import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** A device's armed faults. They live in the launcher, so that they count across restarts. */
public final class ArmedFaults {
  private final Object lock;
  private final Runnable onChange;
  private final List<ArmedFault> armed = new ArrayList<>();

  ArmedFaults(Object deviceLock, Runnable onChange) {
    this.lock = deviceLock;
    this.onChange = onChange;
  }

  /** ArmedFaults at one point fire in the order they were armed. Settle before relying on it. */
  public void arm(String process, String point, String action, int times, boolean clientsFirst) {
    synchronized (lock) {
      armed.add(new ArmedFault(process, point, action, times, clientsFirst));
      onChange.run();
    }
  }

  public void clear() {
    synchronized (lock) {
      armed.clear();
      onChange.run();
    }
  }

  public List<ArmedFault> armed() {
    synchronized (lock) {
      return List.copyOf(armed);
    }
  }

  List<String> pointsOf(DeviceProcess process) {
    List<String> points = new ArrayList<>();
    for (ArmedFault fault : armed) {
      if (fault.aimsAt(process)) {
        points.add(fault.point());
      }
    }
    return points;
  }

  /** Uses up one firing, and returns the fault; null if none is left for that point. */
  @Nullable ArmedFault fire(DeviceProcess process, String point) {
    for (ListIterator<ArmedFault> faults = armed.listIterator(); faults.hasNext(); ) {
      ArmedFault fault = faults.next();
      if (fault.aimsAt(process) && fault.point().equals(point)) {
        if (fault.times() > 1) {
          faults.set(
              new ArmedFault(
                  fault.process(), point, fault.action(), fault.times() - 1, fault.clientsFirst()));
        } else {
          faults.remove();
          onChange.run();
        }
        return fault;
      }
    }
    return null;
  }
}
