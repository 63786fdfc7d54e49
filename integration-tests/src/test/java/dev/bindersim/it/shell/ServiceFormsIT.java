package dev.bindersim.it.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.AppBench;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The shell turns mistyped subcommands away by its own list, which must keep up with the device's.
 */
class ServiceFormsIT {
  @Test
  void noSubcommandOfSystemServerIsTakenForASlip(@TempDir Path folder) {
    try (AppBench bench = new AppBench(folder)) {
      for (String tool : List.of("pm", "am", "appops")) {
        List<String> served = bench.run(tool + " help").lines().skip(1).map(String::strip).toList();
        assertThat(served)
            .hasSizeGreaterThan(5)
            .allSatisfy(
                line ->
                    assertThat(bench.run(line + " --no-such-option"))
                        .doesNotContain("unknown subcommand"));
      }
    }
  }
}
