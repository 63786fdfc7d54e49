package dev.bindersim.it.shell;

import static dev.bindersim.it.shell.RunCommandIT.inThisJvm;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.shell.Workspace.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditAndTraceCommandsIT {
  private static final String SYSTEM_APP =
      """
      <manifest xmlns:android="http://schemas.android.com/apk/res/android"
          android:sharedUserId="android.uid.system">
        <application>
          <activity android:name="com.example.os.Main"/>
          <activity-alias android:name=".Alias" android:targetActivity=".Main"/>
          <provider android:name=".P" android:authorities="os" android:exported="true"
              android:permission="android.permission.INTERNET"/>
        </application>
      </manifest>
      """;

  @TempDir Path folder;

  @Test
  @Tag("ci")
  void failOnSetsTheStatusFromTheGravestFinding() throws IOException {
    String file = write("os.xml", SYSTEM_APP);
    Ran lenient = inThisJvm("audit", "--fail-on", "error", file);
    assertThat(lenient.output())
        .contains(
            "assumed: --package com.example.os",
            "assumed: --cert platform",
            "1 provider: 0 errors, 1 warning");
    Ran strict = inThisJvm("audit", "--fail-on", "warning", "--format", "sarif", file);
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out()).contains("\"ruleId\": \"normal-guard\"");
  }

  @Test
  void unusableArgumentsAreRefusedBeforeADeviceBoots() throws IOException {
    String scenario = write("a.sim", "$ echo a\na\n");
    assertUnusable("none.xml: No such file", "audit", "none.xml");
    assertUnusable("is a folder", "audit", folder.toString());
    assertUnusable("takes one FILE", "audit", "--package", "a.b", scenario, scenario);
    assertUnusable("ends in .html", "run", "--trace", scenario, scenario);
    assertUnusable("there is no folder", "run", "--trace", folder + "/no/t.html", scenario);
  }

  @Test
  void eachScenarioGetsATraceOfItsOwn() throws IOException {
    inThisJvm(
            "run",
            "--trace",
            folder + "/t.json",
            write("a.sim", "$ echo a\na\n"),
            write("b.sim", "$ echo b\nb\n"))
        .output();
    assertThat(folder.resolve("t-a.json")).content().contains("echo a").doesNotContain("echo b");
    assertThat(folder.resolve("t-b.json")).content().contains("echo b");
  }

  @Test
  void theTraceCommandShowsWhatCameBeforeIt() throws IOException {
    String script =
        "$ true one\n$ trace --clear\n$ true two\n$ trace --off\n$ true three\n$ trace\nWrote trace.html\n";
    inThisJvm("run", write("a.sim", script)).output();
    assertThat(folder.resolve("trace.html"))
        .content()
        .contains("true two")
        .doesNotContain("true one", "true three");
  }

  private static void assertUnusable(String cause, String... arguments) {
    Ran ran = inThisJvm(arguments);
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains(cause);
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
