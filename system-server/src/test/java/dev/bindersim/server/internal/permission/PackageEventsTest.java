package dev.bindersim.server.internal.permission;

import static dev.bindersim.server.internal.permission.PermissionFlags.APPLY_RESTRICTION;
import static dev.bindersim.server.internal.permission.PermissionFlags.INSTALLER_EXEMPT;
import static dev.bindersim.server.internal.permission.PermissionFlags.POLICY_FIXED;
import static dev.bindersim.server.internal.permission.PermissionFlags.REVIEW_REQUIRED;
import static dev.bindersim.server.internal.permission.PermissionFlags.REVOKED_COMPAT;
import static dev.bindersim.server.internal.permission.PermissionFlags.REVOKE_WHEN_REQUESTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Partition;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageEventsTest {
  private static final String NORMAL = "vault.NORMAL";
  private static final String DANGEROUS = "vault.DANGEROUS";
  private static final String SIGNED = "vault.SIGNED";

  private final Phone phone = new Phone();

  private static App vault() {
    return App.named("vault")
        .defines(NORMAL, "normal")
        .defines(DANGEROUS, "dangerous")
        .defines(SIGNED, "signature");
  }

  private static App client() {
    return App.named("client").signedBy("vault").requests(NORMAL, DANGEROUS, SIGNED);
  }

  @Test
  void r17LateDefinerGivesSignatureButNotNormalUntilReinstall() {
    phone.install(client());
    phone.install(vault());
    phone.reboot();

    assertThat(phone.holds("client", SIGNED)).isTrue();
    assertThat(phone.holds("client", NORMAL)).isFalse();
    assertThat(phone.why("client", NORMAL))
        .contains("not yet defined", "install client again", "manifest.xml:5");

    phone.install(client());
    assertThat(phone.holds("client", NORMAL)).isTrue();
  }

  @Test
  void r17SystemAppGetsALateNormalPermission() {
    phone.install(client().on(Partition.SYSTEM));
    phone.install(vault());
    assertThat(phone.holds("client", NORMAL)).isTrue();
  }

  @Test
  void r17NewUserCountsAsAReinstall() {
    phone.install(client());
    phone.install(vault());
    phone.createUser(10);
    assertThat(phone.holds("client", NORMAL)).isTrue();
  }

  @Test
  void r18HoldersLoseWhatIsUndefinedEvenIfATwinDeclaresIt() {
    phone.install(vault());
    phone.install(App.named("twin").signedBy("vault").defines(NORMAL, "normal"));
    phone.installGranted(client());

    assertThat(phone.uninstall("vault").kills)
        .containsExactly(entry(phone.uid("client"), "permissions revoked"));
    assertThat(List.of(NORMAL, DANGEROUS, SIGNED)).noneMatch(name -> phone.holds("client", name));
    assertThat(phone.find(NORMAL)).isNull();

    phone.reboot();
    assertThat(phone.definition(NORMAL).owner()).isEqualTo("twin");
    assertThat(phone.holds("client", NORMAL)).isFalse();
  }

  @Test
  void r8r19UpdateKeepsRuntimeGrantsAndDropsWhatIsNoLongerRequested() {
    phone.installGranted(App.named("app").requests("CAMERA", "READ_CONTACTS", "INTERNET", "DUMP"));
    phone.install(App.named("app").requests("CAMERA", "DUMP"));

    assertThat(phone.grants("app").entries())
        .containsOnlyKeys(App.permission("CAMERA"), App.permission("DUMP"));
    assertThat(phone.holds("app", "CAMERA") && phone.holds("app", "DUMP")).isTrue();
  }

  @Test
  void r19NewGroupOrNewOwnerRevokes() {
    phone.install(App.named("vault").defines(DANGEROUS, "dangerous", "vault.ONE"));
    phone.installGranted(client());
    phone.install(App.named("vault").defines(DANGEROUS, "dangerous", "vault.ONE"));
    assertThat(phone.holds("client", DANGEROUS)).isTrue();

    phone.install(App.named("vault").defines(DANGEROUS, "dangerous", "vault.TWO"));
    assertThat(phone.holds("client", DANGEROUS)).isFalse();

    phone.grant("client", DANGEROUS);
    phone.install(App.named("oem").on(Partition.SYSTEM).defines(DANGEROUS, "dangerous"));
    assertThat(phone.definition(DANGEROUS).owner()).isEqualTo("oem");
    assertThat(phone.holds("client", DANGEROUS)).isFalse();
  }

  @Test
  void r20ImplicitRequestInheritsFromAnInstallTimeSourceUntilItIsRequested() {
    phone.install(App.named("app").targets(30).requests("BLUETOOTH"));
    assertThat(phone.holds("app", "BLUETOOTH_SCAN")).isTrue();
    assertThat(phone.flags("app", "BLUETOOTH_SCAN")).isEqualTo(REVOKE_WHEN_REQUESTED);

    phone.install(App.named("app").targets(31).requests("BLUETOOTH", "BLUETOOTH_SCAN"));
    assertThat(phone.holds("app", "BLUETOOTH_SCAN")).isFalse();
  }

  @Test
  void r21r62LegacyAppHoldsEverythingButAwaitsReviewAgainAfterClear() {
    phone.install(App.named("old").targets(22).requests("CAMERA"));
    assertThat(phone.holds("old", "CAMERA")).isTrue();
    assertThat(phone.flags("old", "CAMERA")).isEqualTo(REVIEW_REQUIRED | REVOKED_COMPAT);

    phone.installGranted(App.named("old").targets(22).requests("CAMERA"));
    assertThat(phone.flags("old", "CAMERA")).isZero();

    phone.clear("old");
    assertThat(phone.holds("old", "CAMERA")).isTrue();
    assertThat(phone.flags("old", "CAMERA")).isEqualTo(REVIEW_REQUIRED | REVOKED_COMPAT);
  }

  @Test
  void r14HardRestrictedNeedsTheInstallersExemption() {
    phone.install(App.named("exempt").requests("READ_SMS"), true, false);
    phone.install(App.named("restricted").requests("READ_SMS"), true, true);

    assertThat(phone.holds("exempt", "READ_SMS")).isTrue();
    assertThat(phone.flags("exempt", "READ_SMS")).isEqualTo(INSTALLER_EXEMPT);
    assertThat(phone.holds("restricted", "READ_SMS")).isFalse();
    assertThat(phone.flags("restricted", "READ_SMS")).isEqualTo(APPLY_RESTRICTION);
  }

  @Test
  void r4SharedUidHoldsTheUnionUntilAMemberLeaves() {
    phone.installGranted(
        App.named("mail").sharing("suite").requests("READ_CONTACTS", "CAMERA", "INTERNET"));
    phone.install(App.named("tasks").sharing("suite").requests("CAMERA"));
    assertThat(phone.holds("tasks", "READ_CONTACTS")).isTrue();

    assertThat(phone.uninstall("mail").kills)
        .containsValue("permission grant or revoke changed gids");
    assertThat(phone.holds("tasks", "READ_CONTACTS")).isFalse();
    assertThat(phone.holds("tasks", "CAMERA")).isTrue();
  }

  @Test
  void r62ClearSparesWhatAnotherMemberRequestsAndWhatIsFixed() {
    phone.installGranted(
        App.named("mail").sharing("suite").requests("READ_CONTACTS", "CAMERA", "READ_CALENDAR"));
    phone.install(App.named("tasks").sharing("suite").requests("CAMERA"));
    phone.flag("mail", "READ_CALENDAR", POLICY_FIXED);

    assertThat(phone.clear("mail").kills).containsOnlyKeys(phone.uid("tasks"));
    assertThat(
            Stream.of("READ_CONTACTS", "CAMERA", "READ_CALENDAR")
                .filter(name -> phone.holds("mail", name)))
        .containsExactly("CAMERA", "READ_CALENDAR");
  }

  @Test
  void o34RevokedCompatEndsWithAnyUninstallAndCostsTheGrantInAnUpdate() {
    phone.installGranted(App.named("app").requests("CAMERA"));
    phone.flag("app", "CAMERA", REVOKED_COMPAT);
    phone.install(App.named("other"));
    assertThat(phone.flags("app", "CAMERA")).isEqualTo(REVOKED_COMPAT);

    phone.uninstall("other");
    assertThat(phone.flags("app", "CAMERA")).isZero();
    assertThat(phone.holds("app", "CAMERA")).isTrue();

    phone.flag("app", "CAMERA", REVOKED_COMPAT);
    phone.install(App.named("app").requests("CAMERA"));
    assertThat(phone.holds("app", "CAMERA")).isFalse();
  }

  @Test
  void r28r29OnlyDangerousRevokesAndNewGidsKill() {
    phone.install(App.named("app").requests("CAMERA", "DUMP", "READ_LOGS"));

    assertThat(phone.grant("app", "CAMERA").kills).isEmpty();
    assertThat(phone.grant("app", "DUMP").kills).isEmpty();
    assertThat(phone.revoke("app", "DUMP").kills).isEmpty();
    assertThat(phone.revoke("app", "CAMERA").kills).containsValue("permissions revoked");
    assertThat(phone.revoke("app", "CAMERA").kills).isEmpty();
  }

  @Test
  void r7InstallingADefinerEvaluatesOnlyWhatCouldChange() {
    int most = 0;
    for (int i = 0; i < 300; i++) {
      App app =
          App.named("app" + i)
              .defines("app" + i + ".OWN", "signature")
              .requests("CAMERA", "INTERNET", "app" + i + ".OWN");
      most = Math.max(most, phone.install(app).evaluations);
    }
    assertThat(most).isLessThanOrEqualTo(3);
  }

  @Test
  void r7SkippingSettledPackagesGivesWhatEvaluatingAllGives() {
    List<String> names =
        List.of(
            "CAMERA",
            "BLUETOOTH",
            "READ_EXTERNAL_STORAGE",
            "ACCESS_FINE_LOCATION",
            "READ_SMS",
            "DUMP",
            "p0.X",
            "p1.X",
            "p2.X");
    List<String> levels =
        List.of("normal", "dangerous", "signature|pre23", "signature|development");
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      Phone quick = new Phone();
      Phone thorough = new Phone();
      for (int step = 0; step < 150; step++) {
        int number = random.nextInt(6);
        String name = "p" + number;
        String permission = names.get(random.nextInt(names.size()));
        boolean known = quick.packages().find(name) != null && quick.find(permission) != null;
        boolean requested =
            known && quick.app(name).manifest().requests(App.permission(permission));
        int action = random.nextInt(5);
        App app =
            App.named(name)
                .targets(List.of(22, 28, 33).get(random.nextInt(3)))
                .defines(name + ".X", levels.get(random.nextInt(levels.size())));
        names.stream().filter(any -> random.nextBoolean()).forEach(app::requests);
        App placed = number > 3 ? app.sharing("suite") : app;
        thorough.packages().all().forEach(other -> thorough.state.markStale(other.appId()));
        for (Phone each : List.of(quick, thorough)) {
          if (known && action == 0) {
            each.uninstall(name);
          } else if (requested && action == 1) {
            each.flag(name, permission, REVOKED_COMPAT);
          } else if (requested && action == 2) {
            each.revoke(name, permission);
          } else {
            each.install(placed, action == 3, false);
          }
        }
        for (InstalledPackage each : quick.packages().all()) {
          assertThat(quick.grants(each.name()))
              .as("seed %d, step %d", seed, step)
              .isEqualTo(thorough.grants(each.name()));
        }
      }
    }
  }
}
