package dev.bindersim.server.internal.am;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.server.internal.am.DeathPolicy.Fate;
import dev.bindersim.server.internal.am.DeathPolicy.Hold;
import dev.bindersim.server.internal.am.DeathPolicy.Verdict;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class DeathPolicyTest {
  private static Verdict judge(boolean persistent, int stable, int unstable, boolean waiting) {
    return DeathPolicy.judge(
        new Hold("reader", persistent, stable, unstable, waiting, false), "notes/.Notes");
  }

  @Test
  @DisplayName("D14 one stable reference is fatal, and the verdict says how to avoid it")
  void stableClientIsKilled() {
    Verdict verdict = judge(false, 1, 3, false);
    assertThat(verdict.fate()).isEqualTo(Fate.KILLED);
    assertThat(verdict.reason())
        .isEqualTo(
            "reader held a stable reference to notes/.Notes (stable=1 unstable=3), so it was killed too (D14)");
    assertThat(verdict.remedies())
        .anyMatch(remedy -> remedy.startsWith("close cursors"))
        .anyMatch(remedy -> remedy.contains("acquireUnstableContentProviderClient"));
  }

  @Test
  @DisplayName("D15 a persistent stable client is neither killed nor told")
  void persistentClientIsSpared() {
    assertThat(judge(true, 1, 0, false).fate()).isEqualTo(Fate.SPARED);
  }

  @Test
  @DisplayName("D16 an unstable client is told, persistent or not")
  void unstableClientIsTold() {
    assertThat(judge(false, 0, 1, false).fate()).isEqualTo(Fate.TOLD);
    assertThat(judge(true, 0, 1, false).fate()).isEqualTo(Fate.TOLD);
  }

  @Test
  @DisplayName("D22 a stable waiter dies of a failed launch, with no cursor to close")
  void stableWaiterIsKilled() {
    Verdict verdict = judge(false, 1, 0, true);
    assertThat(verdict.fate()).isEqualTo(Fate.KILLED);
    assertThat(verdict.reason()).contains("was waiting").endsWith("(D22)");
    assertThat(verdict.remedies()).noneMatch(remedy -> remedy.contains("close"));
  }

  @Test
  @DisplayName("D5 closing does not help with a provider that is never released")
  void systemProviderHasItsOwnRemedy() {
    Verdict verdict = DeathPolicy.judge(new Hold("reader", false, 1, 0, false, true), "p");
    assertThat(verdict.remedies()).singleElement().asString().contains("(D5)");
  }

  @Test
  @DisplayName("P20 four launches, while somebody waits and the process is not bad")
  void launchIsRetriedThreeTimes() {
    assertThat(DeathPolicy.whyGiveUp(3, false, true)).isNull();
    assertThat(DeathPolicy.whyGiveUp(4, false, true)).contains("4 times");
    assertThat(DeathPolicy.whyGiveUp(1, true, true)).contains("crashes");
    assertThat(DeathPolicy.whyGiveUp(1, false, false)).contains("nobody waits");
  }
}
