package dev.bindersim.server.internal.pm;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Intent;
import android.content.pm.PackageManager;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.IntentMatch;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class IntentResolutionTest {
  private static final int CALLER = 10_009;

  private static String filtered(String tag, String name, String filterAttributes, String more) {
    return "<"
        + tag
        + " a:name='"
        + name
        + "' a:exported='true'><intent-filter "
        + filterAttributes
        + "><action a:name='x.GO'/>"
        + more
        + "</intent-filter></"
        + tag
        + ">";
  }

  private static InstalledPackage app(String name, int appId, String components)
      throws InstallException {
    return Manifests.app(name, appId, "<application>" + components + "</application>");
  }

  private static IntentQuery delivery(Intent intent, long flags, int callingUid) {
    return new IntentQuery(intent, intent.getType(), flags, callingUid, 0, true);
  }

  private static List<String> names(List<? extends IntentMatch<?>> matches) {
    return matches.stream().map(match -> match.target().component().className()).toList();
  }

  @Test
  @DisplayName("C6 C12 enabled receivers sort by priority, then DEFAULT, then package")
  void order() throws InstallException {
    PackageSnapshot device =
        Manifests.device(
            app(
                "a.z",
                10_000,
                filtered("receiver", "Plain", "", "")
                    + filtered("receiver", "High", "a:priority='9'", "")
                    + filtered(
                        "receiver",
                        "Default",
                        "",
                        "<category a:name='android.intent.category.DEFAULT'/>")),
            app(
                "a.b",
                10_001,
                filtered("receiver", "Plain", "", "")
                    + filtered("receiver", "Off", "", "")
                        .replace("a:exported", "a:enabled='false' a:exported")));
    assertThat(names(device.queryReceivers(delivery(new Intent("x.GO"), 0, CALLER), new Reasons())))
        .containsExactly("a.z.High", "a.z.Default", "a.b.Plain", "a.z.Plain");
    assertThat(device.queryReceivers(delivery(new Intent(), 0, CALLER), new Reasons())).isEmpty();
    assertThat(
            names(
                device.queryReceivers(
                    delivery(new Intent().setPackage("a.b"), 0, CALLER), new Reasons())))
        .containsExactly("a.b.Plain");
  }

  @Test
  @DisplayName(
      "C8 C9 an activity start needs DEFAULT and ignores visibility; a service needs visibility")
  void defaultAndVisibility() throws InstallException {
    PackageSnapshot device =
        Manifests.device(
            app(
                "a.b",
                10_000,
                filtered("activity", "Bare", "", "")
                    + filtered("service", "Work", "", "")
                    + filtered(
                        "activity",
                        "Main",
                        "",
                        "<category a:name='android.intent.category.DEFAULT'/>")),
            app("a.caller", CALLER, ""));
    Intent intent = new Intent("x.GO");
    assertThat(
            names(
                device.queryActivities(
                    delivery(intent, PackageManager.MATCH_DEFAULT_ONLY, CALLER), new Reasons())))
        .containsExactly("a.b.Main");
    assertThat(
            device.queryActivities(
                new IntentQuery(intent, null, 0, CALLER, 0, false), new Reasons()))
        .isEmpty();
    assertThat(device.queryServices(delivery(intent, 0, CALLER), new Reasons())).isEmpty();
    assertThat(names(device.queryServices(delivery(intent, 0, 2000), new Reasons())))
        .containsExactly("a.b.Work");
  }

  @Test
  @DisplayName("C7 another app's explicit intent must match a filter")
  void explicitIntents() throws InstallException {
    PackageSnapshot device =
        Manifests.device(app("a.b", 10_000, filtered("activity", "Main", "", "")));
    Intent wrong = new Intent("x.OTHER").setClassName("a.b", "a.b.Main");
    assertThat(device.queryActivities(delivery(wrong, 0, CALLER), new Reasons())).isEmpty();
    assertThat(device.queryActivities(delivery(wrong, 0, 10_000), new Reasons())).hasSize(1);
    assertThat(device.queryActivities(delivery(wrong, 0, 1000), new Reasons())).hasSize(1);
    assertThat(
            device.queryActivities(
                delivery(new Intent(wrong).setAction(null), 0, CALLER), new Reasons()))
        .hasSize(1);
  }

  @Test
  @DisplayName("C39 a stopped package is skipped when the intent names it")
  void stopped() throws InstallException {
    PackageSnapshot device =
        Manifests.device(
            app("a.b", 10_000, filtered("receiver", "R", "", ""))
                .withState(0, PackageUserState.fresh(false, false)));
    Intent unaimed = new Intent("x.GO").addFlags(Intent.FLAG_EXCLUDE_STOPPED_PACKAGES);
    Intent aimed = new Intent(unaimed).setPackage("a.b");
    assertThat(device.queryReceivers(delivery(aimed, 0, CALLER), new Reasons())).isEmpty();
    assertThat(device.queryReceivers(delivery(unaimed, 0, CALLER), new Reasons())).hasSize(1);
    assertThat(
            device.queryReceivers(
                delivery(aimed.addFlags(Intent.FLAG_INCLUDE_STOPPED_PACKAGES), 0, CALLER),
                new Reasons()))
        .hasSize(1);
  }
}
