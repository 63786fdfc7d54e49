package dev.bindersim.server.internal.pm.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.pm.ApplicationInfo;
import dev.bindersim.server.internal.pm.Manifests;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.MetaData;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.Partition;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that the conformance scenarios, which see only {@code describe}, do not reach. */
class ManifestParserTest {
  private static final ManifestParser.Standing PRIVILEGED = new ManifestParser.Standing(true, true);

  private final List<String> warnings = new ArrayList<>();

  private ParsedPackage parse(String body, ManifestParser.Standing standing)
      throws InstallException {
    return ManifestParser.parse(
        Manifests.tree(Manifests.xml("a.b", 33, "", body)), "m.xml", standing, warnings::add);
  }

  private ParsedPackage parse(String body) throws InstallException {
    return parse(body, ManifestParser.Standing.ORDINARY);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      M12 | <application><service/></application> | service does not specify android:name
      M12 | <application><receiver a:name=''/></application> | <receiver> does not specify android:name
      M12 | <application a:name=''/> | Empty class name in package a.b
      M14 | <application a:taskAffinity=':'/> | Bad taskAffinity name : in package a.b: must be at least two characters
      M17 | <permission a:name='P' a:protectionLevel='secret'/> | knows no value "secret"
      M28 | <queries><package/></queries> | Package name is missing from package tag.
      M28 | <queries><provider/></queries> | Authority missing from provider tag.
      M28 | <queries><intent/></queries> | intent tags must contain either an action or data.
      M28 | <queries><intent><action a:name='x'/><action a:name='y'/></intent></queries> | at most one action.
      M35 | <application><meta-data a:name='k'/></application> | requires an android:value or android:resource attribute
      M35 | <queries><intent><action a:name=''/></intent></queries> | No value supplied for <android:name>
      M30 | <application><service a:name='S' a:exported='yes'/></application> | neither true nor false
      M30 | <application><service a:name='S' a:exported='@android:bool/x'/></application> | lacks the platform's resources
      M77 | <application a:backupAgent=''/> | Empty class name in package a.b
      M77 | <application a:manageSpaceActivity=''/> | Empty class name in package a.b
      M77 | <application a:classLoader='x.Y'/> | Invalid class loader name: x.Y
      M77 | <attribution a:tag='t' a:label='text'/> | <attribution> does not specify android:label
      M77 | <overlay/> | <overlay> does not specify a target package
      M77 | <overlay a:targetPackage='c.d' a:priority='10000'/> | priority must be between 0 and 9999
      M77 | <application><apex-system-service/></application> | does not have name attribute
      M78 | <application><static-library a:name='l'/></application> | Bad static-library declaration name: l version: -1
      M78 | <application><uses-sdk-library a:name='l' a:versionMajor='1'/></application> | Bad uses-sdk-library declaration name: l version: 1 certDigestnull
      M78 | <application><sdk-library a:name='l' a:versionMajor='1'/><sdk-library a:name='m' a:versionMajor='1'/></application> | Multiple SDKs for package a.b
      """)
  void malformed(String rule, String body, String message) {
    assertThatThrownBy(() -> parse(body))
        .as(rule)
        .isInstanceOfSatisfying(
            InstallException.class,
            e ->
                assertThat(e.failureLine())
                    .startsWith(
                        "Failure [INSTALL_PARSE_FAILED_MANIFEST_MALFORMED: Failed parse during installPackageLI: m.xml (at Binary XML file line #3): ")
                    .contains(message));
  }

  @ParameterizedTest
  @DisplayName("M3 M4 package names")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      nodot | must have at least one '.' separator
      a.1b  | bad character '1'
      a/b.c | bad character '/'
      ..    | Invalid filename
      """)
  void badPackageName(String name, String reason) {
    assertThatThrownBy(
            () -> ManifestParser.header(Manifests.tree(Manifests.xml(name, 33, "", "")), "m.xml"))
        .hasMessage("Invalid manifest package: " + reason);
  }

  @Test
  @DisplayName("M9 a compiled manifest is read in order, and gated errors wait for the target")
  void applicationBeforeUsesSdk() throws InstallException {
    assertThat(
            sdkLast("<application><provider a:name='P' a:authorities='p'/></application>")
                .providers()
                .get(0)
                .exported())
        .isTrue();
    assertThatThrownBy(
            () ->
                sdkLast(
                    "<application><service a:name='S'><intent-filter/></service></application>"))
        .hasMessageContaining("a.b.S: Targeting S+");
  }

