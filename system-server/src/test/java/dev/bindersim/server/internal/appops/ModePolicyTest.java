package dev.bindersim.server.internal.appops;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.AppOpsManager;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.am.ProcessState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModePolicyTest {
  @ParameterizedTest(name = "O5 {0}: restricted {1}, uid mode {2}, package mode {3} give {4}")
  @CsvSource({
    "READ_CONTACTS, false, , , 0",
    "WRITE_SETTINGS, false, , , 3",
    "READ_CONTACTS, false, , 2, 2",
    "READ_CONTACTS, false, 4, 2, 4",
    "WRITE_SETTINGS, false, 0, 1, 0",
    "WRITE_SETTINGS, true, 0, 0, 1"
  })
  void firstSettingWins(
      String op,
      boolean restricted,
      @Nullable Integer uidMode,
      @Nullable Integer packageMode,
      int expected) {
    assertThat(
            ModePolicy.rawMode(
                op(op),
                "app",
                new ModePolicy.Settings(restricted, uidMode, packageMode),
                new Reasons()))
        .isEqualTo(expected);
  }

  @ParameterizedTest(name = "O10 {0} at level {1} with capabilities {2} gives {3}")
  @CsvSource({
    "CAMERA, 200, 0, 0",
    "CAMERA, 400, 5, 1",
    "CAMERA, 400, 2, 0",
    "FINE_LOCATION, 500, 1, 0",
    "READ_CONTACTS, 500, 0, 0",
    "READ_CONTACTS, 600, 7, 1"
  })
  void foregroundFollowsTheUid(String op, int level, int capabilities, int expected) {
    assertThat(
            ModePolicy.evaluate(
                op(op),
                AppOpsManager.MODE_FOREGROUND,
                new UidState(level, capabilities),
                new Reasons()))
        .isEqualTo(expected);
  }

  @Test
  void o9LossesLingerAndGainsDoNot() {
    UidState top = UidState.of(ProcessState.TOP, 7);
    UidState service = UidState.of(ProcessState.SERVICE, 0);

    assertThat(top.lingerMillis(service)).isEqualTo(5000);
    assertThat(service.lingerMillis(UidState.IDLE)).isEqualTo(1000);
    assertThat(service.lingerMillis(top)).isZero();
  }

  static PlatformTables.Op op(String name) {
    return Objects.requireNonNull(PlatformTables.opNamed(name));
  }
}
