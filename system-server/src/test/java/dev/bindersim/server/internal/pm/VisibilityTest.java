package dev.bindersim.server.internal.pm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.pm.model.Partition;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisibilityTest {
  private static final int VIEWER = 10_001;
  private static final int TARGET = 10_000;
  private static final String TARGET_BODY =
      """
      <application a:forceQueryable='true'>
        <provider a:name='Open' a:authorities='open' a:exported='true'/>
        <provider a:name='Closed' a:authorities='closed'/>
        <activity a:name='Share' a:exported='true'>
          <intent-filter><action a:name='x.SEND'/><data a:mimeType='image/png'/></intent-filter>
        </activity>
        <service a:name='Hidden' a:exported='false'><intent-filter><action a:name='x.HIDDEN'/></intent-filter></service>
        <receiver a:name='Boot' a:exported='true'>
          <intent-filter><action a:name='android.intent.action.BOOT_COMPLETED'/></intent-filter>
        </receiver>
      </application>""";

  private static boolean sees(PackageSnapshot device, int uid) {
    return device.findVisible("a.target", 0, uid) != null;
  }

  private static PackageSnapshot device(String viewerBody) throws InstallException {
    return Manifests.device(
        Manifests.app("a.target", TARGET, TARGET_BODY),
        Manifests.app("a.viewer", VIEWER, viewerBody + "<application/>"));
  }

  @ParameterizedTest
  @DisplayName("C8 P5 what a manifest makes visible")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      false | <queries/>
      true  | <uses-permission a:name='android.permission.QUERY_ALL_PACKAGES'/>
      true  | <queries><package a:name='a.target'/></queries>
      true  | <queries><provider a:authorities='other;open'/></queries>
      false | <queries><provider a:authorities='closed'/></queries>
      true  | <queries><intent><action a:name='x.SEND'/><data a:mimeType='image/*'/></intent></queries>
      true  | <queries><intent><action a:name='*'/><data a:mimeType='*/*'/></intent></queries>
      false | <queries><intent><action a:name='x.SEND'/></intent></queries>
      false | <queries><intent><action a:name='x.HIDDEN'/></intent></queries>
      false | <queries><intent><action a:name='android.intent.action.BOOT_COMPLETED'/></intent></queries>
      true  | <instrumentation a:name='Runner' a:targetPackage='a.target'/>
      """)
  void declared(boolean visible, String viewerBody) throws InstallException {
    assertThat(sees(device(viewerBody), VIEWER)).isEqualTo(visible);
  }

  @Test
  @DisplayName(
      "P5 system uids, old targets, members of a shared uid and forceQueryable system apps")
  void unfiltered() throws InstallException {
    InstalledPackage target = Manifests.app("a.target", TARGET, TARGET_BODY);
    InstalledPackage viewer = Manifests.app("a.viewer", VIEWER, "<application/>");
    InstalledPackage oldSibling =
        Manifests.installed(Manifests.xml("a.old", 29, "", ""), VIEWER, Partition.DATA);
    InstalledPackage systemTarget =
        Manifests.installed(
            Manifests.xml("a.target", 33, "", TARGET_BODY), TARGET, Partition.SYSTEM);
    assertThat(sees(Manifests.device(target, viewer), 2000)).isTrue();
    assertThat(sees(Manifests.device(target, viewer, oldSibling), VIEWER)).isTrue();
    assertThat(sees(Manifests.device(systemTarget, viewer), VIEWER)).isTrue();
  }

  @Test
  @DisplayName("P6 P7 an introduction works one way, and only a lasting one survives an update")
  void introductions() throws InstallException {
    Catalog catalog = device("").catalog();
    IntPredicate target = uid -> uid == TARGET;
    Introductions brief = Introductions.NONE.with(VIEWER, TARGET, Introductions.Span.UNTIL_UPDATE);
    Introductions lasting =
        brief
            .with(VIEWER, TARGET, Introductions.Span.UNTIL_UNINSTALL)
            .with(VIEWER, TARGET, Introductions.Span.UNTIL_UPDATE);
    assertThat(sees(new PackageSnapshot(catalog, brief), VIEWER)).isTrue();
    assertThat(new PackageSnapshot(catalog, brief).findVisible("a.viewer", 0, TARGET)).isNull();
    assertThat(sees(new PackageSnapshot(catalog, brief.withIsolated(99_000, VIEWER)), 99_000))
        .isTrue();
    assertThat(sees(new PackageSnapshot(catalog, brief.without(target, true)), VIEWER)).isFalse();
    assertThat(sees(new PackageSnapshot(catalog, lasting.without(target, true)), VIEWER)).isTrue();
    assertThat(sees(new PackageSnapshot(catalog, lasting.without(target, false)), VIEWER))
        .isFalse();
  }

  @Test
  void refusalSaysWhereAndWhatWouldHelp() throws InstallException {
    Reasons reasons = new Reasons();
    assertThat(
            device("<queries><provider a:authorities='closed'/></queries>")
                .resolveProvider("closed", 0, VIEWER, reasons))
        .isNull();
    assertThat(reasons.toString())
        .contains(
            "m.xml:5",
            "counts only for an exported provider",
            "a.target is not visible to a.viewer",
            "<package android:name=\"a.target\"/>");
  }

  @Test
  void instantAppsSeeOnlyExposedComponentsAndAreNotSeen() throws InstallException {
    InstalledPackage host =
        Manifests.installed(
            Manifests.xml(
                "a.target",
                28,
                "",
                """
        <application>
          <provider a:name='A' a:authorities='plain' a:exported='true'/>
          <provider a:name='B' a:authorities='exposed' a:exported='true' a:visibleToInstantApps='true'/>
        </application>"""),
            TARGET,
            Partition.DATA);
    InstalledPackage instant =
        Manifests.app("a.viewer", VIEWER, "<application/>")
            .withState(0, PackageUserState.fresh(false, true));
    PackageSnapshot device = Manifests.device(host, instant);
    assertThat(device.resolveProvider("plain", 0, VIEWER, new Reasons())).isNull();
    assertThat(device.resolveProvider("exposed", 0, VIEWER, new Reasons())).isNotNull();
    assertThat(device.findVisible("a.viewer", 0, TARGET)).isNull();
  }
}
