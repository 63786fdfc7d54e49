package dev.bindersim.it.realapp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.Context;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.Device;
import dev.bindersim.testkit.ExitReason;
import dev.bindersim.testkit.Held;
import dev.bindersim.testkit.InstallOptions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Providers from Maven Central, as published, each called from a second process. */
class LibrariesIT {
  private static final String BINDER_EXTRA = "moe.shizuku.privileged.api.intent.extra.BINDER";
  private static final String CONTAINER = "moe.shizuku.api.BinderContainer";

  private static Device device;

  @BeforeAll
  static void boot() {
    device = Device.start();
    device.installXml(Manifests.client("a.reader"), Manifests.VISIBLE);
  }

  @AfterAll
  static void stop() {
    device.close();
  }

  @AfterEach
  void nothingCrashed() {
    device.verify();
  }

  @Test
  void leakCanarySharesAFileWithWhomItGrantsIt() {
    App canary =
        device.install(
            library("leakcanary-android-core.aar"),
            with("kotlin-stdlib.jar").withPackageName("a.canary"));
    String uri =
        canary.call(
            context -> {
              File dump = new File(context.getFilesDir(), "leakcanary/heap dump.txt");
              Files.createDirectories(dump.toPath().getParent());
              Files.writeString(dump.toPath(), "leaks");
              Object companion =
                  context
                      .getClassLoader()
                      .loadClass("leakcanary.internal.LeakCanaryFileProvider")
                      .getField("Companion")
                      .get(null);
              return companion
                  .getClass()
                  .getMethod("getUriForFile", Context.class, String.class, File.class)
                  .invoke(companion, context, "com.squareup.leakcanary.fileprovider.a.canary", dump)
                  .toString();
            });
    assertThat(uri)
        .isEqualTo(
            "content://com.squareup.leakcanary.fileprovider.a.canary/leakcanary/heap%20dump.txt");
    assertThat(run("as a.reader content read --uri " + uri))
        .startsWith("java.lang.SecurityException: Permission Denial: opening provider");

    run("as a.canary uri grant a.reader " + uri + " read");
    assertThat(run("as a.reader content query --uri " + uri))
        .isEqualTo("Row: 0 _display_name=heap dump.txt, _size=5");
    assertThat(run("as a.reader content gettype --uri " + uri)).isEqualTo("Result: text/plain");
    assertThat(run("as a.reader content read --uri " + uri)).isEqualTo("leaks");
    assertThat(run("as a.reader content delete --uri " + uri))
        .startsWith("java.lang.SecurityException: Permission Denial: writing");
  }

  @Test
  void leakCanaryCrashesWhenItIsExported() {
    App canary =
        device.installXml(
            Manifests.fileProvider(
                "a.exported",
                "leakcanary.internal.LeakCanaryFileProvider",
                true,
                "leak_canary_file_paths"),
            with("leakcanary-android-core.aar", "kotlin-stdlib.jar"));
    canary.expectCrash();
    assertThat(run("as a.exported start")).isEqualTo("Killed");
    assertThat(canary.lastExit().reason()).isEqualTo(ExitReason.CRASH);
    assertThat(device.logcat())
        .contains(
            "Unable to get provider leakcanary.internal.LeakCanaryFileProvider: java.lang.SecurityException: Provider must not be exported");
  }

  @Test
  void leakCanaryInstallsItsWatchersFromAProvider() {
    InstallOptions code =
        with(
            "leakcanary-object-watcher-android-core.aar",
            "leakcanary-object-watcher.jar",
            "leakcanary-android-utils.aar",
            "shark-log.jar",
            "curtains.aar",
            "kotlin-stdlib.jar");
    device.install(
        library("leakcanary-object-watcher-android.aar"), code.withPackageName("a.watched"));
    assertThat(run("as a.watched start")).isEmpty();
  }

  @Test
  void acraServesAnAttachmentFromItsOwnProcess() {
    device.install(library("acra-core.aar"), with("kotlin-stdlib.jar").withPackageName("a.crashy"));
    String uri = "content://a.crashy.acra/files/report.json";
    run("as a.crashy file write files/report.json '{}'");
    run("as a.crashy uri grant a.reader " + uri + " read");
    assertThat(run("procs")).doesNotContain("a.crashy:acra");

    assertThat(run("as a.reader content query --uri " + uri))
        .isEqualTo("Row: 0 _display_name=report.json, _size=2");
    assertThat(run("as a.reader content gettype --uri " + uri))
        .isEqualTo("Result: application/json");
    assertThat(run("as a.reader content read --uri " + uri)).isEqualTo("{}");
    assertThat(run("procs")).contains("a.crashy:acra");
  }

