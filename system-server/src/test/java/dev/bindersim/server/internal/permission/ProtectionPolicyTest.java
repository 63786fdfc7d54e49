package dev.bindersim.server.internal.permission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.Partition;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectionPolicyTest {
  private static final String SECRET = "vault.SECRET";

  @ParameterizedTest(name = "R8-R13 {0} for a {1} app signed by {2} with target {3}: {4}")
  @CsvSource({
    "normal, DATA, other, 33, AT_INSTALL",
    "normal|runtime, DATA, other, 22, NEVER",
    "dangerous, PRIV_APP, platform, 33, FROM_USER",
    "dangerous, DATA, other, 22, AT_INSTALL",
    "dangerous|runtime, DATA, other, 22, NEVER",
    "signature, DATA, vault, 33, AT_INSTALL",
    "signature, DATA, platform, 33, AT_INSTALL",
    "signature, PRIV_APP, other, 33, NEVER",
    "signature|privileged, PRIV_APP, other, 33, AT_INSTALL",
    "signature|privileged, SYSTEM, other, 33, NEVER",
    "signature|privileged, VENDOR_PRIV_APP, other, 33, NEVER",
    "signature|privileged|vendorPrivileged, VENDOR_PRIV_APP, other, 33, AT_INSTALL",
    "signature|preinstalled, SYSTEM, other, 33, AT_INSTALL",
    "signature|preinstalled, DATA, other, 33, NEVER",
    "signature|pre23, DATA, other, 22, AT_INSTALL",
    "signature|pre23, DATA, other, 23, NEVER",
    "signature|development, DATA, other, 33, FROM_SHELL",
    "signature|role, DATA, other, 33, FROM_ROLE",
    "signature|appop, DATA, other, 33, NEVER",
    "signature|oem|installer|verifier|setup|recents, PRIV_APP, other, 33, NEVER",
    "internal, DATA, vault, 33, NEVER",
    "internal, PRIV_APP, platform, 33, NEVER",
    "internal|privileged, PRIV_APP, other, 33, AT_INSTALL",
  })
  void levels(String level, Partition partition, String signer, int target, Outlook expected) {
    Phone phone = new Phone();
    phone.install(App.named("vault").defines(SECRET, level));
    phone.install(App.named("app").on(partition).signedBy(signer).targets(target).requests(SECRET));

    assertThat(phone.checks().outlook(SECRET, Requester.of(phone.app("app"), 0), new Reasons()))
        .isEqualTo(expected);
    assertThat(phone.holds("app", SECRET)).isEqualTo(expected == Outlook.AT_INSTALL);
  }

  @Test
  void r10KnownSignerAndInstaller() {
    Phone phone = new Phone();
    phone.install(
        App.named("vault")
            .definesForKnownSigner(SECRET, "friend")
            .defines("vault.INSTALL", "signature|installer"));
    phone.install(App.named("friend").requests(SECRET));
    phone.install(
        App.named("com.android.packageinstaller")
            .on(Partition.SYSTEM)
            .requests(SECRET, "vault.INSTALL"));
    phone.install(App.named("com.android.permissioncontroller").requests("vault.INSTALL"));

    assertThat(phone.holds("friend", SECRET)).isTrue();
    assertThat(phone.holds("com.android.packageinstaller", SECRET)).isFalse();
    assertThat(phone.holds("com.android.packageinstaller", "vault.INSTALL")).isTrue();
    assertThat(phone.holds("com.android.permissioncontroller", "vault.INSTALL"))
        .as("the name alone")
        .isFalse();
  }

  @Test
  void r10UpdateOfPrivilegedAppGainsNoPrivilege() {
    Phone phone = new Phone();
    phone.install(App.named("app").on(Partition.PRIV_APP).requests("REBOOT"));
    phone.install(
        App.named("app")
            .on(Partition.PRIV_APP)
            .updating(App.permission("REBOOT"))
            .requests("REBOOT", "MASTER_CLEAR"));

    assertThat(phone.holds("app", "REBOOT")).isTrue();
    assertThat(phone.holds("app", "MASTER_CLEAR")).isFalse();
  }

  @Test
  void r11DenialBeatsThePlatformSigner() {
    Phone phone =
        new Phone(
            new PlatformConfig(
                Map.of(), Map.of(), Map.of("app", Map.of(App.permission("REBOOT"), false))));
    phone.install(
        App.named("app")
            .on(Partition.PRIV_APP)
            .signedBy("platform")
            .requests("REBOOT", "MASTER_CLEAR"));

    assertThat(phone.holds("app", "REBOOT")).isFalse();
    assertThat(phone.holds("app", "MASTER_CLEAR")).isTrue();
  }

  @Test
  void anAppThatIsNotInstalledCanBeJudged() {
    CheckPolicy checks = new Phone().checks();
    Requester stranger = Requester.thirdParty("any.app", 33);

    assertThat(
            Stream.of("INTERNET", "CAMERA", "DUMP", "MANAGE_DOCUMENTS", "no.SUCH")
                .map(name -> checks.outlook(App.permission(name), stranger, new Reasons())))
        .containsExactly(
            Outlook.AT_INSTALL,
            Outlook.FROM_USER,
            Outlook.FROM_SHELL,
            Outlook.FROM_ROLE,
            Outlook.NEVER);
  }
}
