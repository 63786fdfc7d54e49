package dev.bindersim.testkit.internal.device;

import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** A device's armed faults. They live in the launcher, so that they count across restarts. */
public final class Faults {
  private final Object lock;
  private final Runnable onChange;
  private final List<Fault> armed = new ArrayList<>();

  Faults(Object deviceLock, Runnable onChange) {
    this.lock = deviceLock;
    this.onChange = onChange;
  }

  /** Faults at one point fire in the order they were armed. Settle before relying on it. */
  public void arm(String process, String point, String action, int times, boolean clientsFirst) {
    synchronized (lock) {
      armed.add(new Fault(process, point, action, times, clientsFirst));
      onChange.run();
    }
  }

  public void clear() {
    synchronized (lock) {
      armed.clear();
      onChange.run();
    }
  }

  public List<Fault> armed() {
    synchronized (lock) {
      return List.copyOf(armed);
    }
  }

  List<String> pointsOf(DeviceProcess process) {
    List<String> points = new ArrayList<>();
    for (Fault fault : armed) {
      if (fault.aimsAt(process)) {
        points.add(fault.point());
      }
    }
    return points;
  }

  /** Uses up one firing, and returns the fault; null if none is left for that point. */
  @Nullable Fault fire(DeviceProcess process, String point) {
    for (ListIterator<Fault> faults = armed.listIterator(); faults.hasNext(); ) {
      Fault fault = faults.next();
      if (fault.aimsAt(process) && fault.point().equals(point)) {
        if (fault.times() > 1) {
          faults.set(
              new Fault(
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
