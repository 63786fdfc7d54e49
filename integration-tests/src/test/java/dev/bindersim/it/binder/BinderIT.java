package dev.bindersim.it.binder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import android.os.IBinder;
import dev.bindersim.it.AppBench;
import dev.bindersim.it.binder.app.Door;
import dev.bindersim.proto.internal.Call;
import dev.bindersim.proto.internal.Frame;
import dev.bindersim.proto.internal.link.Endpoint;
import dev.bindersim.proto.internal.link.Link;
import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.RunningDevice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/android13/binder.md, between real processes. */
class BinderIT {
  private static final String DEAD = "android.os.DeadObjectException";
  private static final String TOO_LARGE = "android.os.TransactionTooLargeException";

  @TempDir static Path folder;
  private static AppBench bench;

  @BeforeAll
  static void installThreeApps() throws IOException {
    bench = new AppBench(folder);
    Path code = bench.copyClasses(Door.class.getPackageName());
    for (String app : List.of("a", "b", "c")) {
      bench.install(
          code,
          """
          package="com.example.%1$s">
          <uses-permission android:name="android.permission.INTERNET"/>
          <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES"/>
          <application>
            <provider android:name="%2$s" android:authorities="%1$s" android:exported="true"/>
          </application>
          """
              .formatted(app, Door.class.getName()),
          "");
    }
  }

