package dev.bindersim.testkit.internal.trace;

import dev.bindersim.testkit.internal.device.Explained;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.device.TraceEvent;
import java.util.List;

/**
 * A device's trace in the order of time, with calls joined to their replies and deaths to their
 * causes.
 *
 * @param dropped how many earlier events the device no longer has
 */
public record Timeline(String title, long dropped, List<Lane> lanes, List<Item> items) {
  /** A process, through all of its restarts. */
  record Lane(String name, int uid) {}

  /** What the device has recorded so far. */
  public static Timeline of(RunningDevice device, String title) {
    TimelineBuilder builder = new TimelineBuilder(device.explanations().all());
    device
        .processes()
        .forEach(process -> builder.know(process.serial(), process.listedName(), process.uid()));
    List<TraceEvent> events = device.trace().all();
    return builder.build(title, device.trace().dropped(), events);
  }

  /** The same from recorded events, which need not be in order. */
  public static Timeline of(String title, List<TraceEvent> events, List<Explained> explanations) {
    return new TimelineBuilder(explanations).build(title, 0, events);
  }

  public long transactions() {
    return items.stream().filter(item -> item.kind == Item.Kind.CALL).count();
  }
}