  @Test
  void chuckStoresRowsAndTellsObservers() {
    App chuck =
        device.install(library("library.aar"), with("cupboard.jar").withPackageName("a.chuck"));
    String uri = "content://a.chuck.chuck.provider/transaction";
    String remote = "as a.chuck:ui ";
    run(remote + "observe " + uri + " --descendants --hold o");
    run("events");

    assertThat(
            run(
                remote
                    + "content insert --uri "
                    + uri
                    + " --bind method:s:GET --bind responseCode:i:200"))
        .isEqualTo("Result: " + uri + "/1");
    assertThat(delayedEvents()).isEqualTo("a.chuck:ui change o " + uri);
    assertThat(run(remote + "content update --uri " + uri + "/1 --bind responseCode:i:404"))
        .isEqualTo("Result: 1");
    assertThat(delayedEvents()).isEqualTo("a.chuck:ui change o " + uri + "/1");

    chuck.kill();
    assertThat(run(remote + "content query --uri " + uri + " --projection _id:method:responseCode"))
        .isEqualTo("Row: 0 _id=1, method=GET, responseCode=404");
    assertThat(run(remote + "content delete --uri " + uri)).isEqualTo("Result: 1");
  }

  @Test
  void shizukuKeepsABinderThatCameInABundle() {
    InstallOptions code = with("provider.aar", "api.aar", "aidl.aar", "shared.aar");
    App client =
        device.installXml(
            Manifests.of(
                "a.shizuku",
                """
        <application>
          <provider android:name='rikka.shizuku.ShizukuProvider' android:authorities='${applicationId}.shizuku' android:exported='true' android:multiprocess='false'/>
        </application>"""),
            code);
    App server = device.installXml(Manifests.client("a.server"), code);

    Held<List<String>> calls = server.hold(LibrariesIT::sendBinder);
    assertThat(server.<List<String>>call(context -> List.copyOf(calls.get())))
        .containsExactly("call from " + client.uid());
    assertThat(client.call(LibrariesIT::shizukuIsAlive)).isTrue();

    server.kill();
    assertThat(client.call(LibrariesIT::shizukuIsAlive)).isFalse();
  }

  /** Plays Shizuku's server, and returns the list of the calls that its binder gets. */
  private static List<String> sendBinder(Context context) throws ReflectiveOperationException {
    List<String> seen = new CopyOnWriteArrayList<>();
    Binder service =
        new Binder() {
          @Override
          protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
            data.enforceInterface("moe.shizuku.server.IShizukuService");
            seen.add("call from " + Binder.getCallingUid());
            reply.writeNoException();
            return true;
          }
        };
    Bundle extras = new Bundle();
    extras.putParcelable(
        BINDER_EXTRA,
        (Parcelable)
            context
                .getClassLoader()
                .loadClass(CONTAINER)
                .getConstructor(IBinder.class)
                .newInstance(service));
    context.getContentResolver().call("a.shizuku.shizuku", "sendBinder", null, extras);
    return seen;
  }

  private static boolean shizukuIsAlive(Context context) throws ReflectiveOperationException {
    return (Boolean)
        context
            .getClassLoader()
            .loadClass("rikka.shizuku.Shizuku")
            .getMethod("pingBinder")
            .invoke(null);
  }

  /** An observer in the background hears of a change ten seconds late. */
  private static String delayedEvents() {
    device.advanceClock(Duration.ofSeconds(10));
    return run("events");
  }

  private static String run(String line) {
    return device.shell(line).text().strip();
  }

  private static InstallOptions with(String... libraries) {
    InstallOptions options = InstallOptions.defaults();
    for (String name : libraries) {
      options = options.withCode(library(name));
    }
    return options;
  }

  private static Path library(String name) {
    return Path.of(requireNonNull(System.getProperty("real.libraries"), "real.libraries"), name);
  }
}
