package dev.bindersim.it.realapp;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Context;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.Signature;
import dev.bindersim.testkit.Device;
import dev.bindersim.testkit.InstallOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Published APKs install as aapt2 and apksigner describe them, and their dex runs. */
@Tag("ci")
class RealApksIT {
  private static final String DEMOS = "ApiDemos-debug.apk";
  private static final InstallOptions TEST_ONLY = InstallOptions.defaults().withFlags("-t");

  /** A string's id and default text, unless it has quotes or line breaks, or varies by density. */
  private static final Pattern ONE_LINE_STRING =
      Pattern.compile(
          "resource (0x\\w+) string/\\S+\n +\\(\\) (?:\\(styled string\\) )?\"([^\"\n]*)\"(?: \\w+:\\d.*)?\n(?! +\\(\\w*dpi)");

  private Device device;

  @BeforeEach
  void boot() {
    device = Device.start();
    device.installXml(Manifests.client("a.reader"), Manifests.VISIBLE);
  }

  @AfterEach
  void stop() {
    try (Device closing = device) {
      closing.verify();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        DEMOS,
        "settings_apk-debug.apk",
        "appium-uiautomator2-server-v10.6.6.apk",
        "appium-uiautomator2-server-debug-androidTest.apk"
      })
  void hasTheFactsThatAndroidsToolsReport(String name) {
    Path apk = BuildTools.apk(name);
    String installed = device.install(apk, TEST_ONLY).packageName();
    assertThat(installed).isEqualTo(BuildTools.run("aapt2", "dump", "packagename", apk).strip());
    List<BuildTools.Element> manifest = BuildTools.manifest(apk);
    assertComponents(installed, manifest);

    Map<String, String> facts = device.app("a.reader").call(context -> factsOf(context, installed));
    Map<String, String> expected = new HashMap<>();
    manifest.stream()
        .filter(element -> element.name().matches("manifest|uses-sdk"))
        .forEach(element -> expected.putAll(element.attributes()));
    expected.keySet().retainAll(facts.keySet());
    expected.put("signers", BuildTools.signerDigests(apk).toString());
    assertThat(facts).containsAllEntriesOf(expected);
    assertThat(expected).containsKeys("minSdkVersion", "targetSdkVersion");
  }

