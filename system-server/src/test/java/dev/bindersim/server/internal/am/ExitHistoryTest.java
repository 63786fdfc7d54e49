package dev.bindersim.server.internal.am;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.sdk.internal.am.ExitRecord;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ExitHistoryTest {
  private static final ExitHistory.Owner APP = new ExitHistory.Owner("com.example", 10000);
  private final ExitHistory history = new ExitHistory();

  private static ExitRecord exit(int pid, int reason) {
    return new ExitRecord(
        5, pid, 99000, 10000, "p", reason, 21, 9, 400, "a <b>", new byte[] {1, -1});
  }

  @Test
  @DisplayName("D36 the newest 16 are kept, however many die")
  void bounded() {
    for (int pid = 1; pid <= 2_000; pid++) {
      history.add(APP, exit(pid, 2), false);
    }
    assertThat(history.of(APP))
        .hasSize(16)
        .extracting(ExitRecord::pid)
        .startsWith(2_000)
        .endsWith(1_985);
  }

  @Test
  @DisplayName(
      "D33 a later reason replaces the record, but not that of an earlier owner of the pid")
  void replaced() {
    history.add(APP, exit(7, 2), false);
    history.add(APP, exit(7, 4), false);
    history.add(APP, exit(7, 13), true);
    assertThat(history.of(APP)).extracting(ExitRecord::reason).containsExactly(13, 2);
  }

  @Test
  @DisplayName("D36 the history survives being stored")
  void stored() {
    history.add(APP, exit(1, 2), false);
    history.add(APP, exit(2, 10), false);
    assertThat(ExitHistory.fromXml(history.toXml()).of(APP))
        .usingRecursiveComparison()
        .isEqualTo(history.of(APP));
  }

  @Test
  @DisplayName("D34 what an exit status alone tells")
  void observed() {
    assertThat(ExitCause.observed(0, 3)).isEqualTo(new ExitCause(1, 0, 3, null));
    assertThat(ExitCause.observed(9, 0)).isEqualTo(new ExitCause(2, 0, 9, null));
    assertThat(ExitCause.observed(11, 0).reasonName()).isEqualTo("CRASH_NATIVE");
  }
}
