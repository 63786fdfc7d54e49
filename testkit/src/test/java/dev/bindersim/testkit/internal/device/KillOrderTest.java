package dev.bindersim.testkit.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KillOrderTest {
  private final KillOrder<String> order = new KillOrder<>();
  private final List<String> reported = new ArrayList<>();

  private void exit(String process) {
    order.exited(process, () -> reported.add(process));
  }

  @Test
  void anExitWaitsForThoseKilledEarlier() {
    List.of("a", "b", "c").forEach(order::killed);
    exit("b");
    assertThat(reported).isEmpty();
    exit("a");
    assertThat(reported).containsExactly("a", "b");
    exit("c");
    assertThat(reported).containsExactly("a", "b", "c");
  }

  @Test
  void anExitThatNobodyOrderedWaitsForNothing() {
    order.killed("a");
    exit("b");
    assertThat(reported).containsExactly("b");
  }
}
