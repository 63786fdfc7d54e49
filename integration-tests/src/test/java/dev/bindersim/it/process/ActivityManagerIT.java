package dev.bindersim.it.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bindersim.it.AppBench;
import dev.bindersim.it.process.app.Historian;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ActivityManagerIT {
  private static final String MANIFEST =
      """
      package="com.example.%1$s">
      <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES"/>
      <application>
        <provider android:name="%2$s" android:authorities="%1$s" android:exported="true"/>
      </application>
      """;

  private static String ask(AppBench bench, String app, String method) {
    return bench.run(
        "as com.example." + app + " content call --uri content://" + app + " --method " + method);
  }

  @Test
  @DisplayName("D19 D34 D36 a cascade is explained link by link, and each app reads its own part")
  void cascadeIsExplainedAndRemembered(@TempDir Path folder) throws IOException {
    try (AppBench bench = new AppBench(folder)) {
      Path code = bench.copyClasses(Historian.class.getPackageName());
      for (String app : new String[] {"first", "second", "third"}) {
        bench.install(code, MANIFEST.formatted(app, Historian.class.getName()), "");
      }
      bench.run("as com.example.second acquire first --hold c");
      bench.run("as com.example.third acquire second --hold c");
      assertThat(ask(bench, "first", "running")).contains("[com.example.first 400]");
      ask(bench, "first", "summarize");

      bench.run("kill -9 com.example.first");

      var explanations = bench.device().explanations().all();
      assertThat(explanations.get(explanations.size() - 1).toString())
          .containsSubsequence(
              "com.example.third died: DEPENDENCY_DIED",
              "com.example.first was ended by signal 9",
              "com.example.second held a stable reference to com.example.first/",
              "com.example.third held a stable reference to com.example.second/",
              "acquireUnstableContentProviderClient");
      assertThat(ask(bench, "first", "exits")).contains("[reason=2 status=9 state=[4, 2]]");
      assertThat(ask(bench, "third", "exits")).contains("[reason=12 status=0 state=null]");
      assertThat(ask(bench, "first", "exits --arg com.example.third"))
          .startsWith("java.lang.SecurityException")
          .endsWith("requires android.permission.DUMP");
      assertThat(ask(bench, "first", "kill --arg com.example.third"))
          .endsWith("requires android.permission.KILL_BACKGROUND_PROCESSES");
    }
  }

  @Test
  void appsDieWithSystemServerAndTheUserIsTold(@TempDir Path folder) throws IOException {
    try (AppBench bench = new AppBench(folder)) {
      Path code = bench.copyClasses(Historian.class.getPackageName());
      bench.install(code, MANIFEST.formatted("first", Historian.class.getName()), "");
      bench.run("as com.example.first start");
      ProcessHandle app = processNamed(bench, "com.example.first");

      processNamed(bench, "system_server").destroyForcibly();

      await().until(() -> !app.isAlive());
      assertThatThrownBy(() -> bench.run("procs"))
          .hasMessageContaining("system_server died (signal 9), and its apps with it");
    }
  }

  private static ProcessHandle processNamed(AppBench bench, String name) {
    return ProcessHandle.of(Long.parseLong(bench.run("pidof " + name))).orElseThrow();
  }
}
