package dev.bindersim.it.bench;

import dev.bindersim.proto.internal.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs the benchmarks and prints a table. Arguments: the project's folder, then {@code all} or
 * names with commas between them.
 */
public final class Benchmarks {
  private interface Benchmark {
    List<Figure> run(Workbench bench) throws Exception;
  }

  private Benchmarks() {}

  private static Map<String, Benchmark> all() {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("run", AgainstRobolectric::wholeRun);
    all.put("start", ProcessStarts::measure);
    all.put("devices", ManyDevices::measure);
    all.put("fuzz", FuzzingRate::measure);
    // These share the test API's zygote, whose spares would otherwise run beside the ones above.
    all.put("junit", AgainstRobolectric::oneMoreTest);
    all.put("calls", WarmCalls::measure);
    all.put("packages", ManyPackages::measure);
    return all;
  }

  public static void main(String[] args) throws Exception {
    Map<String, Benchmark> chosen = all();
    if (!args[1].equals("all")) {
      List<String> names = List.of(args[1].split(","));
      if (!chosen.keySet().containsAll(names)) {
        System.err.println("The benchmarks are " + String.join(", ", chosen.keySet()));
        System.exit(2);
      }
      chosen.keySet().retainAll(names);
    }
    Path scratch = Files.createTempDirectory("bindersim-bench");
    try {
      Workbench bench = new Workbench(Path.of(args[0]), scratch);
      System.out.println(Figure.HEADING);
      for (Benchmark benchmark : chosen.values()) {
        benchmark.run(bench).forEach(figure -> System.out.println(figure.row()));
      }
    } finally {
      RunFolder.deleteTree(scratch);
    }
  }
}
