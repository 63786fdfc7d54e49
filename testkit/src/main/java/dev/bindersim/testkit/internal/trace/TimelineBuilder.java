package dev.bindersim.testkit.internal.trace;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.testkit.internal.device.Explained;
import dev.bindersim.testkit.internal.device.TraceEvent;
import dev.bindersim.testkit.internal.trace.Item.Kind;
import dev.bindersim.testkit.internal.trace.Timeline.Lane;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the events of one trace into a {@link Timeline}. Any event's partner may be missing. */
final class TimelineBuilder {
  private static final String SYSTEM_SERVER = "system_server";
  private static final Lane FORGOTTEN = new Lane("(earlier processes)", -1);

  /** What is known of one pid's end. The activity manager may tell of it before or after. */
  private static final class Ending {
    @Nullable Integer place;
    @Nullable String summary;
    @Nullable Story why;
    @Nullable Ending cause;
  }

  private final Map<String, Explained> explanations = new HashMap<>();
  private final Map<Integer, Lane> lanesBySerial = new HashMap<>();
  private final List<Lane> lanes = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  private final Map<String, Integer> openCalls = new HashMap<>();
  private final Map<Integer, Ending> endingsByPid = new HashMap<>();
  private final List<Ending> endings = new ArrayList<>();
  private final Set<Integer> deadLanes = new HashSet<>();
  private long originNanos;

  TimelineBuilder(List<Explained> explained) {
    explained.forEach(one -> explanations.put(Long.toString(one.sequence()), one));
  }

  void know(int serial, String name, int uid) {
    lanesBySerial.put(serial, new Lane(name, uid));
  }

  Timeline build(String title, long dropped, List<TraceEvent> recorded) {
    List<TraceEvent> events =
        recorded.stream().sorted(Comparator.comparingLong(TraceEvent::nanos)).toList();
    originNanos = events.isEmpty() ? 0 : events.get(0).nanos();
    events.forEach(event -> know(event.serial(), event.process(), event.uid()));
    events.forEach(this::accept);
    endings.forEach(this::finish);
    return new Timeline(title, dropped, List.copyOf(lanes), List.copyOf(items));
  }

  private void accept(TraceEvent event) {
    switch (event.kind()) {
      case "step" -> add(Kind.STEP, event, event.text());
      case "command" -> add(Kind.COMMAND, event, event.text()).housekeeping = true;
      case "fault" -> add(Kind.FAULT, event, "fault at " + event.text());
      case "start" -> {
        endingsByPid.remove(event.pid());
        deadLanes.remove(laneOf(event));
        add(Kind.START, event, "started as pid " + event.pid());
      }
      case "call" -> call(event);
      case "return" -> reply(event);
      case "refs" -> references(event);
      case "explanation" -> explanation(event);
      case "kill" -> kill(event);
      case "death" -> {
        ending(event.pid()).place = items.size();
        deadLanes.add(laneOf(event));
        add(Kind.DEATH, event, "died: " + event.text()).details.put("Ended by", event.text());
      }
      default -> throw new IllegalArgumentException("Unknown trace event " + event.kind());
    }
  }

  private void call(TraceEvent event) {
    Lane receiver = lanesBySerial.getOrDefault(number(event, "toSerial"), FORGOTTEN);
    boolean oneway = Boolean.parseBoolean(detail(event, "oneway"));
    openCalls.put(callKey(event), items.size());
    Item call = add(Kind.CALL, event, event.text());
    call.other = place(receiver);
    call.housekeeping =
        Housekeeping.includes(
            event.text(),
            event.process().equals(SYSTEM_SERVER) || receiver.name().equals(SYSTEM_SERVER));
    call.details.put("Calling uid", detail(event, "callingUid"));
    call.details.put("Calling pid", detail(event, "callingPid"));
    call.details.put("Code", detail(event, "code"));
    call.details.put("Request", detail(event, "bytes") + " bytes");
    call.details.put("Result", oneway ? "one-way" : "no reply");
  }

