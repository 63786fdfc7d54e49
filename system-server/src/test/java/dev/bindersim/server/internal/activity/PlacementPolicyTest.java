package dev.bindersim.server.internal.activity;

import static android.content.Intent.FLAG_ACTIVITY_CLEAR_TASK;
import static android.content.Intent.FLAG_ACTIVITY_CLEAR_TOP;
import static android.content.Intent.FLAG_ACTIVITY_MULTIPLE_TASK;
import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;
import static android.content.Intent.FLAG_ACTIVITY_REORDER_TO_FRONT;
import static android.content.Intent.FLAG_ACTIVITY_SINGLE_TOP;
import static android.content.pm.ActivityInfo.LAUNCH_MULTIPLE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TASK;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TOP;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Each test starts from one task of A, B and C, with C on top. */
class PlacementPolicyTest {
  private final ActivityRecord a = activity("A", LAUNCH_MULTIPLE, 0);
  private final ActivityRecord b = activity("B", LAUNCH_MULTIPLE, 0);
  private final ActivityRecord c = activity("C", LAUNCH_MULTIPLE, 0);
  private final Task task = new Task(1, a);
  private final Screen screen = new Screen();

  @BeforeEach
  void fillTask() {
    List.of(a, b, c).forEach(task::putOnTop);
    screen.moveToFront(task);
  }

  private static ActivityRecord activity(String name, int launchMode, int flags) {
    ActivityInfo info = new ActivityInfo();
    info.packageName = "p";
    info.name = name;
    info.taskAffinity = "p";
    info.launchMode = launchMode;
    info.applicationInfo = new ApplicationInfo();
    return new ActivityRecord(0, info, new Intent().setClassName("p", name).addFlags(flags), null);
  }

  private Placement start(String name, int launchMode, int flags) {
    return PlacementPolicy.place(screen, activity(name, launchMode, flags), c);
  }

  @Test
  void singleTopReusesOnlyTheTop() {
    assertThat(start("C", LAUNCH_MULTIPLE, 0)).isEqualTo(Placement.add(task, List.of()));
    assertThat(start("C", LAUNCH_SINGLE_TOP, 0)).isEqualTo(Placement.deliver(c, List.of()));
    assertThat(start("B", LAUNCH_SINGLE_TOP, 0)).isEqualTo(Placement.add(task, List.of()));
  }

  @Test
  void clearTopReplacesAStandardActivityUnlessSingleTop() {
    assertThat(start("B", LAUNCH_MULTIPLE, FLAG_ACTIVITY_CLEAR_TOP))
        .isEqualTo(Placement.add(task, List.of(b, c)));
    assertThat(start("B", LAUNCH_MULTIPLE, FLAG_ACTIVITY_CLEAR_TOP | FLAG_ACTIVITY_SINGLE_TOP))
        .isEqualTo(Placement.deliver(b, List.of(c)));
    assertThat(start("B", LAUNCH_SINGLE_TASK, 0)).isEqualTo(Placement.deliver(b, List.of(c)));
    assertThat(start("B", LAUNCH_MULTIPLE, FLAG_ACTIVITY_REORDER_TO_FRONT))
        .isEqualTo(Placement.deliver(b, List.of()));
  }

  @Test
  void newTaskFindsTheTaskOfItsAffinity() {
    assertThat(start("D", LAUNCH_MULTIPLE, FLAG_ACTIVITY_NEW_TASK))
        .isEqualTo(Placement.add(task, List.of()));
    assertThat(start("A", LAUNCH_MULTIPLE, FLAG_ACTIVITY_NEW_TASK))
        .isEqualTo(Placement.reveal(task));
    assertThat(start("D", LAUNCH_MULTIPLE, FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_CLEAR_TASK))
        .isEqualTo(Placement.add(task, List.of(a, b, c)));
    assertThat(start("A", LAUNCH_MULTIPLE, FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_MULTIPLE_TASK))
        .isEqualTo(Placement.NEW_TASK);
    assertThat(start("D", LAUNCH_SINGLE_INSTANCE, 0)).isEqualTo(Placement.NEW_TASK);
  }

  @Test
  void anotherUidCannotJoinByAffinity() {
    ActivityRecord intruder = activity("D", LAUNCH_SINGLE_TASK, 0);
    intruder.info.applicationInfo.uid = 10009;
    assertThat(PlacementPolicy.place(screen, intruder, null)).isEqualTo(Placement.NEW_TASK);
  }

  @Test
  @DisplayName("C19 an activity that owes a result stays in its starter's task")
  void result() {
    ActivityRecord started = activity("D", LAUNCH_SINGLE_INSTANCE, 0);
    started.resultRequest = new ActivityRecord.ResultRequest(c, 1);
    assertThat(PlacementPolicy.place(screen, started, c)).isEqualTo(Placement.add(task, List.of()));
  }
}
