package dev.bindersim.sdk.internal.content;

import static dev.bindersim.sdk.internal.content.ReferenceCount.Removal.CANCEL;
import static dev.bindersim.sdk.internal.content.ReferenceCount.Removal.SCHEDULE;
import static dev.bindersim.sdk.internal.content.ReferenceCount.Removal.UNCHANGED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.sdk.internal.content.ReferenceCount.Change;
import java.util.Random;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ReferenceCountTest {
  private static final boolean STABLE = true;
  private static final boolean UNSTABLE = false;

  @Test
  @DisplayName("D2 D9 a query and its close")
  void queryAndClose() {
    ReferenceCount count = ReferenceCount.first(UNSTABLE);
    assertThat(count.acquire(STABLE)).isEqualTo(new Change(1, 0, UNCHANGED));
    assertThat(count.release(UNSTABLE)).isEqualTo(new Change(0, -1, UNCHANGED));
    assertThat(count.release(STABLE)).isEqualTo(new Change(-1, 1, SCHEDULE));
  }

  @Test
  @DisplayName("D2 only changes between 0 and 1 are reported")
  void furtherReferencesAreSilent() {
    ReferenceCount count = ReferenceCount.first(STABLE);
    assertThat(count.acquire(STABLE)).isEqualTo(Change.NONE);
    assertThat(count.acquire(UNSTABLE)).isEqualTo(new Change(0, 1, UNCHANGED));
    assertThat(count.acquire(UNSTABLE)).isEqualTo(Change.NONE);
    assertThat(count.release(STABLE)).isEqualTo(Change.NONE);
    assertThat(count.release(STABLE)).isEqualTo(new Change(-1, 0, UNCHANGED));
  }

  @Test
  @DisplayName("D2 D3 reacquiring cancels the pending removal")
  void reacquire() {
    ReferenceCount count = ReferenceCount.first(UNSTABLE);
    assertThat(count.release(UNSTABLE)).isEqualTo(new Change(0, 0, SCHEDULE));
    assertThat(count.acquire(UNSTABLE)).isEqualTo(new Change(0, 0, CANCEL));
    assertThat(count.release(UNSTABLE)).isEqualTo(new Change(0, 0, SCHEDULE));
    assertThat(count.acquire(STABLE)).isEqualTo(new Change(1, -1, CANCEL));
  }

  @Test
  @DisplayName("D1 releasing a kind that is at 0 does nothing")
  void releaseAtZero() {
    ReferenceCount count = ReferenceCount.first(UNSTABLE);
    assertThat(count.release(STABLE)).isEqualTo(Change.NONE);
    assertThat(count.holds(UNSTABLE)).isTrue();
  }

  @Test
  @DisplayName("D5 a pinned count reports nothing")
  void pinned() {
    ReferenceCount count = ReferenceCount.pinned();
    assertThat(count.release(UNSTABLE)).isEqualTo(Change.NONE);
    assertThat(count.acquire(STABLE)).isEqualTo(Change.NONE);
    assertThat(count.release(STABLE)).isEqualTo(Change.NONE);
  }

  @Test
  @DisplayName(
      "D7 D14 the server's counts never reach zero, and are stable just while the client's are")
  void serverCountsFollow() {
    Random random = new Random(1);
    ReferenceCount count = ReferenceCount.first(STABLE);
    int stable = 1;
    int unstable = 0;
    for (int step = 0; step < 10_000; step++) {
      boolean kind = random.nextBoolean();
      Change change = random.nextInt(3) == 0 ? count.acquire(kind) : count.release(kind);
      stable += change.stableDelta();
      unstable += change.unstableDelta();
      assertThat(stable).isEqualTo(count.holds(STABLE) ? 1 : 0);
      assertThat(unstable).isBetween(stable == 0 ? 1 : 0, 1);
    }
  }
}