  @Test
  void keepsTheSdkThatItWasCompiledWith() throws InstallException {
    String levels = "a:compileSdkVersion='34' a:compileSdkVersionCodename='14'";
    assertThat(
            Manifests.installed(
                    Manifests.xml("a.b", 33, levels, "<application/>"), 10_000, Partition.DATA)
                .manifest())
        .extracting(ParsedPackage::compileSdk, ParsedPackage::compileSdkCodename)
        .containsExactly(34, "14");
  }

  private ParsedPackage sdkLast(String body) throws InstallException {
    ManifestElement root = Manifests.tree(Manifests.xml("a.b", 33, "", body));
    return ManifestParser.parse(
        root.withChildren(List.of(root.children().get(1), root.children().get(0))),
        "m.xml",
        ManifestParser.Standing.ORDINARY,
        warnings::add);
  }

  @Test
  @DisplayName("M20 M23 M34 what only system and privileged apps keep")
  void standing() throws InstallException {
    String body =
        """
        <protected-broadcast a:name='x.Y'/><adopt-permissions a:name='old.app'/>
        <permission-group a:name='G' a:priority='7'/>
        <application a:persistent='true'>
          <provider a:name='P' a:authorities='p' a:exported='true' a:singleUser='true'/>
          <activity a:name='A' a:exported='true'><intent-filter a:priority='5'><action a:name='x'/></intent-filter></activity>
        </application>""";
    assertThat(privileges(parse(body))).containsExactly(List.of(), List.of(), 0, false, false, 0);
    assertThat(privileges(parse(body, PRIVILEGED)))
        .containsExactly(List.of("x.Y"), List.of("old.app"), 7, true, true, 5);
  }

  private static List<Object> privileges(ParsedPackage parsed) {
    return List.of(
        parsed.protectedBroadcasts(),
        parsed.adoptPermissions(),
        parsed.permissionGroups().get(0).priority(),
        parsed.application().has(ApplicationInfo.FLAG_PERSISTENT),
        parsed.providers().get(0).exported(),
        parsed.activities().get(0).filters().get(0).filter().getPriority());
  }

  @Test
  @DisplayName("M2 M25 M43 M44 what is skipped is logged")
  void skippedParts() throws InstallException {
    ParsedPackage parsed =
        parse(
            """
        <uses-permission a:name='x.P'/><uses-permission a:name='x.P'/><odd><uses-permission a:name='x.Q'/></odd>
        <application>
          <provider a:name='P' a:authorities='p;q'><path-permission a:path='/a'/></provider>
          <provider a:name='Q' a:authorities='q;r'/>
        </application>""");
    assertThat(parsed.usesPermissions()).extracting(UsesPermission::name).containsExactly("x.P");
    assertThat(parsed.providers().get(1).authorities()).containsExactly("r");
    assertThat(warnings)
        .containsExactly(
            "Ignoring duplicate uses-permissions/uses-permissions-sdk-m: x.P in package: a.b at: Binary XML file line #3",
            "Unknown element under <manifest>: odd at m.xml Binary XML file line #3",
            "No readPermission or writePermission for <path-permission>: path-permission at m.xml Binary XML file line #5",
            "Skipping provider name q (in package a.b): name already used by a.b");
  }

  @Test
  @DisplayName("M24 requests that need a feature")
  void requiredFeatures() throws InstallException {
    assertThat(
            parse(
                    """
            <uses-permission a:name='x.A' a:requiredFeature='no.such'/>
            <uses-permission a:name='x.B' a:requiredNotFeature='no.such'/>
            <uses-permission a:name='x.C'><required-feature a:name='no.such'/></uses-permission>
            <application/>""")
                .usesPermissions())
        .extracting(UsesPermission::name)
        .containsExactly("x.B");
  }

  @Test
  @DisplayName("M35 meta-data takes the type that the build tool would give it")
  void metaDataTypes() throws InstallException {
    String items =
        Stream.of("true", "0x10", "-3", "1.5", "#f00", "10dp", "\\ 7")
            .map(value -> "<meta-data a:name='k' a:value='" + value + "'/>")
            .collect(Collectors.joining());
    assertThat(parse("<application>" + items + "</application>").application().metaData())
        .extracting(MetaData::value)
        .startsWith(true, 16, -3, 1.5f, 0xffff0000, "10dp", " 7");
  }

  @Test
  @DisplayName("R36 each process starts with the denials before it")
  void processes() throws InstallException {
    assertThat(
            parse(
                    """
            <application><processes>
              <deny-permission a:name='android.permission.INTERNET'/>
              <process/>
              <process a:process=':net'><allow-permission a:name='android.permission.INTERNET'/></process>
            </processes></application>""")
                .application()
                .processes())
        .isEqualTo(Map.of("a.b", Set.of("android.permission.INTERNET"), "a.b:net", Set.of()));
  }
}
