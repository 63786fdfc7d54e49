package dev.bindersim.server.internal.am;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.server.internal.am.CrashHistory.Verdict;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class CrashHistoryTest {
  private static final ProcessRecord.Key APP = new ProcessRecord.Key("com.example", 10000);
  private final CrashHistory history = new CrashHistory();

  @Test
  @DisplayName("P20 D32 a second crash within 2 minutes marks the process bad")
  void quickSecondCrash() {
    assertThat(history.crashed(APP, false, 0)).isEqualTo(Verdict.TOLERATED);
    assertThat(history.crashed(APP, false, 120_000)).isEqualTo(Verdict.TOLERATED);
    assertThat(history.crashed(APP, false, 239_999)).isEqualTo(Verdict.TOO_QUICK);
    assertThat(history.isBad(APP)).isTrue();
  }

  @Test
  @DisplayName("P21 a new request clears the mark and the crash time")
  void forgiven() {
    history.crashed(APP, false, 0);
    history.crashed(APP, false, 1);
    history.forgive(APP);
    assertThat(history.isBad(APP)).isFalse();
    assertThat(history.crashed(APP, false, 2)).isEqualTo(Verdict.TOLERATED);
  }

  @Test
  void thirteenthSlowCrashIsTooMany() {
    for (long crash = 0; crash < 12; crash++) {
      assertThat(history.crashed(APP, false, crash * 180_000)).isEqualTo(Verdict.TOLERATED);
    }
    assertThat(history.crashed(APP, false, 12 * 180_000)).isEqualTo(Verdict.TOO_MANY);
  }

  @Test
  void persistentProcessLoopsButIsNeverBad() {
    for (int crash = 0; crash < 12; crash++) {
      assertThat(history.isLooping(APP, 0)).isFalse();
      history.crashed(APP, true, 0);
    }
    assertThat(history.isLooping(APP, 0)).isTrue();
    assertThat(history.isBad(APP)).isFalse();
  }
}
