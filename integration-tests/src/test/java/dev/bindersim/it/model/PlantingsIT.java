package dev.bindersim.it.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the planted faults in step with the code, in the builds that do not hunt for them. */
class PlantingsIT {
  @ParameterizedTest
  @EnumSource
  void stillFits(PlantedFault fault) throws IOException {
    assertThat(fault.planting.changedClass()).isNotEmpty();
  }

  @Test
  void plantingThatNoLongerFitsIsAnError() {
    assertThatIllegalStateException()
        .isThrownBy(Planting.emptying("android.content.ContentProvider", "renamed")::changedClass)
        .withMessageContaining("fits in 0 places");
  }
}
