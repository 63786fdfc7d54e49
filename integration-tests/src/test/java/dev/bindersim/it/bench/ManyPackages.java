package dev.bindersim.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import dev.bindersim.it.bench.app.Notes;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.Device;
import java.time.Duration;
import java.util.List;

/**
 * A call by an app that lacks the provider's permission and holds a grant, so that both are looked
 * up. Half of the device's grants are that app's.
 */
final class ManyPackages {
  private static final int ROUNDS = 9;
  private static final int CALLS = 1_500;
  private static final int GRANTS_PER_PACKAGE = 10;

  private ManyPackages() {}

  static List<Figure> measure(Workbench bench) {
    Figure figure =
        Figure.atMost(1.5, "Checked call at 1,000 packages and 10,000 grants, to a tenth", "µs");
    try (Device large = Device.start();
        Device small = Device.start()) {
      App inLarge = populate(bench, large, 1_000);
      App inSmall = populate(bench, small, 100);
      ProcessStarts.awaitSharedSpares();
      for (int round = -3; round < ROUNDS; round++) {
        double many = inLarge.call(ManyPackages::callMicros);
        double few = inSmall.call(ManyPackages::callMicros);
        if (round >= 0) {
          figure.add(many, few);
        }
      }
    }
    return List.of(figure);
  }

  /** Returns the caller. */
  private static App populate(Workbench bench, Device device, int packages) {
    device.setTimeout(Duration.ofMinutes(5));
    App notes =
        bench.installProvider(
            device,
            "notes",
            Notes.class,
            "android:permission='android.permission.READ_CONTACTS'"
                + " android:grantUriPermissions='true'");
    App caller = device.installXml(Workbench.plainApp("caller"));
    int others = packages - 2;
    for (int i = 0; i < others; i++) {
      device.installXml(Workbench.plainApp("other" + i));
    }
    int grants = packages * GRANTS_PER_PACKAGE;
    notes.run(
        context -> {
          for (int i = 0; i < grants; i++) {
            String target = i % 2 == 0 ? "bench.caller" : "bench.other" + i / 2 % others;
            context.grantUriPermission(
                target, Uri.parse("content://notes/" + i), Intent.FLAG_GRANT_WRITE_URI_PERMISSION);
          }
        });
    assertThat(device.shell("grants").lines()).hasSize(grants);
    return caller;
  }

  private static double callMicros(Context context) throws Exception {
    ContentResolver resolver = context.getContentResolver();
    Uri granted = Uri.parse("content://notes/500");
    return Latency.medianMicros(CALLS, () -> resolver.delete(granted, null, null));
  }
}
