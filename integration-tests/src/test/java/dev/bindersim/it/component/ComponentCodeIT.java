package dev.bindersim.it.component;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.AppBench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Apps' own activities, services and receivers, loaded with {@code --code}, on one device. */
class ComponentCodeIT {
  private static final String APP = "dev.bindersim.it.component.app";
  private static final String HOST = "com.example.host";
  private static final String CLIENT = "com.example.client";

  private static final String HOST_MANIFEST =
      """
      package="com.example.host">
      <uses-permission android:name="android.permission.FOREGROUND_SERVICE"/>
      <application>
        <provider android:name="APP.Puppet" android:authorities="com.example.host" android:grantUriPermissions="true"/>
        <activity android:name="APP.Screens$Main" android:exported="true"/>
        <activity android:name="APP.Screens$Picker" android:exported="true"/>
        <activity android:name="APP.Screens$Forgetful" android:exported="true"/>
        <activity android:name="APP.Screens$Single" android:exported="true" android:launchMode="singleTask">
          <intent-filter>
            <action android:name="android.intent.action.SEND"/>
            <category android:name="android.intent.category.DEFAULT"/>
            <data android:mimeType="text/plain"/>
          </intent-filter>
        </activity>
        <service android:name="APP.Services$Vault" android:exported="true"/>
        <service android:name="APP.Services$Upload" android:exported="true" android:foregroundServiceType="location"/>
        <service android:name="APP.Services$Worker" android:exported="true"/>
        <service android:name="APP.Services$Sandbox" android:exported="true" android:isolatedProcess="true"/>
        <receiver android:name="APP.Receivers$Second" android:exported="true">
          <intent-filter><action android:name="com.example.POLL"/></intent-filter>
        </receiver>
        <receiver android:name="APP.Receivers$First" android:exported="true">
          <intent-filter android:priority="10"><action android:name="com.example.POLL"/></intent-filter>
        </receiver>
      </application>
      """
          .replace("APP", APP);

  private static final String CLIENT_MANIFEST =
      """
      package="com.example.client">
      <uses-permission android:name="android.permission.READ_CALENDAR"/>
      <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED"/>
      <uses-permission android:name="android.permission.SYSTEM_ALERT_WINDOW"/>
      <queries><package android:name="com.example.host"/></queries>
      <application>
        <provider android:name="APP.Puppet" android:authorities="com.example.client" android:grantUriPermissions="true"/>
        <activity android:name="APP.Screens$Main" android:exported="true"/>
        <receiver android:name="APP.Receivers$Lifecycle" android:exported="false">
          <intent-filter>
            <action android:name="android.intent.action.BOOT_COMPLETED"/>
            <action android:name="android.intent.action.MY_PACKAGE_REPLACED"/>
          </intent-filter>
        </receiver>
      </application>
      """
          .replace("APP", APP);