  private void assertComponents(String packageName, List<BuildTools.Element> manifest) {
    List<String> described = device.shell("describe " + packageName).lines();
    Set<String> declared = new TreeSet<>();
    for (BuildTools.Element element : manifest) {
      Map<String, String> attributes = element.attributes();
      if (element.name().equals("uses-permission")
          && Integer.parseInt(attributes.getOrDefault("maxSdkVersion", "33")) >= 33) {
        assertThat(described).contains("uses-permission " + attributes.get("name"));
      } else if (element.name().matches("activity|activity-alias|service|receiver|provider")) {
        String start =
            element.name().replace("-alias", "")
                + " "
                + packageName
                + "/"
                + attributes.get("name").replace(packageName + ".", ".")
                + " ";
        declared.add(start);
        String line =
            described.stream()
                .filter(fact -> fact.startsWith(start))
                .findFirst()
                .orElse("no " + start);
        for (String key :
            List.of("exported", "authorities", "grantUriPermissions", "permission", "process")) {
          String value = attributes.get(key);
          if (value != null) {
            assertThat(line + " ")
                .contains(key + "=" + (value.startsWith(":") ? packageName : "") + value + " ");
          }
        }
      }
    }
    assertThat(
            described.stream()
                .filter(fact -> fact.matches("(activity|service|receiver|provider) .*"))
                .map(fact -> fact.replaceFirst("^(\\S+ \\S+ ).*", "$1"))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(declared);
  }

  private static Map<String, String> factsOf(Context context, String packageName) throws Exception {
    PackageInfo info =
        context
            .getPackageManager()
            .getPackageInfo(packageName, PackageManager.GET_SIGNING_CERTIFICATES);
    List<String> signers = new ArrayList<>();
    for (Signature signer : info.signingInfo.getApkContentsSigners()) {
      signers.add(
          HexFormat.of()
              .formatHex(MessageDigest.getInstance("SHA-256").digest(signer.toByteArray())));
    }
    return Map.of(
        "versionCode", String.valueOf(info.versionCode),
        "versionName", String.valueOf(info.versionName),
        "compileSdkVersion", String.valueOf(info.compileSdkVersion),
        "minSdkVersion", String.valueOf(info.applicationInfo.minSdkVersion),
        "targetSdkVersion", String.valueOf(info.applicationInfo.targetSdkVersion),
        "signers", signers.toString());
  }

  @Test
  void readsTheStringsThatAapt2Does() {
    String dump = BuildTools.run("aapt2", "dump", "resources", BuildTools.apk(DEMOS));
    Map<Integer, String> inEnglish = new HashMap<>();
    ONE_LINE_STRING
        .matcher(dump)
        .results()
        .forEach(match -> inEnglish.put(Integer.decode(match.group(1)), match.group(2)));
    assertThat(inEnglish).hasSizeGreaterThan(500);
    Map<Integer, String> read =
        device
            .install(BuildTools.apk(DEMOS), TEST_ONLY)
            .call(
                context -> {
                  Map<Integer, String> strings = new HashMap<>();
                  inEnglish.keySet().forEach(id -> strings.put(id, context.getString(id)));
                  return strings;
                });
    assertThat(inEnglish).allSatisfy((id, text) -> assertThat(read.get(id)).isEqualTo(text));
  }

  @Test
  void apiDemosRunsItsProvidersFromDex() {
    device.install(BuildTools.apk(DEMOS), TEST_ONLY.withStandIn("io.appium.android.apis.ApiDemos"));
    String uri = "content://io.appium.android.apis.app.LoaderThrottle/main";
    assertThat(run("su 0 content insert --uri " + uri + " --bind data:s:Milk"))
        .as(device::logcat)
        .isEmpty();
    assertThat(run("as io.appium.android.apis content insert --uri " + uri + " --bind data:s:Tea"))
        .isEqualTo("Result: " + uri + "/2");
    assertThat(run("su 0 content query --uri " + uri))
        .isEqualTo("Row: 0 data=Milk, _id=1\nRow: 1 data=Tea, _id=2");

    // AndroidX's start-up code has put work off until later, and until the first activity.
    run("am start -n io.appium.android.apis/.ApiDemos");
    device.advanceClock(Duration.ofSeconds(10));
    assertThat(run("events")).contains("activity io.appium.android.apis/.ApiDemos");
    assertThat(run("exits")).as(device::logcat).isEmpty();
  }

  @Test
  void androidXsFileProviderRunsFromDex(@TempDir Path res) throws IOException {
    Files.writeString(
        Files.createDirectory(res.resolve("xml")).resolve("paths.xml"),
        "<paths><files-path name='shared' path='out/'/></paths>");
    device.installXml(
        Manifests.fileProvider("a.files", "androidx.core.content.FileProvider", false, "paths"),
        InstallOptions.defaults().withCode(BuildTools.apk(DEMOS)).withResources(res));
    run("as a.files file write files/out/a.txt hello");
    run("as a.files uri grant a.reader content://a.files/shared read,prefix");
    assertThat(run("as a.reader content query --uri content://a.files/shared/a.txt"))
        .isEqualTo("Row: 0 _display_name=a.txt, _size=5");
    assertThat(run("as a.reader content read --uri content://a.files/shared/a.txt"))
        .isEqualTo("hello");
    assertThat(run("as a.reader content read --uri content://a.files/shared/..%2Fsecret"))
        .isEqualTo("java.lang.SecurityException: Resolved path jumped beyond configured root");
  }

  private String run(String line) {
    return device.shell(line).text().strip();
  }
}
