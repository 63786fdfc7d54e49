package dev.bindersim.it.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.AppBench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real provider classes, loaded with {@code --code}, called by real client code in another app. */
class ProviderCodeIT {
  private static final String APP = "dev.bindersim.it.provider.app";
  private static final String READ_DENIAL =
      "java.lang.SecurityException: Permission Denial: reading "
          + APP
          + ".EchoProvider$Guarded uri content://guarded/x from pid=N, uid=10001 requires com.example.READ, or grantUriPermission()";

  private static AppBench bench;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    bench = new AppBench(folder);
    Path code = bench.copyClasses(APP);
    bench.install(
        code,
        """
        package="com.example.host" android:sharedUserId="com.example.shared">
        <permission android:name="com.example.READ" android:protectionLevel="signature"/>
        <application android:name="APP.HostApplication">
          <provider android:name="APP.MinimalProvider" android:authorities="minimal" android:exported="true" android:initOrder="1"/>
          <provider android:name="APP.EchoProvider" android:authorities="echo;echo2" android:exported="true" android:initOrder="3"/>
          <provider android:name="APP.EchoProvider$Guarded" android:authorities="guarded" android:exported="true"
              android:readPermission="com.example.READ" android:initOrder="2"/>
          <provider android:name="APP.Driver" android:authorities="private"/>
          <provider android:name="APP.EchoProvider$Multi" android:authorities="multi" android:exported="true"
              android:multiprocess="true" android:process=":remote"/>
        </application>
        """
            .replace("APP", APP),
        "--cert shared");
    bench.install(
        code,
        """
        package="com.example.client">
        <uses-permission android:name="android.permission.REMOVE_TASKS"/>
        <queries><package android:name="com.example.host"/><package android:name="com.example.sibling"/></queries>
        <application><provider android:name="APP.Driver" android:authorities="driver"/></application>
        """
            .replace("APP", APP),
        "--cert platform");
    bench.install(
        code,
        """
        package="com.example.sibling" android:sharedUserId="com.example.shared">
        <application android:process="com.example.host">
          <provider android:name="APP.EchoProvider$Sibling" android:authorities="sibling" android:exported="true" android:initOrder="-1"/>
        </application>
        """
            .replace("APP", APP),
        "--cert shared");
    // Started for this package, whichever test comes first.
    bench.run("as com.example.client content gettype --uri content://echo");
  }

  @AfterEach
  void everyStableReferenceIsGivenBack() {
    assertThat(bench.run("refs")).doesNotContain(" stable=1");
  }

  @AfterAll
  static void stop() {
    bench.close();
  }

  @Test
  @DisplayName("P16 P17 providers are created by initOrder, between the Application's two steps")
  void startUp() {
    assertThat(call("echo", "startup"))
        .contains(
            "[attachBaseContext, EchoProvider, Guarded, MinimalProvider, Driver, Application.onCreate]");
  }

  @Test
  @DisplayName("P16 a second package of the process has its own classes and context")
  void twoPackagesInOneProcess() {
    assertThat(call("sibling", "process")).contains("answer=com.example.host}");
    assertThat(call("sibling", "startup")).contains("answer=[Sibling]");
    assertThat(call("sibling", "context")).contains("com.example.sibling as com.example.host");
  }

  @Test
  @DisplayName("P27 P48 C51 the row methods carry their arguments")
  void rows() {
    assertThat(experiment("rows"))
        .containsExactly(
            "content://echo/items [p] s [a] o",
            "content://echo2/a/b/../c null null null a DESC",
            "content://0@echo/items/4",
            "2",
            "13",
            "9",
            "java.lang.NullPointerException: values");
  }

  @Test
  @DisplayName("P26 P38 P41 P51 the other methods, by resolver, by client and by a wrapped client")
  void otherMethods() {
    String answers =
        "[seen-by/10001-null, a/*, content://echo/items/canonical, content://echo/items/local, true, -5, m arg null]";
    assertThat(experiment("otherMethods"))
        .containsExactly(
            answers,
            answers,
            answers,
            "java.lang.SecurityException: The authority minimal does not match the one of the contentProvider: [echo, echo2]",
            "java.lang.SecurityException: trying to query a ContentProvider in user 0 with a uri belonging to user 10");
  }

  @Test
  @DisplayName("P55 P56 flags reach an observer, and its own changes only if it asks")
  void ownChanges() {
    assertThat(experiment("ownChanges"))
        .containsExactly("[true 4, false 8, false 16]", "[false 4, false 16]");
  }

  @Test
  @DisplayName("B58 an intent for the activity manager holds no descriptor")
  void descriptorInIntent() {
    assertThat(experiment("descriptorInIntent"))
        .hasSize(2)
        .containsOnly("java.lang.RuntimeException: Not allowed to write file descriptors here");
  }

  @Test
  @DisplayName("P36 defaults")
  void defaults() {
    assertThat(experiment("defaults"))
        .containsExactly(
            "null",
            "null",
            "null",
            "content://minimal/x",
            "false",
            "java.io.FileNotFoundException: No files supported by provider at content://minimal/x",
            "java.io.FileNotFoundException: Can't open content://minimal/x as type image/*");
  }

  @Test
  @DisplayName("P8 P10 P49 what each method gives with no provider")
  void noProvider() {
    assertThat(experiment("noProvider"))
        .containsExactly(
            "null",
            "null",
            "null",
            "false",
            "java.lang.IllegalArgumentException: Unknown URL content://nowhere/x",
            "java.lang.IllegalArgumentException: Unknown URI content://nowhere/x",
            "java.lang.IllegalArgumentException: Unknown authority nowhere",
            "java.io.FileNotFoundException: No content provider: content://nowhere/x");
  }

  @Test
  @DisplayName("P34 B36 a batch is checked whole before any of it runs")
  void batch() {
    String mismatch = "android.content.OperationApplicationException: Expected 2 rows but actual 1";
    assertThat(experiment("batch"))
        .containsExactly(
            "[ContentProviderResult(uri=content://0@echo/items/3), ContentProviderResult(uri=content://echo/items/3), ContentProviderResult(exception="
                + mismatch
                + ")]",
            mismatch,
            READ_DENIAL,
            "com.example.client");
  }

  @Test
  @DisplayName("P35 P45 P50 files, slices and pipes")
  void files() {
    assertThat(experiment("files"))
        .containsExactly(
            "ABcdef",
            "Bcd",
            "java.io.FileNotFoundException: Not a whole file",
            "250000",
            "java.lang.IllegalArgumentException: Bad mode: x",
            "java.io.FileNotFoundException: Column _data not found.");
    bench.run("echo -n shell | content write --uri content://echo/file");
    assertThat(bench.run("content read --uri content://echo/file")).isEqualTo("shellf");
    assertThat(bench.run("as com.example.host file read files/echo.txt")).isEqualTo("shellf");
  }

  @Test
  @DisplayName("B38 B39 B40 an exception that cannot cross")
  void uncrossable() {
    assertThat(experiment("uncrossable"))
        .containsExactly(
            "null", "true", "0", "[]", "[]", "null", "java.lang.ArithmeticException: cannot cross");
    assertThat(bench.run("as com.example.host content query --uri content://echo/throw"))
        .isEqualTo("java.lang.ArithmeticException: cannot cross");
  }

  @Test
  @DisplayName("B35 cancelling stops a query that is running in another process")
  void cancellation() {
    String cancelled = "android.os.OperationCanceledException: The operation has been canceled.";
    assertThat(experiment("cancellation")).containsExactly(cancelled, "true", cancelled);
  }

  @Test
  @DisplayName("P37 P38 P39 who is calling")
  void identity() {
    assertThat(experiment("identity"))
        .containsExactly(
            "com.example.client/null/10001",
            "com.example.client/tag/10001",
            "null, then Package com.example.client does not belong to 10000");
  }

  @Test
  @DisplayName("P9 P37 P38 O18 O19 a caller that lies about its uid or package gains nothing")
  void lies() {
    assertThat(experiment("lies"))
        .containsExactly(
            "java.lang.SecurityException: Calling uid: 10001 doesn't match source uid: 10000",
            "java.lang.SecurityException: Calling uid: 10001 doesn't match source uid: 1000",
            READ_DENIAL,
            "java.lang.SecurityException: Package com.example.host does not belong to 10001",
            "com.example.host",
            "java.lang.SecurityException: Given calling package com.example.host does not match caller's uid 10001");
  }

  @Test
  void contexts() {
    List<String> answers = experiment("contexts");

    assertThat(answers.subList(0, answers.size() - 1))
        .containsExactly(
            "com.example.host as com.example.client",
            "com.example.client/null/10001",
            "java.lang.SecurityException: Requesting code from com.example.host (with uid 10000) to be run in process com.example.client (with uid 10001)",
            "android.content.pm.PackageManager$NameNotFoundException: Application package com.example.none not found",
            "android.app.Application",
            "true",
            "null");
    assertThat(answers)
        .last()
        .asString()
        .startsWith("java.lang.UnsupportedOperationException: bindersim does not model")
        .contains("the system service \"alarm\"", "Experiments.java", "--stand-in=");
  }

  @Test
  void anAppSeesJavaAndAndroidButNotTheSimulator() {
    assertThat(experiment("visibleClasses"))
        .containsExactly("java.sql.Date", "javax.crypto.Cipher", "android.net.Uri", "null", "true");
  }

  @Test
  @DisplayName("P12 a multiprocess provider is local to its own uid, and remote to others")
  void multiprocess() {
    assertThat(
            bench.run(
                "as com.example.host content call --uri content://private --method multiprocess"))
        .contains("\ncom.example.host\ntrue\n");
    assertThat(bench.run("refs")).doesNotContain("com.example.host ->");
    assertThat(experiment("multiprocess")).containsExactly("com.example.host:remote", "false");
  }

  @Test
  @DisplayName("P45 P46 the shell's content command passes its options, and prints each type")
  void shellContent() {
    assertThat(bench.run("content query --uri content://echo/types"))
        .isEqualTo("Row: 0 i=1, f=2.5, s=x, b=BLOB, n=NULL");
    assertThat(
            bench.run("content query --uri content://echo/x --projection a:b --where w --sort s"))
        .isEqualTo(
            "Row: 0 uri=content://echo/x, projection=[a, b], selection=w, args=null, order=s");
    assertThat(bench.run("content call --uri content://echo --method m --arg a --extra k:d:1"))
        .isEqualTo("Result: Bundle[{answer=m a 1.0}]");
    assertThat(bench.run("content query --uri content://minimal")).isEqualTo("No result found.");
  }

  @Test
  @DisplayName("D31 a client's patience runs out on a hung host, which is killed for it")
  void notResponding() {
    bench.run("exits");
    bench.run("fault com.example.host query hang");
    bench.run("as com.example.client content call --uri content://driver --method impatient &");
    bench.run("sleep 7");
    assertThat(bench.run("wait")).contains("android.os.DeadObjectException");
    assertThat(bench.run("exits"))
        .isEqualTo("com.example.host ANR bg anr: ContentProvider not responding");
    bench.run("as com.example.client content gettype --uri content://echo");
  }

  @Test
  @DisplayName(
      "D2 B46 a warm query of a MatrixCursor, read and closed, makes Android's six transactions")
  void transactionsOfAWarmQuery() {
    String query = "as com.example.client content query --uri content://echo/items";
    bench.run(query);
    bench.device().setTracing(true);
    bench.run(query);
    bench.device().setTracing(false);
    assertThat(bench.device().trace().take())
        .filteredOn(event -> event.kind().equals("call"))
        .extracting(event -> event.text().replaceFirst(" .*", ""))
        .containsExactly(
            "IContentProvider.query",
            "IActivityManager.refContentProvider",
            "IActivityManager.refContentProvider",
            "IBulkCursor.getWindow",
            "IBulkCursor.close",
            "IActivityManager.refContentProvider");
  }

  private static String call(String authority, String method) {
    return bench.run(
        "as com.example.client content call --uri content://" + authority + " --method " + method);
  }

  /** The lines that the experiment observed, less the frame of the bundle that carried them. */
  private static List<String> experiment(String name) {
    List<String> lines = call("driver", name).lines().toList();
    assertThat(lines).first().isEqualTo("Result: Bundle[{seen=");
    return lines.subList(1, lines.size() - 1);
  }
}