  private static AppBench bench;
  private static Path code;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    bench = new AppBench(folder);
    code = bench.copyClasses(APP);
    bench.install(code, HOST_MANIFEST, "");
    bench.install(code, CLIENT_MANIFEST, "");
  }

  @AfterAll
  static void shutDown() {
    bench.close();
  }

  @BeforeEach
  void stopBothApps() {
    bench.run("am force-stop " + CLIENT + "; am force-stop " + HOST + "; exits; logcat -c");
  }

  /**
   * Runs a command that prints nothing of interest, and returns what the apps did because of it.
   */
  private static List<String> after(String command) {
    assertThat(bench.run(command)).doesNotContain("Exception", "Error", "Killed");
    List<String> journal =
        bench
            .run("logcat -d -v raw -s Journal")
            .lines()
            .filter(line -> !line.startsWith("---"))
            .toList();
    bench.run("logcat -c");
    return journal;
  }

  private static String puppet(String app, String method) {
    return "as " + app + " content call --uri content://" + app + " --method " + method;
  }

  private static String puppet(String app, String method, String arg) {
    return puppet(app, method) + " --arg '" + arg + "'";
  }

  private static String named(String app, String simpleName) {
    return " -n '" + app + "/" + APP + "." + simpleName.replace('.', '$') + "' ";
  }

  private static List<String> open(String app) {
    return after("am start" + named(app, "Screens.Main"));
  }

  @Test
  @DisplayName("C19 C20 C21 a result carries a grant, which ends with the activity that got it")
  void results() {
    assertThat(open(CLIENT)).containsExactly("Main create", "Main resume");
    assertThat(after(puppet(CLIENT, "startForResult", "Screens.Picker")))
        .containsSubsequence(
            "Main pause",
            "Picker create",
            "Picker resume",
            "Picker called by " + CLIENT,
            "Picker pause",
            "Main result 3 -1 content://com.example.host/picked",
            "Main resume",
            "Picker stop",
            "Picker destroy");
    assertThat(bench.run("grants"))
        .isEqualTo(
            CLIENT
                + " content://com.example.host/picked owned=r global=- persistable=- persisted=-");

    assertThat(after(puppet(CLIENT, "recreate")))
        .containsExactly(
            "Main pause", "Main stop", "Main destroy", "Main create restored", "Main resume");
    assertThat(bench.run("grants")).isNotEmpty();

    assertThat(after(puppet(CLIENT, "finish")))
        .containsExactly("Main pause", "Main stop", "Main destroy");
    assertThat(bench.run("grants")).isEmpty();
    bench.run("sleep 30; as " + CLIENT + " content query --uri content://com.example.host/picked");
    assertThat(bench.explanations()).contains("belonged to ActivityRecord{", "which finished");
  }

  @Test
  @DisplayName(
      "C19 C22 a stopped activity is restored after its process dies, and a crash finishes two")
  void deaths() {
    open(CLIENT);
    after(puppet(CLIENT, "startForResult", "Screens.Main"));
    after("kill -9 " + CLIENT);
    assertThat(after(puppet(HOST, "finish")))
        .containsSubsequence(
            "Main create restored", "Main result 3 0 null", "Main resume", "Main destroy");

    bench.run(puppet(CLIENT, "startForResult", "Screens.Forgetful"));
    assertThat(bench.run("logcat -d"))
        .contains("SuperNotCalledException", "did not call through to super.onCreate()");
    // The activity below had only paused, so it is finished along with the crashing one.
    assertThat(after("true")).containsExactly("Main pause", "Main stop", "Main destroy");
  }

  @Test
  @DisplayName("G19 C20 a share grants its stream, and singleTask clears what is above it")
  void sharing() {
    open(CLIENT);
    assertThat(after(puppet(CLIENT, "share", "content://com.example.client/a")))
        .contains("Single create");
    after(puppet(HOST, "start", "Screens.Main"));
    assertThat(after(puppet(HOST, "start", "Screens.Single")))
        .containsExactly(
            "Main pause", "Single newIntent again", "Single resume", "Main stop", "Main destroy");
    assertThat(bench.run("grants"))
        .isEqualTo(
            HOST + " content://com.example.client/a owned=r global=- persistable=- persisted=-");
    assertThat(bench.run(puppet(CLIENT, "share", "file:///sdcard/a")))
        .startsWith("android.os.FileUriExposedException: file:///sdcard/a exposed beyond app");
  }

  @Test
  @DisplayName("C18 a context needs NEW_TASK, and a start from the background is dropped")
  void backgroundStarts() {
    assertThat(bench.run(puppet(CLIENT, "startFromContext", "0")))
        .contains("requires the FLAG_ACTIVITY_NEW_TASK flag");
    bench.run("sleep 10");
    assertThat(after(puppet(CLIENT, "startFromContext", "0x10000000"))).isEmpty();
    assertThat(bench.explanations()).contains("Background activity start");
    open(CLIENT);
    assertThat(after(puppet(CLIENT, "startFromContext", "0x10000000"))).contains("Main create");
  }

  @Test
  @DisplayName("C29 C30 C32 C45 an AIDL service guards its calls, and its clients outlive it")
  void binding() {
    assertThat(after(puppet(CLIENT, "bind", "vault")))
        .containsExactly("Vault bind vault", "connected");
    assertThat(after(puppet(CLIENT, "open", "k")))
        .containsExactly("java.lang.SecurityException: uid 10001 may not open the vault");
    after("pm grant " + CLIENT + " android.permission.READ_CALENDAR");
    assertThat(after(puppet(CLIENT, "open", "k"))).containsExactly("k opened for 10001");
    open(CLIENT);
    assertThat(after(puppet(CLIENT, "requestPermission", "android.permission.READ_CALENDAR")))
        .containsExactly(
            "Main pause", "Main permissions [android.permission.READ_CALENDAR] [0]", "Main resume");

    assertThat(after("kill -9 " + HOST)).containsExactly("disconnected");
    assertThat(after(puppet(CLIENT, "open", "k")))
        .containsExactly("android.os.DeadObjectException");
    assertThat(after("sleep 1")).containsExactly("Vault bind vault", "connected");
    assertThat(after("am force-stop " + HOST)).containsExactly("disconnected", "bindingDied");

    after(puppet(CLIENT, "unbind"));
    assertThat(bench.run(puppet(CLIENT, "unbind")))
        .startsWith("java.lang.IllegalArgumentException: Service not registered: ");
    assertThat(after(puppet(CLIENT, "bind", "nothing")))
        .containsExactly("Vault bind nothing", "nullBinding");
    assertThat(after("kill -9 " + CLIENT)).containsExactly("Vault unbind", "Vault destroy");
  }

  @Test
  @DisplayName("C25 C27 C29 a started service is rebound, and an isolated one may not call out")
  void rebindingAndIsolation() {
    open(HOST);
    after("am startservice" + named(HOST, "Services.Vault"));
    after(puppet(CLIENT, "bind", "vault"));
    assertThat(after(puppet(CLIENT, "unbind"))).containsExactly("Vault unbind");
    assertThat(after(puppet(CLIENT, "bind", "vault")))
        .containsExactlyInAnyOrder("Vault rebind", "connected");
    assertThat(after("am stopservice" + named(HOST, "Services.Vault"))).isEmpty();
    assertThat(after(puppet(CLIENT, "unbind"))).containsExactly("Vault unbind", "Vault destroy");

    assertThat(after("as " + CLIENT + " bind --hold box" + named(HOST, "Services.Sandbox")))
        .containsExactly(
            "Sandbox isolated=true Isolated process not allowed to call broadcastIntent");
  }

  @Test
  @DisplayName(
      "G22 C28 C31 a start's grant ends with a death, returns on redelivery, and ends at stopSelf")
  void starts() {
    open(HOST);
    assertThat(after("am startservice" + named(HOST, "Services.Worker")))
        .containsExactly("Worker on IntentService[worker]", "Worker destroy");

    String upload = "as " + CLIENT + " am startservice" + named(HOST, "Services.Upload");
    // Only as a foreground service does it outlast its restart in the background.
    String shared = "-a foreground -d content://com.example.client/a --grant-read-uri-permission";
    assertThat(after(upload + shared)).containsExactly("Upload start 1 flags 0");
    assertThat(bench.run("grants")).contains("owned=r");
    after("kill -9 " + HOST);
    assertThat(bench.run("grants")).isEmpty();
    assertThat(after("sleep 1")).containsExactly("Upload start 1 flags 1");
    assertThat(bench.run("grants")).contains("owned=r");
    after(upload + "-a stop");
    assertThat(bench.run("grants")).isEmpty();

    after("am start-foreground-service -a foreground" + named(HOST, "Services.Upload"));
    assertThat(bench.run("exits; sleep 120; am kill " + HOST + "; exits"))
        .isEqualTo(HOST + " SIGNALED");
  }

  @Test
  @DisplayName("O10 C58 a foreground service has the access of its types, and must enter in time")
  void foregroundServices() {
    String upload = named(HOST, "Services.Upload");
    String modes =
        puppet(HOST, "checkOp", "android:fine_location")
            + "; "
            + puppet(HOST, "checkOp", "android:camera");
    after("appops set --uid " + HOST + " FINE_LOCATION foreground");
    after("appops set --uid " + HOST + " CAMERA foreground");
    after("am start-foreground-service -a foreground" + upload + "; sleep 6");
    assertThat(after(modes)).containsExactly("android:fine_location 0", "android:camera 1");

    // An app that may draw over others can start one from the background, but lends it no access.
    after("am stopservice" + upload + "; appops set " + CLIENT + " SYSTEM_ALERT_WINDOW allow");
    after("as " + CLIENT + " am start-foreground-service -a foreground" + upload);
    assertThat(after(modes)).containsExactly("android:fine_location 1", "android:camera 1");
    after("appops reset; am stopservice" + upload);

    after("am startservice" + upload + "; sleep 11");
    bench.run("am startservice -a foreground" + upload);
    assertThat(bench.run("logcat -d -s AndroidRuntime"))
        .contains("Service.startForeground() not allowed due to mAllowStartForeground false");
  }

  @Test
  @DisplayName("C40 an ordered broadcast goes by priority, waits for goAsync, and can be aborted")
  void orderedBroadcasts() {
    after("as " + HOST + " start");
    assertThat(after(puppet(CLIENT, "sendOrdered", "answer"))).isEmpty();
    assertThat(after("sleep 5")).containsExactly("result 7 sender first second");
    assertThat(after(puppet(CLIENT, "sendOrdered", "abort") + "; sleep 5"))
        .containsExactly("result 0 sender first");

    assertThat(after(puppet(CLIENT, "sendOrdered", "hang") + "; sleep 59")).isEmpty();
    assertThat(after("sleep 1")).containsExactly("result 7 sender second");
    assertThat(bench.run("exits")).startsWith(HOST + " ANR bg anr: Broadcast of Intent {");
  }

  @Test
  void anAppWithCodeHearsOfItsUpdateAndOfTheBoot() throws IOException {
    after("as " + CLIENT + " start");
    bench.install(code, CLIENT_MANIFEST, "-r");
    assertThat(after("true"))
        .containsExactly(CLIENT + " android.intent.action.MY_PACKAGE_REPLACED");
    assertThat(after("reboot")).containsExactly(CLIENT + " android.intent.action.BOOT_COMPLETED");
  }
}
