package dev.bindersim.it.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.bindersim.testkit.internal.audit.Audit;
import dev.bindersim.testkit.internal.audit.AuditJson;
import dev.bindersim.testkit.internal.audit.AuditReport;
import dev.bindersim.testkit.internal.audit.AuditSarif;
import dev.bindersim.testkit.internal.audit.AuditTable;
import dev.bindersim.testkit.internal.scenario.Palette;
import dev.bindersim.testkit.internal.shell.UsageException;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each mistake is flagged, and the sound manifest that looks most like it is not. */
class AuditIT {
  private static final String MANIFEST =
      """
      <manifest xmlns:android="http://schemas.android.com/apk/res/android">
        <permission android:name="p.NORMAL"/>
        <permission android:name="p.USER" android:protectionLevel="dangerous"/>
        <permission android:name="p.SIGNED" android:protectionLevel="signature"/>
        <permission android:name="${applicationId}.OWN" android:protectionLevel="signature"/>
        <application>
          <provider android:name=".Half" android:authorities="half" android:exported="true" android:readPermission="p.SIGNED"/>
          <provider android:name=".Public" android:authorities="public" android:exported="true" android:writePermission="p.SIGNED"/>
          <provider android:name=".Typo" android:authorities="typo" android:exported="true" android:permission="p.SIGNDE"/>
          <provider android:name=".Renamed" android:authorities="${renamed}" android:exported="true" android:permission="com.example.OWN"/>
          <provider android:name=".Weak" android:authorities="weak" android:exported="true" android:permission="p.NORMAL"/>
          <provider android:name=".Private" android:authorities="private" android:exported="false" android:permission="p.NORMAL"/>
          <provider android:name=".Star" android:authorities="star" android:exported="true">
            <path-permission android:pathPattern="/keys/*" android:permission="p.SIGNED"/>
          </provider>
          <provider android:name=".Slash" android:authorities="slash" android:exported="true">
            <path-permission android:path="/keys" android:permission="p.SIGNED"/>
          </provider>
          <provider android:name=".Prefix" android:authorities="prefix" android:exported="true">
            <path-permission android:pathPrefix="/keys" android:permission="p.SIGNED"/>
          </provider>
          <provider android:name=".HalfPath" android:authorities="halfpath" android:exported="true">
            <path-permission android:pathPrefix="/keys" android:readPermission="p.SIGNED"/>
          </provider>
          <provider android:name=".Stricter" android:authorities="stricter" android:exported="true" android:permission="p.USER">
            <path-permission android:pathPrefix="/keys" android:permission="p.SIGNED"/>
          </provider>
          <provider android:name=".Nested" android:authorities="nested" android:exported="true">
            <path-permission android:pathPrefix="/" android:permission="p.USER"/>
            <path-permission android:pathPrefix="/keys" android:permission="p.SIGNED"/>
          </provider>
          <provider android:name=".Wider" android:authorities="wider" android:exported="true" android:permission="p.SIGNED">
            <path-permission android:pathPrefix="/shared" android:readPermission="p.USER"/>
            <path-permission android:pathPrefix="/search_suggest_query" android:readPermission="android.permission.GLOBAL_SEARCH"/>
            <grant-uri-permission android:pathPrefix="/shared"/>
          </provider>
          <provider android:name=".Grants" android:authorities="grants" android:exported="false">
            <grant-uri-permission android:pathPrefix="/"/>
          </provider>
          <provider android:name=".Files" android:authorities="files" android:exported="false" android:grantUriPermissions="true">
            <meta-data android:name="android.support.FILE_PROVIDER_PATHS" android:value="paths"/>
          </provider>
          <provider android:name=".Open" android:authorities="open" android:exported="true"/>
          <provider android:name=".Off" android:authorities="off" android:exported="true" android:enabled="false"/>
          <provider android:name=".Odd" android:authorities="odd 'one' $HOME" android:exported="true" android:permission="a\\u001b[2J\\nb &lt;c"/>
          <provider android:name="androidx.core.content.FileProvider" android:authorities="androidx" android:grantUriPermissions="true"/>
          <provider android:name=".Relayed" android:authorities="relayed" android:exported="true" android:permission="p.USER" android:grantUriPermissions="true"/>
          <provider android:name=".Gallery" android:authorities="gallery" android:exported="true" android:writePermission="p.SIGNED" android:grantUriPermissions="true"/>
        </application>
      </manifest>
      """;

  @TempDir static Path folder;
  private static AuditReport report;

  @BeforeAll
  static void auditManifest() throws IOException {
    report = audit("my app.xml", MANIFEST);
  }

