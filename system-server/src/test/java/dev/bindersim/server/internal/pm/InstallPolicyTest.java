package dev.bindersim.server.internal.pm;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import dev.bindersim.server.internal.pm.model.DeviceUser;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.ParsedPermission;
import dev.bindersim.server.internal.pm.model.ParsedPermissionGroup;
import dev.bindersim.server.internal.pm.model.Partition;
import dev.bindersim.server.internal.pm.model.Signers;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstallPolicyTest {
  private static final String OWNER_BODY =
      "<permission-group a:name='x.GROUP'/><permission a:name='x.PERM'/><application/>";

  private final Set<InstallSettings.Flag> flags = new HashSet<>();
  private Partition partition = Partition.DATA;
  private Catalog catalog =
      Catalog.of(
          BuiltInPackages.packages(Path.of("/device")),
          BuiltInPackages.sharedUsers(),
          List.of(new DeviceUser(0, "Owner", 0)),
          Catalog.FIRST_USER);

  private final Definitions definitions =
      new Definitions() {
        @Override
        public @Nullable PermissionInfo permissionInfo(String name) {
          ParsedPermission declared =
              requireNonNull(catalog.known("a.owner")).manifest().permissions().get(0);
          String owner =
              name.equals("x.PERM") ? "a.owner" : name.startsWith("android.") ? "android" : null;
          return owner == null ? null : PackageInfos.permission(owner, declared, 0);
        }

        @Override
        public @Nullable PermissionGroupInfo groupInfo(String name) {
          ParsedPermissionGroup declared =
              requireNonNull(catalog.known("a.owner")).manifest().permissionGroups().get(0);
          return name.equals("x.GROUP") ? PackageInfos.group("a.owner", declared, 0) : null;
        }
      };

  @BeforeEach
  void installOwner() throws InstallException {
    catalog =
        catalog.with(
            Manifests.installed(
                Manifests.xml("a.owner", 33, "a:versionCode='2'", OWNER_BODY),
                10_000,
                Partition.DATA));
  }

  private InstallPolicy.Admission admit(String xml, Signers signers) throws InstallException {
    InstallSettings options =
        new InstallSettings(flags, PackageListener.ALL_USERS, null, partition, null, List.of());
    return new InstallPolicy(catalog, definitions, options, warning -> {})
        .admit(Manifests.tree(xml), "m.xml", signers, Set.of());
  }

  private String outcome(String xml, Signers signers) {
    try {
      return admit(xml, signers).manifest().name();
    } catch (InstallException e) {
      return e.failureLine();
    }
  }

  private static String app(String attributes, String body) {
    return Manifests.xml(
        "a.app", 33, attributes, body.contains("<application") ? body : body + "<application/>");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      M62 | <permission-group a:name='x.GROUP'/> | -126: Package a.app attempting to redeclare permission group x.GROUP already owned by a.owner
      M63 | <permission a:name='x.PERM'/> | INSTALL_FAILED_DUPLICATE_PERMISSION: Package a.app attempting to redeclare permission x.PERM already owned by a.owner
      M64 | <permission a:name='x.P' a:permissionGroup='x.NONE'/> | -127: Package a.app attempting to declare permission x.P in non-existing group x.NONE
      M65 | <permission a:name='x.P' a:permissionGroup='x.GROUP'/> | -127: Package a.app attempting to declare permission x.P in group x.GROUP owned by package a.owner with incompatible certificate
      M69 | <application><processes><process a:process=':x'/></processes></application> | INSTALL_FAILED_PROCESS_NOT_DEFINED: Scanning Failed.: Can't install because application tag's process attribute a.app (in package a.app) is not included in the <processes> list
      M72 | <application><uses-library a:name='no.lib'/></application> | INSTALL_FAILED_MISSING_SHARED_LIBRARY: Reconciliation failed...: Reconcile failed: Package a.app requires unavailable shared library no.lib; failing!
      """)
  void refusals(String rule, String body, String failure) {
    assertThat(outcome(app("", body), Certificates.named("a.app")))
        .as(rule)
        .isEqualTo("Failure [" + failure + "]");
  }

  @Test
  @DisplayName("M73 definitions that are dropped or toned down")
  void notFailures() throws InstallException {
    String body =
        """
        <permission a:name='android.permission.CAMERA'/>
        <permission a:name='x.PERM' a:protectionLevel='dangerous' a:permissionGroup='x.GROUP'/>
        <permission a:name='x.NEW' a:protectionLevel='signature|instant'/>""";
    assertThat(admit(app("", body), Certificates.named("a.owner")).manifest().permissions())
        .extracting(permission -> permission.name() + "=" + permission.protectionLevel())
        .containsExactly("x.PERM=0", "x.NEW=2");
  }

  @Test
  @DisplayName("M64 does not apply to the system image")
  void imageMayUseUndeclaredGroups() {
    partition = Partition.SYSTEM;
    assertThat(
            outcome(
                app("", "<permission a:name='x.P' a:permissionGroup='x.NONE'/>"),
                Certificates.named("a.app")))
        .isEqualTo("a.app");
  }

  @ParameterizedTest
  @DisplayName("M71 M6 built-in shared users need the platform's signer")
  @ValueSource(strings = {"android.uid.system", "android.uid.phone"})
  void sharedUsers(String name) throws InstallException {
    String joining = "a:sharedUserId='" + name + "'";
    assertThat(outcome(app(joining, ""), Certificates.named("a.app")))
        .contains("SHARED_USER_INCOMPATIBLE");
    assertThat(admit(app(joining, ""), BuiltInPackages.PLATFORM_SIGNERS).sharedUser())
        .isEqualTo(name);
    assertThat(
            admit(app(joining + " a:sharedUserMaxSdkVersion='32'", ""), Certificates.named("a.app"))
                .sharedUser())
        .isNull();
  }

  @Test
  @DisplayName("M57 M67 M74 the flags of an update")
  void updateFlags() {
    Signers signers = Certificates.named("a.owner");
    String older = Manifests.xml("a.owner", 33, "a:versionCode='1'", OWNER_BODY);
    assertThat(outcome(older, signers)).contains("VERSION_DOWNGRADE");
    flags.add(InstallSettings.Flag.ALLOW_DOWNGRADE);
    assertThat(outcome(older, signers)).isEqualTo("a.owner");
    flags.add(InstallSettings.Flag.INSTANT);
    assertThat(outcome(older, signers))
        .contains("SESSION_INVALID: Can't replace full app with instant app");
    assertThat(outcome(Manifests.xml("a.app", 25, "", ""), signers))
        .contains("must target at least O");
    flags.add(InstallSettings.Flag.NO_REPLACE);
    assertThat(outcome(older, signers)).contains("ALREADY_EXISTS");
  }

  @Test
  @DisplayName("M61 M70 M76 rotated keys and old signature schemes")
  void signers() {
    String update = Manifests.xml("a.owner", 33, "a:versionCode='3'", "<application/>");
    String oldKey = Certificates.named("a.owner").certificates().get(0);
    List<String> newKey = Certificates.named("new").certificates();
    assertThat(
            outcome(
                update,
                new Signers(
                    newKey, List.of(new Signers.Ancestor(oldKey, Signers.INSTALLED_DATA)), 3)))
        .isEqualTo("a.owner");
    assertThat(
            outcome(
                update,
                new Signers(newKey, List.of(new Signers.Ancestor(oldKey, Signers.PERMISSION)), 3)))
        .contains("UPDATE_INCOMPATIBLE");
    assertThat(outcome(update, new Signers(List.of(oldKey), List.of(), 1)))
        .contains("NO_CERTIFICATES");
  }

  @Test
  @DisplayName("R2 a freed app id is not reused before a reboot")
  void appIds() throws InstallException {
    AppIds ids = new AppIds();
    catalog = catalog.without(requireNonNull(catalog.known("a.owner")));
    ids.freed(10_000);
    assertThat(ids.next(catalog, "a.app")).isEqualTo(10_001);
    assertThat(new AppIds().next(catalog, "a.app")).isEqualTo(10_000);
  }

  @Test
  void madeUpCertificatesParse() throws Exception {
    String name = "n".repeat(200);
    byte[] der = HexFormat.of().parseHex(Certificates.named(name).certificates().get(0));
    X509Certificate parsed =
        (X509Certificate)
            CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(der));
    assertThat(parsed.getSubjectX500Principal().getName()).isEqualTo("CN=" + name);
  }

  @ParameterizedTest(name = "M78 a <library> of a {0} app")
  @CsvSource({"SYSTEM, a.user", "DATA, Failure [INSTALL_FAILED_MISSING_SHARED_LIBRARY"})
  void onlyASystemAppProvidesALibrary(Partition provider, String expected) throws InstallException {
    String body = "<application><library a:name='l'/></application>";
    catalog =
        catalog.with(Manifests.installed(Manifests.xml("a.lib", 33, "", body), 10_001, provider));
    String user = Manifests.xml("a.user", 33, "", body.replace("<library", "<uses-library"));
    assertThat(outcome(user, Certificates.named("a.user"))).startsWith(expected);
  }
}
