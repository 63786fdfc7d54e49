package dev.bindersim.server.internal.am;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class IsolatedUidsTest {
  private final IsolatedUids uids = new IsolatedUids();

  @Test
  @DisplayName("R6 ids count upward in the owner's user, and a freed one is not taken at once")
  void upward() {
    uids.free(uids.allocate(0));
    assertThat(uids.allocate(0)).isEqualTo(99001);
    assertThat(uids.allocate(10)).isEqualTo(1_099_002);
  }

  @Test
  @DisplayName("R6 ids wrap round, past those in use")
  void wraps() {
    for (int i = 0; i < 1_000; i++) {
      uids.allocate(0);
    }
    assertThat(uids.allocate(0)).isEqualTo(IsolatedUids.NONE);
    uids.free(99500);
    assertThat(uids.allocate(0)).isEqualTo(99500);
  }
}