  @AfterAll
  static void shutDown() {
    bench.close();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      B1 B2 the caller's uid and pid             | identity              | [10000, true, true, 10000]
      B3 a one-way call has pid 0                | onewayIdentity        | [10000/0]
      B4 identity does not travel                | identityDoesNotTravel | [10001, 10001]
      B5 clearing nests                          | clearAndRestore       | [10001, 10001, 10000]
      B6 the end of a call restores              | forgottenRestore      | 10000
      B7 a local call is a method call           | localCall             | [10000 true 2097152, java.lang.ArithmeticException: as it is]
      B8 no caller outside a call                | outsideACall          | java.lang.IllegalStateException: Thread is not in a binder transcation
      B9 the calling form denies the own pid     | callingPermission     | [0, -1, 0]
      B10 a binder sent home is itself           | sentHome              | [true, true, true]
      B14 B15 sixteen threads, then a queue      | poolSize              | 16
      B16 B17 nested calls use the waiter        | nested                | [true, true, false]
      B18 B19 one-way calls keep their order     | onewayOrder           | [true, true]
      B22 a local binder never dies              | localDeathCalls       | [true, true, true]
      B47 a large blob is outside the buffer     | largeBlob             | 3145728
      B55 B56 B57 a descriptor is the same file  | descriptors           | [ab, [cd, java.io.IOException: Bad file descriptor], e, f, abcdefgh]
      B55 a transaction carries 250 descriptors  | manyDescriptors       | [250, android.os.DeadObjectException: Transaction failed on small parcel; remote process probably died]
      B56 a pipe blocks, then ends               | pipe                  | 300000
      """)
  void rule(String rule, String experiment, String expected) {
    assertThat(run(experiment)).as(rule).isEqualTo(expected);
  }

  @Test
  @DisplayName("B21 B23 B24 B25 B26 recipients, pings and calls around a death")
  void death() {
    assertThat(run("death"))
        .isEqualTo(
            "[true, true, java.util.NoSuchElementException: Death link does not exist, %1$s, binder, [false, false, false], %1$s, %1$s]",
            DEAD);
    assertThat(log()).contains("W BinderNative: Uncaught exception from death notification");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lastWordsBeforeKill", "lastWordsBeforeExit"})
  @DisplayName("B18 a one-way call outlives its sender, even as the first call to that process")
  void lastWords(String experiment) {
    bench.run("am force-stop com.example.c");
    assertThat(run(experiment)).isEqualTo(DEAD);
    assertThat(run("heardByB")).isEqualTo("[10002]");
  }

  @Test
  @DisplayName("B29 B31 B32 B34 only some exceptions cross")
  void exceptions() {
    assertThat(run("exceptions"))
        .isEqualTo(
            "[java.lang.SecurityException: s, java.lang.IllegalArgumentException: n, java.lang.NullPointerException: p,"
                + " java.lang.IllegalStateException: i, java.lang.UnsupportedOperationException: u, android.os.ServiceSpecificException: x (code 7), empty reply of 0]");
    assertThat(log())
        .contains(
            "E JavaBinder: *** Uncaught remote exception!  (Exceptions are not yet supported across processes.)")
        .contains("W Binder: Caught a RuntimeException from the binder stub implementation.");
  }

  @Test
  @DisplayName("B30 system_server adds its stack, at most once a second")
  void remoteTrace() {
    bench.run("sleep 2");
    assertThat(run("remoteTrace")).isEqualTo("android.os.RemoteException: Remote stack trace:");
    assertThat(run("remoteTrace")).isEqualTo("none");
  }

  @Test
  @DisplayName("B33 an Error crashes the callee")
  void error() {
    bench.run("exits");
    assertThat(run("error")).isEqualTo(DEAD);
    assertThat(bench.run("exits")).isEqualTo("com.example.c CRASH crash");
  }

  @Test
  @DisplayName("B42 B43 B44 B45 the request's size picks the exception")
  void sizes() {
    assertThat(run("sizes"))
        .isEqualTo(
            "[515000, %s: data parcel size N bytes, %s: Transaction failed on small parcel; remote process probably died, [worked]]",
            TOO_LARGE, DEAD);
    assertThat(log()).contains("E JavaBinder: !!! FAILED BINDER TRANSACTION !!!  (parcel size = ");
  }

  @Test
  @DisplayName("B41 B42 calls in flight share the buffer, and one-way calls have half of it")
  void sharedBuffer() {
    assertThat(run("sharedBuffer")).isEqualTo("[%1$s, fitted, fitted, %1$s]", TOO_LARGE);
  }

  @Test
  @DisplayName("C44 anyone finds a service, and no app adds one")
  void services() {
    assertThat(run("services"))
        .isEqualTo(
            "[true, true, android.os.ServiceManager$ServiceNotFoundException: No service published for: nothing, java.lang.SecurityException: App UIDs cannot add services.]");
  }

  @Test
  void binderLivesWhileAnyProcessHoldsItAndNoLonger() {
    assertThat(run("lend")).isEqualTo("true");
    assertThat(run("useLent")).isEqualTo("10000");
    await().untilAsserted(() -> assertThat(run("dropLent")).isEqualTo("true"));
  }

  @Test
  @DisplayName("B2 a process that is not the device's gets no service")
  void strangerIsTurnedAway() {
    RunningDevice device = bench.device();
    List<String> heard = new CopyOnWriteArrayList<>();
    Endpoint endpoint = new Endpoint();
    Link link =
        endpoint.connect(
            device.zygote().runFolder().binderSocket(device.systemServer().serial()),
            new Link.Listener() {
              @Override
              public void onFrame(Frame frame) {
                heard.add("a reply");
              }

              @Override
              public void onClosed() {
                heard.add("closed");
              }
            });
    link.send(
        Frame.newBuilder()
            .setCall(Call.newBuilder().setId(1).setTarget(1).setCode(IBinder.PING_TRANSACTION))
            .build());

    await().until(() -> !heard.isEmpty());
    assertThat(heard).containsExactly("closed");
    endpoint.shutDown();
  }

  @Test
  @DisplayName("D14 a SIGKILL from outside is a death like any other")
  void killedFromOutside() {
    bench.run("as com.example.c acquire b --hold client");
    bench.run("exits");
    List<DeviceProcess> processes = bench.device().processes();
    assertThat(processes.stream().map(DeviceProcess::pid))
        .doesNotHaveDuplicates()
        .doesNotContain((int) ProcessHandle.current().pid());

    ProcessHandle.of(Long.parseLong(bench.run("pidof com.example.b")))
        .orElseThrow()
        .destroyForcibly();

    await()
        .untilAsserted(
            () -> assertThat(bench.run("procs")).doesNotContain("example.b", "example.c"));
    assertThat(bench.run("exits").lines())
        .containsExactly(
            "com.example.b SIGNALED",
            "com.example.c DEPENDENCY_DIED depends on provider com.example.b/"
                + Door.class.getName()
                + " in dying proc com.example.b (adj -10000)");
  }

  private static String run(String experiment) {
    return bench
        .run("as com.example.a content call --uri content://a --method " + experiment)
        .replaceFirst("(?s)^Result: Bundle\\[\\{result=(.*)}]$", "$1");
  }

  private static String log() {
    return bench.device().log().all().stream()
        .map(entry -> entry.level() + " " + entry.tag() + ": " + entry.message())
        .toList()
        .toString();
  }
}
