package dev.bindersim.testkit.internal.trace;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.stream.JsonWriter;
import dev.bindersim.testkit.internal.trace.Item.Kind;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Writes a timeline in the Trace Event format, which Perfetto opens. */
final class TraceEventJson {
  private final Timeline timeline;
  private final JsonWriter json;
  private final Set<Integer> namedPids = new HashSet<>();

  private TraceEventJson(Timeline timeline, Writer out) {
    this.timeline = timeline;
    this.json = new JsonWriter(out);
  }

  static void write(Timeline timeline, Writer out) throws IOException {
    new TraceEventJson(timeline, out).writeAll();
  }

  private void writeAll() throws IOException {
    json.beginObject().name("displayTimeUnit").value("ms").name("traceEvents").beginArray();
    for (int place = 0; place < timeline.items().size(); place++) {
      Item item = timeline.items().get(place);
      if (item.kind == Kind.REFS) {
        counter(item);
        continue;
      }
      nameProcess(item);
      event(item);
      if (item.kind == Kind.DEATH && item.cause != null) {
        // A flow's ends attach to the slices of the two deaths.
        begin("s", "kills", timeline.items().get(item.cause)).name("id").value(place).endObject();
        begin("f", "kills", item).name("id").value(place).name("bp").value("e").endObject();
      }
    }
    json.endArray().endObject().flush();
  }

  private void nameProcess(Item item) throws IOException {
    if (namedPids.add(item.pid)) {
      begin("M", "process_name", item).name("args").beginObject();
      json.name("name").value(timeline.lanes().get(item.lane).name()).endObject().endObject();
    }
  }

  private void counter(Item item) throws IOException {
    begin("C", item.details.get("Client") + " -> " + item.details.get("Provider"), item);
    json.name("args").beginObject();
    json.name("stable").value(Long.parseLong(item.details.getOrDefault("Stable", "0")));
    json.name("unstable").value(Long.parseLong(item.details.getOrDefault("Unstable", "0")));
    json.endObject().endObject();
  }

  private void event(Item item) throws IOException {
    if (item.durationMicros != null || item.kind == Kind.DEATH) {
      begin("X", item.text, item).name("dur");
      json.value(item.durationMicros == null ? 1 : item.durationMicros);
    } else {
      begin("i", item.text, item).name("s").value(item.kind == Kind.STEP ? "g" : "t");
    }
    json.name("args").beginObject();
    if (item.kind == Kind.CALL && item.other != null) {
      json.name("Receiver").value(timeline.lanes().get(item.other).name());
    }
    for (Map.Entry<String, String> detail : item.details.entrySet()) {
      json.name(detail.getKey()).value(detail.getValue());
    }
    if (item.why != null) {
      json.name("Why").value(item.why.text());
    }
    json.endObject().endObject();
  }

  @CanIgnoreReturnValue
  private JsonWriter begin(String phase, String name, Item item) throws IOException {
    String category =
        item.housekeeping ? "housekeeping" : item.kind.name().toLowerCase(Locale.ROOT);
    json.beginObject().name("ph").value(phase).name("name").value(name).name("cat").value(category);
    return json.name("ts")
        .value(item.micros)
        .name("pid")
        .value(item.pid)
        .name("tid")
        .value(item.thread);
  }
}
