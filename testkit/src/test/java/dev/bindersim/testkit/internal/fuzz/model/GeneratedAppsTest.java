package dev.bindersim.testkit.internal.fuzz.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.testkit.internal.scenario.Scenario;
import dev.bindersim.testkit.internal.scenario.ScenarioParser;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GeneratedAppsTest {
  @Test
  void seedFixesTheApps() {
    assertThat(GeneratedApps.setUp(new Random(1)))
        .isEqualTo(GeneratedApps.setUp(new Random(1)))
        .isNotEqualTo(GeneratedApps.setUp(new Random(2)));
  }

  /** Otherwise a campaign would pass only because the model had gone silent. */
  @Test
  void modelCanFollowEveryGeneratedManifest() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Scenario setUp = ScenarioParser.parse("generated", Path.of("."), GeneratedApps.setUp(random));
      assertThat(setUp.inlineFiles().values())
          .hasSameSizeAs(setUp.steps())
          .allSatisfy(manifest -> assertThat(PlainManifest.read(manifest)).isPresent());
    }
  }

  @Test
  void manifestWithAnAttributeThatTheModelHasNoRuleForIsNotPlain() {
    assertThat(
            PlainManifest.read(
                """
                <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="a.b">
                  <application><provider android:forceUriPermissions="true"/></application>
                </manifest>
                """))
        .isEmpty();
  }
}
