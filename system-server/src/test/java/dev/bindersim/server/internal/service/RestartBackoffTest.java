package dev.bindersim.server.internal.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class RestartBackoffTest {
  private final RestartBackoff backoff = new RestartBackoff();

  private long deathAt(long now) {
    return backoff.next(now, 0, List.of());
  }

  @Test
  @DisplayName("C31 the delay grows fourfold, and starts over after a stable minute")
  void growth() {
    assertThat(List.of(deathAt(1), deathAt(2), deathAt(60_000), deathAt(60_001)))
        .containsExactly(1_000L, 4_000L, 16_000L, 1_000L);
    backoff.reset();
    assertThat(deathAt(3)).isEqualTo(1_000);
  }

  @Test
  @DisplayName("C31 restarts keep 10 s apart, and wait twice as long as an unfinished start ran")
  void spacing() {
    assertThat(backoff.next(0, 0, List.of(11_000L, 1_000L))).isEqualTo(21_000);
    assertThat(new RestartBackoff().next(0, 7_000, List.of())).isEqualTo(14_000);
  }

  @Test
  @DisplayName("C32 repeated crashes cost half an hour each, and the sixteenth is the last")
  void crashes() {
    List<Long> delays = new ArrayList<>();
    while (!backoff.hasGivenUp()) {
      backoff.crashed(1);
      delays.add(deathAt(1));
    }
    assertThat(delays).hasSize(16).startsWith(1_000L, 1_800_000L, 3_600_000L);
  }

  @Test
  void aPersistentServicePausesOnlyInACrashLoop() {
    RestartBackoff looping = new RestartBackoff();
    for (int crash = 1; crash < RestartBackoff.MAX_CRASHES; crash++) {
      looping.crashed(0);
    }
    assertThat(looping.nextIfPersistent()).isZero();
    looping.crashed(0);
    assertThat(looping.nextIfPersistent()).isEqualTo(1_000);
  }
}
