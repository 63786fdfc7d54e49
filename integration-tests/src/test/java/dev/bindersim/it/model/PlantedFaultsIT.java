package dev.bindersim.it.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.testkit.internal.fuzz.campaign.Campaign;
import dev.bindersim.testkit.internal.fuzz.campaign.Settings;
import dev.bindersim.testkit.internal.fuzz.store.Summary;
import dev.bindersim.testkit.internal.zygote.Zygote;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fuzzer, on generated apps, must catch each fault that is planted in the simulator. */
@Tag("long")
class PlantedFaultsIT {
  private static final long SEED = 1;
  private static final long MAX_STEPS = 60_000;

  @ParameterizedTest
  @EnumSource
  void isCaughtByTheModel(PlantedFault fault, @TempDir Path folder)
      throws IOException, InterruptedException {
    Settings settings =
        Settings.of(null, SEED, Duration.ofMinutes(30), folder.resolve("out"))
            .withLimits(MAX_STEPS, 1)
            .unshrunk();
    try (Zygote zygote = fault.planting.zygote(folder)) {
      Summary summary = new Campaign(zygote, settings).run();

      assertThat(summary.findings())
          .singleElement()
          .satisfies(
              finding -> {
                assertThat(finding.kind()).isEqualTo("model");
                assertThat(finding.detail()).containsPattern("^(" + fault.keys + "): ");
              });
    }
  }
}