  private void reply(TraceEvent event) {
    Integer place = openCalls.remove(callKey(event));
    if (place == null) {
      return;
    }
    Item call = items.get(place);
    call.durationMicros = micros(event) - call.micros;
    call.details.put("Result", event.text());
    call.details.put("Reply", detail(event, "bytes") + " bytes");
    if (!event.text().equals("ok")) {
      call.housekeeping = false;
      Item failure = add(Kind.FAILURE, event, failureText(event));
      failure.other = call.other;
      failure.cause = place;
    }
  }

  private static String failureText(TraceEvent reply) {
    return switch (reply.text()) {
      case "exception" -> detail(reply, "message");
      case "dead" -> "DeadObjectException: the receiver is dead";
      case "too large" -> "the transaction does not fit the receiver's buffer";
      default -> reply.text();
    };
  }

  /** The activity manager counts them, but they are the client's, so they go into its lane. */
  private void references(TraceEvent event) {
    String text =
        "stable=%s unstable=%s on %s"
            .formatted(
                detail(event, "stable"), detail(event, "unstable"), detail(event, "provider"));
    Integer client = laneNamed(detail(event, "client"));
    Item item = add(Kind.REFS, event, client == null ? laneOf(event) : client, text);
    // What a dead client held is only being swept up.
    item.housekeeping = deadLanes.contains(item.lane);
    item.details.put("Client", detail(event, "client"));
    item.details.put("Provider", detail(event, "provider"));
    item.details.put("Stable", detail(event, "stable"));
    item.details.put("Unstable", detail(event, "unstable"));
  }

  private void explanation(TraceEvent event) {
    Explained explained = explanations.get(detail(event, "sequence"));
    String outcome = detail(event, "outcome");
    if (outcome.equals("DIED")) {
      if (explained != null) {
        ending(explained.explanation().getSubjectPid()).why = Story.of(explained);
      }
      return;
    }
    Item item = add(Kind.REFUSAL, event, event.text());
    item.details.put("Outcome", outcome.toLowerCase(Locale.ROOT).replace('_', ' '));
    if (explained != null) {
      item.why = Story.of(explained);
      item.other = laneNamed(explained.subject());
    }
  }

  private void kill(TraceEvent event) {
    Ending victim = ending(number(event, "victimPid"));
    int causePid = number(event, "causePid");
    victim.summary = event.text().substring(Math.max(0, event.text().indexOf("died: ")));
    victim.cause = causePid == 0 ? null : ending(causePid);
  }

  private void finish(Ending ending) {
    if (ending.place != null) {
      Item death = items.get(ending.place);
      death.text = Objects.requireNonNullElse(ending.summary, death.text);
      death.why = ending.why;
      death.cause = ending.cause == null ? null : ending.cause.place;
    }
  }

  private Ending ending(int pid) {
    return endingsByPid.computeIfAbsent(
        pid,
        unused -> {
          Ending fresh = new Ending();
          endings.add(fresh);
          return fresh;
        });
  }

  @CanIgnoreReturnValue
  private Item add(Kind kind, TraceEvent event, String text) {
    return add(kind, event, laneOf(event), text);
  }

  private Item add(Kind kind, TraceEvent event, int lane, String text) {
    Item item =
        new Item(
            kind, micros(event), event.uptimeMillis(), lane, event.pid(), event.thread(), text);
    items.add(item);
    return item;
  }

  private int laneOf(TraceEvent event) {
    return place(new Lane(event.process(), event.uid()));
  }

  private @Nullable Integer laneNamed(String name) {
    for (int i = lanes.size() - 1; i >= 0; i--) {
      if (lanes.get(i).name().equals(name)) {
        return i;
      }
    }
    return null;
  }

  private int place(Lane lane) {
    if (!lanes.contains(lane)) {
      lanes.add(lane);
    }
    return lanes.indexOf(lane);
  }

  private long micros(TraceEvent event) {
    return (event.nanos() - originNanos) / 1_000;
  }

  private static String callKey(TraceEvent event) {
    return event.serial() + ":" + detail(event, "id");
  }

  private static String detail(TraceEvent event, String key) {
    return event.details().getOrDefault(key, "");
  }

  private static int number(TraceEvent event, String key) {
    return Integer.parseInt(detail(event, key));
  }
}
