package dev.bindersim.it.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bindersim.it.AppBench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cursors, databases and descriptors between real processes. */
class StorageIT {
  private static final String APPS = "dev.bindersim.it.provider.storage";
  private static final String CLIENT = "com.example.client";

  private static AppBench bench;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    bench = new AppBench(folder);
    bench.copyClasses("dev.bindersim.it.provider.app");
    Path code = bench.copyClasses(APPS);
    String manifest =
        """
        package="com.example.%1$s" %2$s>
        <queries><package android:name="com.example.store"/></queries>
        <application>
          <provider android:name="%3$s" android:authorities="%1$s" android:exported="true"/>
        </application>
        """;
    String shared = "android:sharedUserId=\"com.example.shared\"";
    bench.install(code, manifest.formatted("store", shared, APPS + ".Store"), "--cert shared");
    bench.install(code, manifest.formatted("twin", shared, APPS + ".Client"), "--cert shared");
    bench.install(code, manifest.formatted("client", "", APPS + ".Client"), "");
  }

  @AfterAll
  static void stop() {
    bench.close();
  }

  private static List<String> seenBy(String app, String method) {
    List<String> lines =
        bench
            .run(
                "as com.example."
                    + app
                    + " content call --uri content://"
                    + app
                    + " --method "
                    + method)
            .lines()
            .toList();
    assertThat(lines).hasSizeGreaterThan(2);
    return lines.subList(1, lines.size() - 1);
  }

  private static List<String> seen(String method) {
    return seenBy("client", method);
  }

  private static String askStore(String method) {
    return bench.run("as com.example.store content call --uri content://store --method " + method);
  }

  @Test
  @DisplayName("B46-B49 B53 B54 rows come in windows, refilled only when a move leaves one")
  void windows() {
    assertThat(seen("windows"))
        .containsExactly(
            "count: 100",
            "unpositioned: CursorIndexOutOfBoundsException Index -1 requested, with a size of 100",
            "row 9: window from 0",
            "row 50: window from 47",
            "row 56: window from 47",
            "extras: extra",
            "requery: true",
            "open: 1",
            "open: 0",
            "closed: StaleDataException Attempted to access a cursor after it has been closed.");
  }

  @Test
  @DisplayName("B35 B50 a row too big for a window is a plain SQLiteException, and nothing leaks")
  void hugeRows() {
    assertThat(seen("errors"))
        .containsExactly(
            "first: SQLiteException Row too big to fit into CursorWindow requiredPos=0, totalRows=1",
            "later: SQLiteException Row too big to fit into CursorWindow requiredPos=1, totalRows=2",
            "open: 0");
  }

  @Test
  @DisplayName("B52 B56 the current window and open descriptors outlive the provider")
  void providerDeath() {
    assertThat(seen("providerDeath"))
        .satisfies(lines -> assertThat(lines.get(0)).startsWith("kill: DeadObjectException"))
        .endsWith(
            "in window: true 9 of 100",
            "outside: false at -1",
            "file: abc",
            "pipe: p",
            "pipe: IOException Remote side is dead");
    assertThat(bench.run("logcat -d"))
        .contains("Unable to get window because the remote process is dead");
  }

  @Test
  @DisplayName(
      "B55 B57 a descriptor shares its offset and mode; a returned one is closed in the sender")
  void descriptors() {
    assertThat(seen("descriptors"))
        .containsExactly(
            "open in sender: false",
            "provider reads: a",
            "client reads: b",
            "client writes: ErrnoException write failed: EBADF (Bad file descriptor)");
  }

  @Test
  @DisplayName(
      "P59 the host relays changes to a cursor; a close listener has run once the device settles")
  void observersAndListeners() {
    seen("hold");
    seenBy("twin", "notify");
    assertThat(seen("release")).containsExactly("changed false null");
    assertThat(askStore("closings")).contains("answer=[null]");
  }

  @Test
  @DisplayName("B53 a client's death closes its cursor, and tells close listeners")
  void clientDeath() {
    seen("hold");
    assertThat(askStore("openCursors")).contains("answer=1");
    bench.run("am force-stop " + CLIENT);
    assertThat(askStore("openCursors")).contains("answer=0");
    await().until(() -> askStore("closings").contains("Remote side is dead"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"journal", "wal"})
  void onlyCommittedWritesSurviveSigkill(String database) {
    askStore("dieInTransaction --arg " + database);
    assertThat(
            bench.run(
                "as com.example.store content query --uri content://store --where 'SELECT v FROM t' --sort "
                    + database))
        .isEqualTo("Row: 0 v=committed");
  }

  @Test
  @DisplayName("R46 a data folder is closed to other uids, and open within a shared uid")
  void privateData() {
    bench.run("as com.example.store content query --uri content://store --where 'SELECT 1'");
    assertThat(seenBy("twin", "trespass"))
        .containsExactly("dots: true", "link: true", "sqlite: true", "attach: true");
    assertThat(seen("trespass"))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .isEqualTo(
                        "dots: FileNotFoundException open failed: EACCES (Permission denied)"),
            line ->
                assertThat(line)
                    .isEqualTo("link: ErrnoException stat failed: EACCES (Permission denied)"),
            line -> assertThat(line).startsWith("sqlite: SQLiteCantOpenDatabaseException"),
            line -> assertThat(line).startsWith("attach: SQLiteCantOpenDatabaseException"));
    assertThat(bench.explanations()).contains("is closed to uid");
  }
}
