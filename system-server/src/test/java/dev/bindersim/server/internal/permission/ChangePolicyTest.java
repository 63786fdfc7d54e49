package dev.bindersim.server.internal.permission;

import static dev.bindersim.server.internal.permission.PermissionFlags.POLICY_FIXED;
import static dev.bindersim.server.internal.permission.PermissionFlags.SYSTEM_FIXED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ChangePolicyTest {
  private static final ChangePolicy.Actor SHELL = new ChangePolicy.Actor(false, false, false);

  private final Phone phone = new Phone();

  @Test
  void r25r26OnlyRequestedAndChangeablePermissionsChange() {
    phone.install(App.named("app").requests("INTERNET", "MANAGE_DOCUMENTS"));

    assertThatThrownBy(() -> grant("INTERNET"))
        .hasMessage(
            "Permission android.permission.INTERNET requested by app is not a changeable permission type");
    assertThatThrownBy(() -> revoke("MANAGE_DOCUMENTS"))
        .hasMessage("Permission android.permission.MANAGE_DOCUMENTS is managed by role");
    assertThatThrownBy(() -> grant("CAMERA"))
        .isInstanceOf(SecurityException.class)
        .hasMessage("Package app has not requested permission android.permission.CAMERA");
  }

  @Test
  void r27FixedPermissionSkipsAGrantAndRefusesARevoke() {
    phone.install(App.named("app").requests("CAMERA", "READ_CONTACTS"));
    phone.flag("app", "CAMERA", SYSTEM_FIXED);
    phone.flag("app", "READ_CONTACTS", POLICY_FIXED);

    assertThat(grant("CAMERA")).isEqualTo("system fixed");
    assertThat(grant("READ_CONTACTS")).isEqualTo("policy fixed");
    assertThatThrownBy(() -> revoke("CAMERA"))
        .hasMessage(
            "Non-System UID cannot revoke system fixed permission android.permission.CAMERA for package app");
    assertThatThrownBy(() -> revoke("READ_CONTACTS"))
        .hasMessage(
            "Cannot revoke policy fixed permission android.permission.READ_CONTACTS for package app");
  }

  @Test
  void r27InstantAppGetsOnlyInstantPermissions() {
    phone.install(App.named("app").instant().requests("CAMERA", "READ_CONTACTS"));

    assertThat(grant("CAMERA")).isNull();
    assertThatThrownBy(() -> grant("READ_CONTACTS"))
        .hasMessage(
            "Cannot grant non-ephemeral permission android.permission.READ_CONTACTS for package app");
  }

  @Test
  void r14SoftRestrictionBindsOnlyBelowTarget29() {
    phone.install(App.named("app").targets(28).requests("READ_EXTERNAL_STORAGE"), false, true);
    assertThat(grant("READ_EXTERNAL_STORAGE")).isEqualTo("soft restricted");

    phone.install(App.named("app").targets(29).requests("READ_EXTERNAL_STORAGE"), false, true);
    assertThat(grant("READ_EXTERNAL_STORAGE")).isNull();
  }

  @Test
  void r21LegacyAppsDangerousPermissionsStayAsTheyAre() {
    phone.install(App.named("app").targets(22).requests("CAMERA", "DUMP"));
    assertThat(revoke("CAMERA")).isNotNull();
    assertThat(grant("DUMP")).isNull();
  }

  @CanIgnoreReturnValue
  private @Nullable String grant(String permission) {
    InstalledPackage app = phone.app("app");
    return ChangePolicy.judgeGrant(
        phone.definition(permission), app, 0, app.targetSdk(), phone.grants("app"), SHELL);
  }

  @CanIgnoreReturnValue
  private @Nullable String revoke(String permission) {
    return ChangePolicy.judgeRevoke(
        phone.definition(permission), phone.app("app"), phone.grants("app"), SHELL);
  }
}
