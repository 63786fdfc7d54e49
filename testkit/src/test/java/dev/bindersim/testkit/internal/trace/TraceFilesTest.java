package dev.bindersim.testkit.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.bindersim.testkit.internal.device.TraceEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceFilesTest {
  private static final int SERVER = 1;
  private static final int HOST = 2;
  private static final int CLIENT = 3;

  /** Out of order, as processes report, and with a reply whose call is no longer kept. */
  private static final List<TraceEvent> EVENTS =
      List.of(
          event(9, CLIENT, "return", "ok", Map.of("id", "1")),
          event(0, CLIENT, "return", "ok", Map.of("id", "0")),
          event(
              2,
              CLIENT,
              "call",
              "IContentProvider.query </script>",
              Map.of("id", "1", "toSerial", "2")),
          event(
              10,
              CLIENT,
              "call",
              "IActivityManager.refContentProvider",
              Map.of("id", "2", "toSerial", "1")),
          event(
              11,
              SERVER,
              "refs",
              "",
              Map.of("client", "p3", "provider", "N", "stable", "1", "unstable", "0")),
          event(20, HOST, "death", "signal 9", Map.of()),
          event(
              21,
              SERVER,
              "kill",
              "p3 died: DEPENDENCY_DIED",
              Map.of("victimPid", "3", "causePid", "2")),
          event(22, CLIENT, "death", "signal 9", Map.of()));

  @TempDir Path folder;

  @Test
  void perfettoGetsSlicesCountersAndFlows() throws IOException {
    List<String> events =
        JsonParser.parseString(written("t.json"))
            .getAsJsonObject()
            .getAsJsonArray("traceEvents")
            .asList()
            .stream()
            .map(JsonElement::getAsJsonObject)
            .map(TraceFilesTest::brief)
            .toList();
    assertThat(events)
        .containsExactly(
            "M 3 @2 call process_name",
            "X 3 @2+7 call IContentProvider.query </script>",
            "i 3 @10 housekeeping IActivityManager.refContentProvider",
            "C 1 @11 refs p3 -> N",
            "M 2 @20 death process_name",
            "X 2 @20+1 death died: signal 9",
            "X 3 @22+1 death died: DEPENDENCY_DIED",
            "s 2 @20 death kills",
            "f 3 @22 death kills");
  }

  @Test
  void thePageLoadsNothingAndNoLabelEndsItsScript() throws IOException {
    assertThat(written("t.html"))
        .contains("IContentProvider.query \\u003c/script\\u003e")
        .doesNotContain("src=", "href=", "innerHTML");
  }

  private String written(String name) throws IOException {
    TraceFiles.write(Timeline.of("title", EVENTS, List.of()), folder.resolve(name));
    return Files.readString(folder.resolve(name));
  }

  private static String brief(JsonObject event) {
    return "%s %s @%s%s %s %s"
        .formatted(
            event.get("ph").getAsString(),
            event.get("pid"),
            event.get("ts"),
            event.has("dur") ? "+" + event.get("dur") : "",
            event.get("cat").getAsString(),
            event.get("name").getAsString());
  }

  private static TraceEvent event(
      long micros, int pid, String kind, String text, Map<String, String> details) {
    String process = pid == SERVER ? "system_server" : "p" + pid;
    return new TraceEvent(micros * 1_000, 0, pid, pid, 0, process, pid, kind, text, details);
  }
}
