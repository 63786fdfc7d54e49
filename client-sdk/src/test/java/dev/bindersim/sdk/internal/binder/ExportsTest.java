package dev.bindersim.sdk.internal.binder;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.Binder;
import org.junit.jupiter.api.Test;

class ExportsTest {
  private static final int FIRST = 2;
  private static final int SECOND = 3;

  private final Exports exports = new Exports();
  private final Binder binder = new Binder();
  private final long id = exports.handTo(FIRST, binder);

  @Test
  void releaseThatCrossesANewHandOverKeepsTheBinder() {
    assertThat(exports.handTo(FIRST, binder)).isEqualTo(id);
    exports.changeHolds(id, FIRST, -1);
    assertThat(exports.find(id)).isNotNull();
    exports.changeHolds(id, FIRST, -1);
    assertThat(exports.find(id)).isNull();
  }

  @Test
  void releaseMayOvertakeTheReportOfItsHold() {
    exports.changeHolds(id, SECOND, -1);
    assertThat(exports.find(id)).isNotNull();
    exports.changeHolds(id, SECOND, 1);
    exports.changeHolds(id, FIRST, -1);
    assertThat(exports.find(id)).isNull();
  }

  @Test
  void deathEndsOnlyTheDeadProcessesHolds() {
    exports.changeHolds(id, SECOND, 1);
    exports.holderDied(FIRST);
    assertThat(exports.find(id)).isNotNull();
    exports.holderDied(SECOND);
    assertThat(exports.find(id)).isNull();
  }
}
