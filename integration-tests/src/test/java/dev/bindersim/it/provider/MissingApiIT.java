package dev.bindersim.it.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.Context;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.cli.internal.check.CheckCommand;
import dev.bindersim.it.AppBench;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** App code that was compiled against a larger SDK than the device has. */
class MissingApiIT {
  private static final String PROVIDER_BODY =
      """
      public boolean onCreate() { return true; }
      public Cursor query(Uri u, String[] p, String s, String[] a, String o) { return null; }
      public Uri insert(Uri u, ContentValues v) { android.widget.Gadget.show(); return u; }
      public int update(Uri u, ContentValues v, String s, String[] a) { return android.util.Log.shout("x"); }
      public int delete(Uri u, String s, String[] a) { return android.util.Log.volume; }
      public String getType(Uri u) { return null; }
      public android.os.Bundle call(String m, String a, android.os.Bundle b) { System.loadLibrary("cipher"); return b; }
      """;
  private static final String ADVICE =
      " needs. To go on without that code, install with --stand-in=";

  private static AppBench bench;
  private static Path code;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    bench = new AppBench(folder);
    Path sdk =
        compile(
            folder.resolve("sdk"),
            "",
            Map.of(
                "Gadget",
                    "package android.widget; public class Gadget { public static void show() {} }",
                "Log",
                    "package android.util; public class Log { public static int volume; public static int shout(String s) { return 0; } }",
                "GadgetProvider",
                    "package android.widget; import android.content.*; import android.database.*; import android.net.*;"
                        + "public class GadgetProvider extends ContentProvider {"
                        + PROVIDER_BODY
                        + "}"));
    code =
        compile(
            folder.resolve("app"),
            sdk + File.pathSeparator,
            Map.of(
                "Notes",
                "package a; import android.content.*; import android.database.*; import android.net.*;"
                    + "public class Notes extends ContentProvider {\n"
                    + PROVIDER_BODY
                    + "}",
                "Derived",
                "package a; public class Derived extends android.widget.GadgetProvider {}"));
  }

  @AfterAll
  static void stop() {
    bench.close();
  }

  @Test
  @DisplayName("B33 B40 the error names the API, the code that wanted it, and the way round")
  void inAMethod() throws IOException {
    bench.install(code, manifest("a.methods", "a.Notes", "notes"), "");
    assertThat(bench.run("as a.methods content insert --uri content://notes"))
        .isEqualTo(
            "java.lang.NoClassDefFoundError: bindersim does not model the class android.widget.Gadget, which a.Notes.insert(Notes.java:4)"
                + ADVICE
                + "a.Notes");
    assertThat(bench.run("as a.methods content update --uri content://notes"))
        .isEqualTo(
            "java.lang.NoSuchMethodError: bindersim does not model the method int android.util.Log.shout(java.lang.String), which a.Notes.update(Notes.java:5)"
                + ADVICE
                + "a.Notes");
    assertThat(bench.run("as a.methods content delete --uri content://notes"))
        .startsWith("java.lang.NoSuchFieldError: bindersim does not model the field ")
        .endsWith("volume, which a.Notes.delete(Notes.java:6)" + ADVICE + "a.Notes");

    assertThat(bench.run("as a.methods content call --uri content://notes --method m"))
        .isEqualTo(
            "java.lang.UnsatisfiedLinkError: bindersim does not model native code (libcipher.so), which a.Notes.call(Notes.java:8)"
                + ADVICE
                + "a.Notes");

    assertThat(bench.run("content insert --uri content://notes --bind a:i:1"))
        .contains("android.os.DeadObjectException");
    assertThat(bench.run("exits")).contains("a.methods CRASH");
    assertThat(bench.run("logcat -d")).contains("does not model the class android.widget.Gadget,");
  }

  @Test
  @DisplayName("D32 a process that cannot start says why, and the advice works")
  void atStartUp() throws IOException {
    String manifest = manifest("a.derived", "a.Derived", "derived");
    bench.install(code, manifest, "");
    assertThat(bench.run("as a.derived start")).isEqualTo("Killed");
    String explanation =
        "bindersim does not model the class android.widget.GadgetProvider, which a.Derived"
            + ADVICE
            + "a.Derived";
    assertThat(bench.run("logcat -d"))
        .contains("FATAL EXCEPTION: main", "Process: a.derived, PID: ", explanation);
    assertThat(bench.explanations()).contains(explanation);

    bench.install(code, manifest, "-r --stand-in=a.Derived");
    assertThat(bench.run("as a.derived content update --uri content://derived"))
        .isEqualTo("Result: 1");
  }

  @Test
  @DisplayName("P18 a provider class that the app lacks crashes it with Android's message")
  void theAppsOwnClassIsMissing() throws IOException {
    bench.install(code, manifest("a.typo", "a.Typo", "typo"), "");
    assertThat(bench.run("as a.typo start")).isEqualTo("Killed");
    assertThat(bench.run("logcat -d"))
        .contains(
            "Unable to get provider a.Typo: java.lang.ClassNotFoundException: Didn't find class \"a.Typo\"");
  }

  @Test
  void checkListsTheGapsBeforehand(@TempDir Path folder) throws IOException {
    Path manifest =
        Files.writeString(
            folder.resolve("m.xml"),
            """
        <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="a.check"><application>
          <provider android:name="a.Notes" android:authorities="notes"/>
          <service android:name="android.app.IntentService"><meta-data android:name="a.Derived" android:value="initializer"/></service>
          <activity android:name="android.app.Activity"/>
        </application></manifest>""");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, UTF_8);
    CommandLine check =
        new CommandLine(
            new CheckCommand(new Terminal(InputStream.nullInputStream(), out, out, false)));

    assertThat(check.execute(manifest.toString(), "--code", code.toString())).isEqualTo(1);
    assertThat(printed.toString(UTF_8))
        .isEqualTo(
            """
        provider a.Notes: 3 gaps
          class  android.widget.Gadget, in a.Notes.insert
          method android.util.Log.shout(String), in a.Notes.update
          field  android.util.Log.volume, in a.Notes.delete
          To go on without it: --stand-in=a.Notes
        service android.app.IntentService: 1 gap
          class  android.widget.GadgetProvider, in a.Derived
          To go on without it: --stand-in=android.app.IntentService
        activity android.app.Activity: no gaps
        a.check: gaps in 2 of 3 components
        A gap fails only the code that runs into it.
        """);
  }

  private static String manifest(String packageName, String provider, String authority) {
    return """
        package="%s"><application>
        <provider android:name="%s" android:authorities="%s" android:exported="true"/>
        </application>
        """
        .formatted(packageName, provider, authority);
  }

  private static Path compile(Path folder, String classPathPrefix, Map<String, String> sources)
      throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                classPathPrefix + AppBench.locationOf(Context.class)));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return classes;
  }
}
