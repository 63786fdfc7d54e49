package dev.bindersim.server.internal.permission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.sdk.internal.why.Reasons;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckPolicyTest {
  private final Phone phone = new Phone();

  @ParameterizedTest(name = "R36 uid {0}, owner {1}, exported {2}, permission {3}: {4}")
  @CsvSource({
    "0, 10005, false, no.SUCH, true",
    "1001000, 10005, false, no.SUCH, true",
    "99000, 99000, true, , false",
    "1010005, 10005, false, no.SUCH, true",
    "10000, 10005, false, android.permission.INTERNET, false",
    "10000, 10005, true, , true",
    "10000, 10005, true, android.permission.INTERNET, true",
    "10000, 10005, true, android.permission.CAMERA, false",
    "1010000, 10005, true, android.permission.INTERNET, false",
    "2000, -1, true, android.permission.CAMERA, false",
  })
  void componentCheck(
      int uid, int owner, boolean exported, @Nullable String permission, boolean expected) {
    phone.install(App.named("app").requests("INTERNET", "CAMERA"));
    Reasons reasons = new Reasons();

    assertThat(
            phone
                .checks()
                .checkComponent(permission, uid, owner, exported, CheckPolicy.SYSTEM_VIEW, reasons))
        .isEqualTo(expected);
    assertThat(reasons.isEmpty()).isFalse();
  }

  @Test
  void r38AssignedPermissionsGoByFullUidAndTheSystemHasNoShortcut() {
    phone.createUser(10);
    assertThat(holds(1013, "WAKE_LOCK")).isTrue();
    assertThat(holds(1001013, "WAKE_LOCK")).isFalse();
    assertThat(holds(1013, "CAMERA")).isFalse();
    assertThat(holds(1000, "CAMERA")).isFalse();
    assertThat(holds(0, "CAMERA")).isFalse();
  }

  @Test
  void r39FineImpliesCoarseButWriteNeverImpliesRead() {
    phone.install(App.named("app").requests("ACCESS_FINE_LOCATION", "WRITE_CONTACTS"));
    phone.grant("app", "ACCESS_FINE_LOCATION");
    phone.grant("app", "WRITE_CONTACTS");

    assertThat(phone.holds("app", "ACCESS_COARSE_LOCATION")).isTrue();
    assertThat(phone.holds("app", "READ_CONTACTS")).isFalse();
  }

  @Test
  void r40InstantAppUsesOnlyInstantPermissionsAndDefinesNone() {
    phone.installGranted(
        App.named("app")
            .instant()
            .defines("app.OWN", "normal")
            .requests("INTERNET", "BLUETOOTH", "CAMERA", "READ_CONTACTS"));

    assertThat(
            Stream.of("INTERNET", "BLUETOOTH", "CAMERA", "READ_CONTACTS")
                .filter(name -> phone.holds("app", name)))
        .containsExactly("INTERNET", "CAMERA");
    assertThat(phone.find("app.OWN")).isNull();
  }

  @Test
  void r7GrantsArePerUser() {
    phone.createUser(10);
    phone.install(App.named("app").requests("CAMERA", "INTERNET"));
    phone.grant("app", "CAMERA");

    assertThat(holds(1010000, "INTERNET")).isTrue();
    assertThat(holds(1010000, "CAMERA")).isFalse();
  }

  @Test
  void r47GidsFollowGrantedPermissions() {
    phone.install(App.named("app").requests("INTERNET", "CAMERA"));
    assertThat(phone.state.permissionGids(10000, Set.of())).containsExactly(3003);
    assertThat(phone.state.permissionGids(10000, Set.of(App.permission("INTERNET")))).isEmpty();
  }

  @Test
  void eachDenialSaysWhatWouldChangeIt() {
    phone.install(App.named("vault").defines("vault.KEY", "signature"));
    phone.install(App.named("app").requests("CAMERA", "vault.KEY", "android.permissions.internet"));

    assertThat(phone.why("app", "CAMERA")).contains("pm grant app android.permission.CAMERA");
    assertThat(phone.why("app", "INTERNET"))
        .contains("does not request", "<uses-permission", "manifest.xml:1");
    assertThat(phone.why("app", "vault.KEY"))
        .contains("manifest.xml:3", "sign app with the same key as vault");
    assertThat(phone.why("app", "android.permissions.internet"))
        .contains("if android.permission.INTERNET was meant");
  }

  private boolean holds(int uid, String permission) {
    return phone
        .checks()
        .checkUid(App.permission(permission), uid, CheckPolicy.SYSTEM_VIEW, new Reasons());
  }
}
