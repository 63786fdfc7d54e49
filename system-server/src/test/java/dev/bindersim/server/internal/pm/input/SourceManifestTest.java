package dev.bindersim.server.internal.pm.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.server.internal.pm.Description;
import dev.bindersim.server.internal.pm.Manifests;
import dev.bindersim.server.internal.pm.manifest.ManifestParser;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.MetaData;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceManifestTest {
  private static final String NOTES =
      """
      <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="a.b">
        <!-- <provider> in a comment -->
        <application android:label="Caf\u00e9">
          <provider
              android:name=".Notes"
              android:authorities="${applicationId}.notes"
              android:exported="true"
          />
        </application>
      </manifest>
      """;

  @TempDir Path folder;

  private ParsedPackage parse(byte[] manifest, UnaryOperator<InputRequest> options)
      throws InstallException, IOException {
    InputRequest request =
        options.apply(InputRequest.of(Files.write(folder.resolve("m.xml"), manifest)));
    PackageInput input = PackageInputs.read(request, Files.createTempDirectory(folder, "staging"));
    return ManifestParser.parse(
        input.manifest(), "m.xml", ManifestParser.Standing.ORDINARY, warning -> {});
  }

  private ParsedPackage parse(String manifest) throws InstallException, IOException {
    return parse(manifest.getBytes(UTF_8), request -> request);
  }

  private ParsedPackage parseWithRes(String manifest) throws InstallException, IOException {
    return parse(
        manifest.getBytes(UTF_8),
        request ->
            new InputRequest(
                request.file(),
                "m.xml",
                null,
                null,
                Map.of(),
                List.of(),
                List.of(folder.resolve("res"))));
  }

  private void resource(String path, String content) throws IOException {
    Path file = folder.resolve("res").resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "<resources>" + content + "</resources>");
  }

  @Test
  void everyWayOfSavingGivesTheSameResult() throws Exception {
    String declared = "<?xml version='1.0' encoding='%s'?>" + NOTES;
    for (byte[] variant :
        List.of(
            NOTES.getBytes(UTF_8),
            ("\uFEFF" + NOTES).getBytes(UTF_8),
            ("\uFEFF" + declared.replace("%s", "utf-8")).getBytes(StandardCharsets.UTF_16LE),
            NOTES.getBytes(StandardCharsets.UTF_16),
            NOTES.getBytes(StandardCharsets.UTF_16LE),
            declared.replace("%s", "utf-16").getBytes(UTF_8),
            declared.replace("%s", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1),
            NOTES.replace("\n", "\r\n").getBytes(UTF_8),
            NOTES.replace("\n", "\r").getBytes(UTF_8),
            ("<!DOCTYPE manifest>" + NOTES).getBytes(UTF_8),
            NOTES
                .replace("xmlns:android", "xmlns:n")
                .replace(" android:", " n:")
                .getBytes(UTF_8))) {
      ParsedPackage parsed = parse(variant, request -> request);
      assertThat(parsed.targetSdk()).isEqualTo(33);
      assertThat(parsed.application().label().text()).isEqualTo("Caf\u00e9");
      assertThat(parsed.providers().get(0).authorities()).containsExactly("a.b.notes");
      assertThat(parsed.providers().get(0).source()).isEqualTo("m.xml:4");
    }
  }

  @Test
  void wideCharacterReferencesStayWhole() throws Exception {
    assertThat(parse(NOTES.replace("Caf", "&#x1F600;&#128512;")).application().label().text())
        .isEqualTo("\uD83D\uDE00\uD83D\uDE00\u00e9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ""                                | it is empty
      hello                             | line 1: there is text outside the root element
      <manifest>                        | line 1: the file ends inside the <manifest> of line 1
      <manifest></other>                | line 1: expected: /manifest read: other
      <manifest/><manifest/>            | line 1: there is a second root element
      <manifest a='1' a='2'/>           | line 1: the attribute a is given twice
      <manifest a='<'/>                 | line 1: an attribute of <manifest> holds a <, which must be written &lt;
      <manifest a='&x;'/>               | line 1: unknown entity &x;
      <manifest a='&#zz;'/>             | line 1: bad character reference
      <manifest android:a='1'/>         | line 1: the prefix android has no xmlns:android declaration
      <!DOCTYPE m SYSTEM 'm.dtd'><m/>   | line 1: DTDs and entities are never read; remove the DOCTYPE declaration
      <!DOCTYPE m [<!ENTITY x 'y'>]><m/> | line 1: DTDs and entities are never read; remove the DOCTYPE declaration
      """)
  void malformedXmlIsRefusedWithItsLine(String text, String problem) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InstallException.class)
        .hasMessage("Cannot read m.xml as XML: " + problem);
  }

  @Test
  void limitsAndUndeclaredEncodingsAreNamed() {
    assertThatThrownBy(() -> parse("<a>".repeat(5000))).hasMessageContaining("deeper than 100");
    assertThatThrownBy(() -> parse(" ".repeat(17 << 20))).hasMessageContaining("larger than 16 MB");
    assertThatThrownBy(() -> parse("<manifest>" + "<a/>".repeat(4_000_000) + "</manifest>"))
        .hasMessageContaining("more than 200,000 elements and attributes");
    assertThatThrownBy(() -> parse("<manifest" + " a = ''".repeat(2_000_000) + "/>"))
        .hasMessageContaining("more than 1,000 attributes");
    assertThatThrownBy(() -> parse(NOTES.getBytes(StandardCharsets.ISO_8859_1), request -> request))
        .hasMessageContaining("line 3 is not UTF-8");
  }

  @Test
  void whatIsMissingIsNamedWithItsOption() {
    assertThatThrownBy(() -> parse(NOTES.replace("package=\"a.b\"", "")))
        .hasMessageContaining("--package NAME");
    assertThatThrownBy(
            () -> parse(NOTES.replace("applicationId", "host").replace("true", "${open}")))
        .hasMessage(
            "m.xml has no value for ${host} (line 4), ${open} (line 4); add --placeholder host=VALUE --placeholder open=VALUE");
    assertThatThrownBy(() -> parse(NOTES.replace("true", "@bool/open")))
        .hasMessageContaining("@bool/open")
        .hasMessageContaining("--res DIR");
  }

  @Test
  void optionsSupplyWhatGradleWould() throws Exception {
    ParsedPackage parsed =
        parse(
            NOTES.replace("true", "${open}").getBytes(UTF_8),
            request ->
                new InputRequest(
                    request.file(),
                    "m.xml",
                    "c.d",
                    28,
                    Map.of("open", "false"),
                    List.of(),
                    List.of()));
    assertThat(Description.of(parsed))
        .contains(
            "package c.d targetSdk=28 sharedUserId=null",
            "provider c.d/.Notes authorities=c.d.notes exported=false read=null write=null grantUriPermissions=false process=c.d");
  }

  @Test
  void resourcesAreFollowedAsThisDevicePicksThem() throws Exception {
    resource(
        "values/values.xml",
        """
        <string name='authority'>@string/real</string><string name='real'> a.b.<b>data</b> </string>
        <bool name='open'>false</bool>""");
    resource("values-v31/values.xml", "<item type='bool' name='open'>true</item>");
    resource("values-v34/values.xml", "<bool name='open'>false</bool>");
    resource("xml/paths.xml", "");
    ParsedProvider provider =
        parseWithRes(
                Manifests.xml(
                    "a.b",
                    33,
                    "",
                    """
        <application a:icon='@mipmap/missing'>
          <provider a:name='P' a:authorities='@string/authority' a:exported='@bool/open'>
            <meta-data a:name='paths' a:resource='@xml/paths'/>
          </provider>
        </application>"""))
            .providers()
            .get(0);
    assertThat(provider.authorities()).containsExactly("a.b.data");
    assertThat(provider.exported()).isTrue();
    assertThat(provider.declaration().metaData())
        .containsExactly(new MetaData("paths", 0x7f030000, true));
  }

  @Test
  void translatedAuthorityCountsAsAbsentAndCyclesEnd() throws Exception {
    resource(
        "values/values.xml",
        "<string name='authority'>one</string><string name='loop'>@string/loop</string>");
    resource("values-de/values.xml", "<string name='authority'>eins</string>");
    assertThatThrownBy(
            () -> parseWithRes(NOTES.replace("${applicationId}.notes", "@string/authority")))
        .hasMessageContaining("<provider> does not include authorities attribute");
    assertThatThrownBy(() -> parseWithRes(NOTES.replace("${applicationId}.notes", "@string/loop")))
        .hasMessageContaining("@string/loop");
  }

  @Test
  void toolsRemovesElementsAndAliasesFollowTheirTargets() throws Exception {
    ParsedPackage parsed =
        parse(
            Manifests.xml(
                "a.b",
                33,
                "xmlns:t='http://schemas.android.com/tools'",
                """
        <uses-permission a:name='${gone}' t:node='remove'/>
        <uses-permission a:name='x.KEPT' t:node='remove' t:selector='some.library'/>
        <application>
          <activity-alias a:name='Second' a:targetActivity='First'/>
          <activity-alias a:name='First' a:targetActivity='.Main'/>
          <activity a:name='a.b.Main'/>
        </application>"""));
    assertThat(parsed.usesPermissions()).extracting(UsesPermission::name).containsExactly("x.KEPT");
    assertThat(parsed.activities())
        .extracting(ParsedActivity::className)
        .containsExactly("a.b.Main", "a.b.First", "a.b.Second");
  }
}
