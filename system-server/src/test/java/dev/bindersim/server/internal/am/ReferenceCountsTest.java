package dev.bindersim.server.internal.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ReferenceCountsTest {
  private final ReferenceCounts counts = new ReferenceCounts();

  @Test
  @DisplayName("D9 D45 a query and its close, with the totals")
  void queryThenClose() {
    counts.add(false);
    counts.adjust(1, 0);
    counts.adjust(0, -1);
    assertThat(counts).hasToString("s1/1 u0/1");
    counts.adjust(-1, 1);
    assertThat(counts).hasToString("s0/1 u1/2");
  }

  @Test
  @DisplayName("D7 a bad change is refused and changes nothing")
  void badChanges() {
    counts.add(true);
    assertThatThrownBy(() -> counts.adjust(-2, 5)).hasMessage("stableCount < 0: -1");
    assertThatThrownBy(() -> counts.adjust(1, -1)).hasMessage("unstableCount < 0: -1");
    assertThatThrownBy(() -> counts.adjust(-1, 0))
        .hasMessage("ref counts can't go to zero here: stable=0 unstable=0");
    assertThat(counts).hasToString("s1/1 u0/0");
  }

  @Test
  @DisplayName("D45 a connection's age")
  void age() {
    assertThat(Stream.of(0L, 7L, 1_000L, 62_345L, 3_600_005L).map(ProviderConnection::age))
        .containsExactly("0", "+7ms", "+1s0ms", "+1m2s345ms", "+1h0m0s5ms");
  }
}