  @Test
  void writingLeftOpen() {
    assertThat(findings("Half")).containsExactly("ERROR write-open 7");
    assertThat(findings("HalfPath")).containsExactly("ERROR write-open 23");
    assertThat(findings("Public")).isEmpty();
  }

  @Test
  void weakGuards() {
    assertThat(findings("Typo")).containsExactly("ERROR undefined-guard 9");
    assertThat(findings("Renamed")).containsExactly("NOTE undefined-guard 10");
    assertThat(findings("Weak")).containsExactly("WARNING normal-guard 11");
    assertThat(findings("Private")).isEmpty();
  }

  @Test
  void patternsThatMiss() {
    assertThat(findings("Star")).containsExactly("ERROR pattern-mismatch 14");
    assertThat(findings("Slash")).containsExactly("WARNING pattern-mismatch 17");
    assertThat(findings("Prefix")).isEmpty();
  }

  @Test
  void pathPermissionsThatRestrictNobody() {
    assertThat(findings("Stricter")).containsExactly("WARNING path-restricts-nobody 26");
    assertThat(findings("Nested")).contains("WARNING path-restricts-nobody 30");
    assertThat(findings("Wider")).isEmpty();
  }

  @Test
  void grantsAndOpenProviders() {
    assertThat(findings("Grants")).containsExactly("WARNING grants-every-path 38");
    assertThat(findings("Files")).isEmpty();
    assertThat(findings("FileProvider")).isEmpty();
    assertThat(findings("Relayed")).containsExactly("WARNING grants-every-path 47");
    assertThat(findings("Gallery")).containsExactly("NOTE grants-every-path 48");
    assertThat(findings("Open")).containsExactly("NOTE unguarded 43");
    assertThat(findings("Off")).isEmpty();
  }

  @Test
  void tableShowsTheMatrixAndKeepsNamesAsText() {
    assertThat(AuditTable.render(report, Palette.PLAIN))
        .contains(
            "assumed: --package unnamed.my_app\n",
            "assumed: --placeholder renamed=unnamed.my_app.renamed\n",
            """
                read permission: p.SIGNED (signature)
                           no permissions   normal   dangerous   same signer   shell
                call       yes              yes      yes         yes           yes
                getType    yes              yes      yes         yes           yes
                any path
                  read     -                -        -           yes           -
                  write    yes              yes      yes         yes           yes
                  grant    -                -        -           -             -
            """,
            "a\\x1b[2J\\nb <c (not defined)")
        .doesNotContain("\u001b");
  }

  @Test
  void jsonHasEachCellWithItsReasons() {
    JsonObject app =
        first(JsonParser.parseString(AuditJson.render(report)).getAsJsonObject(), "packages");
    JsonObject access = first(first(app, "providers"), "paths").getAsJsonObject("access");
    JsonObject read = access.getAsJsonObject("no_permissions").getAsJsonObject("read");
    assertThat(read.get("result").getAsString()).isEqualTo("refused");
    assertThat(read.get("reasons").toString()).contains("does not request p.SIGNED");
  }

  @Test
  void sarifPointsAtTheManifestLine() {
    JsonObject sarif = JsonParser.parseString(AuditSarif.render(report)).getAsJsonObject();
    assertThat(first(sarif, "runs").getAsJsonArray("results")).hasSameSizeAs(report.findings());
    JsonObject result = first(first(sarif, "runs"), "results");
    assertThat(result.get("ruleId").getAsString()).isEqualTo("write-open");
    assertThat(first(result, "locations").get("physicalLocation").toString())
        .endsWith("/my%20app.xml\"},\"region\":{\"startLine\":7}}");
  }

  @Test
  void anUnusableFileIsNamedWithItsCause() {
    assertThatThrownBy(() -> audit("broken.xml", "<manifest"))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("cannot install", "broken.xml", "INSTALL_PARSE_FAILED");
  }

  private static AuditReport audit(String name, String manifest) throws IOException {
    try (Zygote zygote = Zygote.start(ZygoteOptions.defaults().withSpares(0))) {
      return Audit.run(
          zygote, List.of(Files.writeString(folder.resolve(name), manifest)), List.of());
    }
  }

  private static JsonObject first(JsonObject parent, String array) {
    return parent.getAsJsonArray(array).get(0).getAsJsonObject();
  }

  private static List<String> findings(String className) {
    return report.apps().get(0).providers().stream()
        .filter(provider -> provider.facts().getComponent().endsWith("." + className))
        .findFirst()
        .orElseThrow()
        .findings()
        .stream()
        .map(
            found ->
                found.severity()
                    + " "
                    + found.rule().id()
                    + " "
                    + found.source().replaceFirst(".*:", ""))
        .toList();
  }
}
