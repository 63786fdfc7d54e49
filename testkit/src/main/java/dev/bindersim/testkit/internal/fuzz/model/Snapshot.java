package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.device.ArmedFault;
import dev.bindersim.testkit.internal.device.ExitEntry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the launcher knows of a device between two steps. */
record Snapshot(
    long uptimeMillis,
    Map<String, Integer> processes,
    List<ArmedFault> armed,
    List<ExitEntry> exits) {
  static Snapshot of(DeviceView device) {
    return new Snapshot(
        device.uptimeMillis(), device.processes(), device.armedFaults(), device.exits());
  }

  /** The oldest deaths are dropped in time, so the new ones are found from the end. */
  List<ExitEntry> exitsSince(Snapshot earlier) {
    int first = exits.size();
    int lastKnown = earlier.exits.isEmpty() ? 0 : earlier.exits.get(earlier.exits.size() - 1).pid();
    while (first > 0 && exits.get(first - 1).pid() != lastKnown) {
      first--;
    }
    return exits.subList(first, exits.size());
  }

  /** The faults whose {@code times} went down, with the difference in its place. */
  List<ArmedFault> firedSince(Snapshot earlier) {
    if (armed.equals(earlier.armed)) {
      return List.of();
    }
    Map<ArmedFault, Long> counts = new LinkedHashMap<>();
    earlier.armed.forEach(
        fault -> counts.merge(withTimes(fault, 0), (long) fault.times(), Long::sum));
    armed.forEach(fault -> counts.merge(withTimes(fault, 0), (long) -fault.times(), Long::sum));
    return counts.entrySet().stream()
        .filter(count -> count.getValue() > 0)
        .map(count -> withTimes(count.getKey(), count.getValue().intValue()))
        .toList();
  }

  private static ArmedFault withTimes(ArmedFault fault, int times) {
    return new ArmedFault(
        fault.process().replaceFirst("@0$", ""),
        fault.point(),
        fault.action(),
        times,
        fault.clientsFirst());
  }
}
