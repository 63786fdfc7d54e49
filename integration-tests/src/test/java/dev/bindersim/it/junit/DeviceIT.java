package dev.bindersim.it.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.content.Context;
import android.content.pm.PackageManager;
import android.database.Cursor;
import android.net.Uri;
import android.os.ConditionVariable;
import android.os.Handler;
import android.os.Looper;
import android.os.SystemClock;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.BackgroundCall;
import dev.bindersim.testkit.Bindersim;
import dev.bindersim.testkit.BindersimException;
import dev.bindersim.testkit.Cluster;
import dev.bindersim.testkit.Device;
import dev.bindersim.testkit.Exit;
import dev.bindersim.testkit.ExitReason;
import dev.bindersim.testkit.Fault;
import dev.bindersim.testkit.FaultPoint;
import dev.bindersim.testkit.Held;
import dev.bindersim.testkit.InstallException;
import dev.bindersim.testkit.InstallOptions;
import dev.bindersim.testkit.ProcessDiedException;
import dev.bindersim.testkit.ShellOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API's installs, deaths, faults and clock, as a user's test would drive them. */
@Bindersim
class DeviceIT {
  private static final String CAMERA = "android.permission.CAMERA";

  @Test
  void openCursorDiesWithProvider(Device device) {
    App notes = device.install("junit/notes/AndroidManifest.xml");
    App reader = device.install("junit/reader/AndroidManifest.xml");
    reader.hold(
        context ->
            context.getContentResolver().query(Uri.parse("content://notes"), null, null, null));
    notes.kill();
    assertEquals(ExitReason.DEPENDENCY_DIED, reader.lastExit().reason());
    assertThat(device.exits())
        .extracting(Exit::processName)
        .containsExactlyInAnyOrder("com.example.notes", "com.example.reader");
  }

  @Test
  void stepThatOnlyATimerCanEndSaysHowToMoveTheClock(Device device) {
    App reader = device.install(Notes.READER);
    BackgroundCall<Long> waiting = reader.callInBackground(DeviceIT::waitOneHour);
    device.setTimeout(Duration.ofMillis(500));

    assertThatThrownBy(waiting::join).hasMessageContaining("the virtual clock stands");
    device.setTimeout(Duration.ofMinutes(1));
  }

  @Test
  void backgroundCallWaitsForResumeAndForTheClock(Device device) {
    App notes = device.install(Notes.PROVIDER);
    App reader = device.install(Notes.READER);
    notes.arm(Fault.hang(FaultPoint.QUERY));

    BackgroundCall<Integer> rows = reader.callInBackground(Notes::count);
    assertThat(rows.isDone()).isFalse();
    notes.resume();
    assertThat(rows.join()).isEqualTo(1);

    BackgroundCall<Long> waited = reader.callInBackground(DeviceIT::waitOneHour);
    device.advanceClock(Duration.ofMinutes(59));
    assertThat(waited.isDone()).isFalse();
    device.advanceClock(Duration.ofMinutes(1));
    assertThat(waited.join()).isEqualTo(Duration.ofHours(1).toMillis());
  }

