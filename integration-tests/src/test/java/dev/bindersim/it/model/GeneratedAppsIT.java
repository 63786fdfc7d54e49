package dev.bindersim.it.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.testkit.internal.fuzz.campaign.Campaign;
import dev.bindersim.testkit.internal.fuzz.campaign.Settings;
import dev.bindersim.testkit.internal.fuzz.store.Summary;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns on generated apps, in which the simulator and the model must agree throughout. */
class GeneratedAppsIT {
  @Test
  void shortSeededRunFindsNothing(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path out)
      throws InterruptedException {
    Summary summary = runClean(Settings.of(null, 1, Duration.ofMinutes(5), out).withLimits(600, 1));

    assertThat(summary.steps()).isGreaterThanOrEqualTo(600);
    assertThat(summary.deaths()).isPositive();
  }

  /** {@code -Dseed=N} and {@code -Dseconds=N} choose another campaign. */
  @Test
  @Tag("long")
  void longCampaignFindsNothing(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path out)
      throws InterruptedException {
    Duration time = Duration.ofSeconds(Long.getLong("seconds", 1_800));

    Summary summary = runClean(Settings.of(null, Long.getLong("seed", 2), time, out));

    assertThat(summary.situations()).doesNotContainValue(false);
  }

  private static Summary runClean(Settings settings) throws InterruptedException {
    try (Zygote zygote = Zygote.start(ZygoteOptions.defaults())) {
      Summary summary = new Campaign(zygote, settings.unshrunk()).run();
      assertThat(summary.findings()).as("the findings in %s", settings.out()).isEmpty();
      assertThat(summary.notes()).as("what limited the checks").isEmpty();
      return summary;
    }
  }
}
