package dev.bindersim.server.internal.activity;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Intent;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.FakeAccess;
import dev.bindersim.server.internal.component.Ruling;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ActivityPolicyTest {
  private static final String CAMERA = "android.permission.CAMERA";
  private static final Caller CALLER = new Caller(7, 10001, "caller", null);

  private final FakeAccess access = new FakeAccess();
  private final ActivityPolicy policy = new ActivityPolicy(access);

  private Ruling start(
      String action, @Nullable String permission, boolean exported, String... requested) {
    return policy.mayStart(
        CALLER,
        new Intent(action),
        new ActivityPolicy.Target(permission, 10000, exported, "m.xml:1"),
        List.of(requested)::contains,
        new Reasons());
  }

  @Test
  @DisplayName("C15 the permission does not open what is not exported; START_ANY_ACTIVITY does")
  void component() {
    assertThat(start("a", "P", true).message())
        .isEqualTo(
            "Permission Denial: starting Intent { act=a } from null (pid=7, uid=10001) requires P");
    access.grant(10001, "P");
    assertThat(start("a", "P", true).allowed()).isTrue();
    assertThat(start("a", "P", false).message()).endsWith(" not exported from uid 10000");
    access.grant(10001, "android.permission.START_ANY_ACTIVITY");
    assertThat(start("a", "P", false).allowed()).isTrue();
  }

  @Test
  @DisplayName(
      "C16 C17 an action's permission binds only an app that requests it, and its op drops")
  void action() {
    String capture = "android.media.action.IMAGE_CAPTURE";
    assertThat(start(capture, null, true).allowed()).isTrue();
    assertThat(start(capture, null, false, CAMERA).message())
        .endsWith(" with revoked permission " + CAMERA);
    access.grant(10001, CAMERA);
    access.ignore("CAMERA");
    assertThat(start(capture, null, true, CAMERA).message())
        .startsWith("Appop Denial")
        .endsWith(" requires android:camera");
    assertThat(start("a", CAMERA, true).kind()).isEqualTo(Ruling.Kind.DROPPED);
  }

  @Test
  @DisplayName("C18 a start from the background needs an excuse")
  void background() {
    ActivityPolicy.Presence absent = new ActivityPolicy.Presence(false, false, false, false);
    assertThat(policy.mayInterrupt(CALLER, new Intent(), absent).kind())
        .isEqualTo(Ruling.Kind.DROPPED);
    assertThat(
            policy
                .mayInterrupt(
                    CALLER, new Intent(), new ActivityPolicy.Presence(false, false, true, false))
                .allowed())
        .isTrue();
    access.grant(10001, "android.permission.START_ACTIVITIES_FROM_BACKGROUND");
    assertThat(policy.mayInterrupt(CALLER, new Intent(), absent).allowed()).isTrue();
  }
}
