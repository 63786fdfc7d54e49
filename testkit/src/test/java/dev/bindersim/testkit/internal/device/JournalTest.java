package dev.bindersim.testkit.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JournalTest {
  private final Journal<String> journal = new Journal<>(6, String::length);

  @Test
  void floodPushesOutTheOldestAndKeepsTheNumbers() {
    for (int i = 0; i < 5; i++) {
      journal.add(sequence -> "#" + sequence);
    }
    assertThat(journal.all()).containsExactly("#3", "#4", "#5");
    assertThat(journal.since(4)).containsExactly("#5");
  }

  @Test
  void followerIsLetGoWhenTheDeviceEnds() throws InterruptedException {
    journal.add(sequence -> "old");
    journal.end();
    assertThat(journal.awaitAfter(1)).isEmpty();
  }
}
