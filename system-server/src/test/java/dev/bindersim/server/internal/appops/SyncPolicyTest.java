package dev.bindersim.server.internal.appops;

import static android.app.AppOpsManager.MODE_ALLOWED;
import static android.app.AppOpsManager.MODE_FOREGROUND;
import static android.app.AppOpsManager.MODE_IGNORED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.permission.App;
import dev.bindersim.server.internal.permission.PermissionFlags;
import dev.bindersim.server.internal.permission.Phone;
import org.junit.jupiter.api.Test;

class SyncPolicyTest {
  private final Phone phone = new Phone();

  @Test
  void o30ModeFollowsThePermission() {
    phone.installWithout(
        App.named("app")
            .requests("READ_CONTACTS", "WRITE_CONTACTS", "READ_CALENDAR", "CAMERA", "INTERNET"),
        "WRITE_CONTACTS");
    phone.flag("app", "READ_CALENDAR", PermissionFlags.REVOKED_COMPAT);

    assertThat(policy().wantedModes(false))
        .containsOnly(
            entry(code("READ_CONTACTS"), MODE_ALLOWED),
            entry(code("WRITE_CONTACTS"), MODE_IGNORED),
            entry(code("READ_CALENDAR"), MODE_IGNORED),
            entry(code("CAMERA"), MODE_FOREGROUND));
  }

  @Test
  void o30BackgroundPermissionLiftsForegroundAndAPendingReviewLeavesTheModeAlone() {
    phone.installGranted(
        App.named("app")
            .requests("ACCESS_COARSE_LOCATION", "ACCESS_BACKGROUND_LOCATION", "CAMERA"));
    phone.flag("app", "CAMERA", PermissionFlags.REVIEW_REQUIRED);

    assertThat(policy().wantedModes(false))
        .containsOnly(entry(code("COARSE_LOCATION"), MODE_ALLOWED));
  }

  @Test
  void o33ModeSetByHandBecomesAFlagOfHeldPermissionsOnly() {
    phone.installWithout(
        App.named("app").requests("ACCESS_COARSE_LOCATION", "ACCESS_BACKGROUND_LOCATION", "CAMERA"),
        "CAMERA");

    assertThat(policy().revokedCompatAfter(code("COARSE_LOCATION"), MODE_FOREGROUND))
        .containsOnly(
            entry(App.permission("ACCESS_COARSE_LOCATION"), false),
            entry(App.permission("ACCESS_BACKGROUND_LOCATION"), true));
    assertThat(policy().revokedCompatAfter(code("CAMERA"), MODE_IGNORED)).isEmpty();
  }

  @Test
  void o38OnlyUnrequestedAppOpPermissionsAreReset() {
    phone.installGranted(App.named("app").requests("WRITE_SETTINGS"));
    assertThat(policy().unrequestedOps())
        .extracting(PlatformTables.Op::name)
        .contains("SYSTEM_ALERT_WINDOW")
        .doesNotContain("GET_USAGE_STATS", "WRITE_SETTINGS", "REQUEST_INSTALL_PACKAGES", "CAMERA");
  }

  @Test
  void o26RemedyForAnUngrantedRequestIsTheGrant() {
    phone.installWithout(App.named("app").requests("READ_CONTACTS"), "READ_CONTACTS");
    Reasons reasons = new Reasons();
    policy().explain(ModePolicyTest.op("READ_CONTACTS"), "app", 0, true, reasons);

    assertThat(reasons.steps().toString())
        .contains("pm grant app android.permission.READ_CONTACTS", "manifest.xml:5");
  }

  private SyncPolicy policy() {
    return new SyncPolicy(
        phone.packages().packagesOfUid(phone.uid("app")),
        phone.grants("app"),
        name -> phone.holds("app", name),
        phone::find);
  }

  private static int code(String name) {
    return ModePolicyTest.op(name).code();
  }
}
