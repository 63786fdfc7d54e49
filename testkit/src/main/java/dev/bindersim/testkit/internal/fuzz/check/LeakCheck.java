package dev.bindersim.testkit.internal.fuzz.check;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * {@code leak}: what stays open in an app once its clients hold nothing. An app may keep a cursor
 * or a file, or one for each key of a cache; it leaks when one and the same request keeps adding.
 */
final class LeakCheck implements Check {
  /** How many must have piled up. */
  static final int PILE = 3;

  private static final int MAX_STEPS = 20_000;
  private static final Pattern DATABASE =
      Pattern.compile(".*/databases/.*|.*\\.(db|sqlite)(-\\w+)?( \\(deleted\\))?");

  private final Scene scene;

  /** Each request, by when it began. */
  private final TreeMap<Long, String> requests = new TreeMap<>();

  LeakCheck(Scene scene) {
    this.scene = scene;
  }

  @Override
  public void after(Step step) {
    ContentCall call = step.call();
    // The answer to an app's call on itself goes to the verb, which closes nothing inside it.
    boolean own =
        call != null
            && call.is("call")
            && scene
                .apps()
                .codeBehind(call)
                .filter(it -> it.process().equals(call.caller()))
                .isPresent();
    requests.put(step.startNanos(), call == null || own ? "" : step.command().line());
    if (requests.size() > MAX_STEPS) {
      requests.pollFirstEntry();
    }
  }

  /** Counts what is open now, unless a client still holds a cursor or a descriptor. */
  void census() {
    if (scene.holds().all().stream().anyMatch(hold -> hold.verb().equals("content"))) {
      return;
    }
    for (DeviceProcess process : scene.appProcesses()) {
      if (!leaksOf(process).isEmpty()) {
        // An app's thread may be about to close it, and what only holds memory may be garbage.
        AppThreads.awaitRest(scene);
        List<Finding> raw = leaksOf(process);
        scene.probe(process, "collect");
        List<Finding> certain = leaksOf(process);
        (certain.isEmpty() ? raw.stream().filter(LeakCheck::isFile).toList() : certain)
            .forEach(scene::report);
      }
    }
  }

  private static boolean isFile(Finding finding) {
    return finding.key().startsWith("file ");
  }

  private List<Finding> leaksOf(DeviceProcess process) {
    Map<List<String>, Integer> piles = new LinkedHashMap<>();
    List<Finding> others = new ArrayList<>();
    String telltale = telltaleFiles(process);
    for (List<String> line : scene.probe(process, "open")) {
      if (line.get(0).equals("resource")) {
        Map.Entry<Long, String> request = requests.floorEntry(Long.parseLong(line.get(3)));
        if (request != null && !request.getValue().isEmpty()) {
          piles.merge(List.of(line.get(1), line.get(2), request.getValue()), 1, Integer::sum);
        }
      } else if (line.get(0).equals(telltale)
          && Integer.parseInt(line.get(2)) >= PILE
          && !DATABASE.matcher(line.get(1)).matches()) {
        others.add(
            new Finding(
                Kind.LEAK,
                "file " + process.name(),
                "%s has /%s open %s times, though no client holds it"
                    .formatted(process.listedName(), line.get(1), line.get(2))));
      } else if (line.get(0).equals("served")
          && !line.get(1).equals("0")
          && !scene.apps().anyHasCode()) {
        others.add(
            new Finding(
                Kind.LEAK,
                "served cursors",
                "%s serves %s cursors that no client holds"
                    .formatted(process.listedName(), line.get(1))));
      }
    }
    List<Finding> leaks = new ArrayList<>();
    piles.forEach(
        (pile, count) -> {
          if (count >= PILE && timesRun(pile.get(2)) >= PILE) {
            leaks.add(leak(process, pile.get(0), pile.get(1), pile.get(2), count));
          }
        });
    return leaks.isEmpty() ? others : leaks;
  }

  /**
   * The probe's lines that show a leak of files. An app's ParcelFileDescriptors are followed one by
   * one, since it cannot close one that it has put in a reply; nor is a mere caller to blame then.
   */
  private String telltaleFiles(DeviceProcess process) {
    if (!scene.apps().anyHasCode()) {
      return "file";
    }
    return scene.apps().ofProcess(process.name()).filter(app -> app.code().exists()).isPresent()
        ? "stream"
        : "none";
  }

  private int timesRun(String line) {
    return Collections.frequency(requests.values(), line);
  }

  private static Finding leak(
      DeviceProcess process, String kind, String site, String line, int count) {
    return new Finding(
        Kind.LEAK,
        kind + " " + site,
        "%s never closes the %s that it opens at %s; %d remain after repeating: %s"
            .formatted(process.listedName(), kind, site, count, line),
        "",
        List.of(line));
  }
}