  @Test
  void badInputIsNamed(Device device) {
    assertThatThrownBy(() -> device.install("no/such.xml"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("'no/such.xml' is neither a resource");
    assertThatThrownBy(() -> device.install(Path.of("no.apk"))).hasMessageEndingWith("not exist");
    assertThat(assertThrows(InstallException.class, () -> device.installXml("<manifest")).code())
        .startsWith("INSTALL_PARSE_FAILED");
    assertThatThrownBy(() -> device.app("com.example.none")).hasMessageEndingWith("not installed");
    assertThatThrownBy(() -> device.shell("sleep soon"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> device.advanceClock(Duration.ofSeconds(-1)))
        .hasMessageContaining("cannot go back");
    assertThat(device.shell("echo a; echo b; false")).isEqualTo(new ShellOutput(1, "a\nb"));

    App reader = device.install("/" + Notes.READER);
    assertThatThrownBy(reader::kill).hasMessage("com.example.reader is not running");
    assertThatThrownBy(reader::lastExit).hasMessageEndingWith("has not been started");
    assertThatThrownBy(() -> reader.grant("android.permission.INTERNET"))
        .isInstanceOf(BindersimException.class);
    assertThat(device.install(Notes.READER)).isEqualTo(reader);

    device.close();
    assertThatThrownBy(reader::start)
        .isInstanceOf(BindersimException.class)
        .hasMessage("the device has been shut down");
  }

  @Test
  @Tag("ci")
  void faultsStrikeAndInjectedCrashesPass(Device device) {
    App notes = device.install(Notes.PROVIDER);
    App reader = device.install(Notes.READER);

    notes.arm(Fault.throwing(FaultPoint.QUERY, IllegalStateException.class).times(3));
    for (int i = 0; i < 2; i++) {
      assertThatThrownBy(() -> reader.call(Notes::count))
          .isInstanceOf(IllegalStateException.class)
          .hasMessage("injected fault");
    }
    device.clearFaults();
    Held<Cursor> cursor = reader.hold(Notes::query);

    notes.arm(Fault.crash(FaultPoint.INSERT).after());
    ProcessDiedException died =
        assertThrows(
            ProcessDiedException.class, () -> reader.run(context -> Notes.insert(context, "Tea")));
    assertThat(died.exit().reason()).isEqualTo(ExitReason.DEPENDENCY_DIED);
    assertThat(notes.lastExit().reason()).isEqualTo(ExitReason.CRASH);
    cursor.close();
    assertThat(reader.isRunning()).isFalse();

    notes.arm(Fault.throwing(FaultPoint.ON_CREATE, IllegalStateException.class));
    assertThatThrownBy(notes::start)
        .isInstanceOf(ProcessDiedException.class)
        .hasMessageContaining("Unable to get provider");

    reader.start();
    device.shell("am crash com.example.reader");
    assertThat(reader.lastExit().reason()).isEqualTo(ExitReason.CRASH);
  }

  @Test
  @Tag("ci")
  void lambdaThatHangsTimesOutWithAdvice(Device device) {
    App notes = device.install(Notes.PROVIDER);
    notes.arm(Fault.hang(FaultPoint.QUERY));
    assertThat(notes.callInBackground(Context::getPackageName).join()).isEqualTo(notes.toString());
    device.setTimeout(Duration.ofSeconds(3));

    assertThatThrownBy(() -> notes.call(Notes::count))
        .isExactlyInstanceOf(BindersimException.class)
        .hasMessageContaining("callInBackground");
  }

  @Test
  @Tag("ci")
  void permissionsDataAndReboot(Device device) {
    App reader = device.install(Notes.READER, InstallOptions.defaults().withPermissionsGranted());
    reader.run(context -> context.openFileOutput("kept", Context.MODE_PRIVATE).close());
    assertThat(reader.call(DeviceIT::mayUseCamera)).isTrue();

    reader.revoke(CAMERA);
    assertThat(reader.lastExit().reason()).isEqualTo(ExitReason.PERMISSION_CHANGE);
    reader.grant(CAMERA);
    device.reboot();

    assertThat(reader.call(DeviceIT::mayUseCamera)).isTrue();
    assertThat(reader.call(Context::fileList)).containsExactly("kept");
    reader.clearData();
    assertThat(reader.call(Context::fileList)).isEmpty();
    reader.forceStop();
    assertThat(reader.lastExit().reason()).isEqualTo(ExitReason.USER_REQUESTED);
    reader.uninstall();
    assertThatThrownBy(reader::start).hasMessageContaining("No installed package");
  }

  @Test
  @Tag("ci")
  void processesUsersAndSourceManifests(Device device) {
    App app =
        device.installXml(
            """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android">
              <application android:process=":main">
                <provider android:name=".NotesProvider" android:authorities="${name}"
                    android:process=":store" />
              </application>
            </manifest>
            """,
            InstallOptions.defaults()
                .withPackageName("dev.bindersim.it.junit")
                .withPlaceholder("name", "notes")
                .withTargetSdk(30));

    assertThat(app.processName()).isEqualTo("dev.bindersim.it.junit:main");
    assertThat(app.<Integer>call(context -> context.getApplicationInfo().targetSdkVersion))
        .isEqualTo(30);
    app.run(context -> Notes.insert(context, "Tea"));
    assertThat(app.inProcess(":store").<Integer>call(context -> NotesProvider.TITLES.size()))
        .isEqualTo(2);

    device.shell("pm create-user guest; pm install-existing --user 10 dev.bindersim.it.junit");
    App guest = app.inUser(10);
    assertThat(guest.<Integer>call(context -> android.os.Process.myUid())).isEqualTo(1010000);
    guest.kill();
    assertThat(guest.exits()).hasSize(1);
    assertThat(app.exits()).isEmpty();
  }

  @Test
  @Tag("ci")
  void packagesThatShareAProcessKeepTheirOwnContexts(Device device) {
    String manifest =
        """
        <manifest xmlns:android="http://schemas.android.com/apk/res/android"
            android:sharedUserId="com.example.suite">
          <application android:process="com.example.suite" />
        </manifest>
        """;
    InstallOptions signed = InstallOptions.defaults().withCertificate("suite");
    App first = device.installXml(manifest, signed.withPackageName("com.example.first"));
    App second = device.installXml(manifest, signed.withPackageName("com.example.second"));

    assertThat(second.call(Context::getPackageName)).isEqualTo("com.example.second");
    assertThat(first.call(Context::getPackageName)).isEqualTo("com.example.first");
    assertThat(first.pid()).isEqualTo(second.pid());
  }

  @Test
  @Tag("ci")
  void archiveBringsItsOwnCodeAndLambdasStillRunThere(Device device, @TempDir Path folder)
      throws IOException {
    Path jar = folder.resolve("notes app.jar");
    String provider = NotesProvider.class.getName().replace('.', '/') + ".class";
    Map<String, String> resourcesByEntry =
        Map.of(
            "AndroidManifest.xml",
            Notes.PROVIDER,
            "res/values/strings.xml",
            "junit/notes/res/values/strings.xml",
            provider,
            provider);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> entry : resourcesByEntry.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        try (InputStream in = getClass().getResourceAsStream("/" + entry.getValue())) {
          in.transferTo(out);
        }
      }
    }

    App notes = device.install(jar);
    assertThat(notes.call(Notes::count)).isEqualTo(1);
    assertThat(notes.call(DeviceIT::appSeesTheTest)).isFalse();

    device.install(jar, InstallOptions.defaults().withTestClassPath());
    assertThat(notes.call(DeviceIT::appSeesTheTest)).isTrue();

    device.install(Notes.PROVIDER, InstallOptions.defaults().withCode(jar));
    assertThat(notes.call(Notes::count)).isEqualTo(1);
    assertThat(notes.call(DeviceIT::appSeesTheTest)).isFalse();
  }

  @Test
  @Tag("ci")
  @Bindersim(clusterSize = 3)
  void devicesOfAClusterShareNothing(Cluster cluster) {
    cluster.device(0).install(Notes.PROVIDER, InstallOptions.defaults().withStandIns());

    assertThat(cluster.devices())
        .extracting(Device::serial)
        .containsExactly("sim-1", "sim-2", "sim-3");
    assertThat(cluster.device(0).shell("content gettype --uri content://notes").text())
        .endsWith("stand-in");
    assertThat(cluster.device(1).shell("pm list packages com.example").lines()).isEmpty();
  }

  private static boolean appSeesTheTest(Context context) {
    return DeviceIT.class.getClassLoader().equals(context.getClassLoader());
  }

  private static boolean mayUseCamera(Context context) {
    return context.checkSelfPermission(CAMERA) == PackageManager.PERMISSION_GRANTED;
  }

  private static long waitOneHour(Context context) {
    long start = SystemClock.uptimeMillis();
    ConditionVariable due = new ConditionVariable();
    new Handler(Looper.getMainLooper()).postDelayed(due::open, Duration.ofHours(1).toMillis());
    due.block();
    return SystemClock.uptimeMillis() - start;
  }
}
