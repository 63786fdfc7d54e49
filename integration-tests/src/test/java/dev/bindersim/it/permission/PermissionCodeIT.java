package dev.bindersim.it.permission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.AppBench;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The permission and app-op APIs, used by apps' own code. Three apps run the same code: {@code
 * host} (uid 10000) has the guarded provider, and {@code relay} and {@code origin} hold
 * READ_CONTACTS.
 */
class PermissionCodeIT {
  private static final String APP = "dev.bindersim.it.permission.app";
  private static final String CONTACTS = "android.permission.READ_CONTACTS";
  private static final String REFUSED = "java.lang.SecurityException: ";

  private static AppBench bench;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    bench = new AppBench(folder);
    Path code = bench.copyClasses(APP);
    String asks = "<uses-permission android:name=\"" + CONTACTS + "\"/>";
    installLab(
        code,
        "host",
        "<permission-tree android:name=\"com.example.host.tree\"/>",
        "<provider android:name=\"%s.Lab$Guarded\" android:authorities=\"contacts\" android:exported=\"true\" android:permission=\"%s\"/>"
            .formatted(APP, CONTACTS));
    installLab(
        code,
        "relay",
        asks + "<uses-permission android:name=\"android.permission.INTERNET\"/>",
        "");
    installLab(code, "origin", asks, "");
  }

  private static void installLab(Path code, String name, String permissions, String providers)
      throws IOException {
    bench.install(
        code,
        """
        package="com.example.%s">%s
        <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES"/>
        <application><provider android:name="%s.Lab" android:authorities="%s" android:exported="true"/>%s</application>
        """
            .formatted(name, permissions, APP, name, providers),
        "-g");
  }

  @AfterAll
  static void stop() {
    bench.close();
  }

  @Test
  @DisplayName("R41 checkCallingPermission needs a caller in another process")
  void callingAndSelf() {
    assertThat(call("origin", "host", "checks", CONTACTS)).isEqualTo("[-1, 0, 0]");
    assertThat(call("host", "origin", "checks", CONTACTS)).isEqualTo("[0, -1, -1]");
    assertThat(call("origin", "origin", "checks", CONTACTS)).isEqualTo("[0, -1, 0]");
  }

  @Test
  @DisplayName("R42 the enforce methods' messages")
  void enforcing() {
    assertThat(call("origin", "host", "enforceCalling", CONTACTS)).isEqualTo("done");
    assertThat(call("host", "origin", "enforceCalling", CONTACTS))
        .isEqualTo(REFUSED + "uid 10000 does not have " + CONTACTS + ".");
    assertThat(call("host", "origin", "enforceOrSelf", CONTACTS))
        .isEqualTo(REFUSED + "vault: Neither user 10000 nor current process has " + CONTACTS + ".");
    assertThat(bench.explanations()).contains("com.example.host does not request " + CONTACTS);
  }

  @Test
  @DisplayName("O7 O13 an app notes only for itself, under its own name, and sets no mode")
  void guards() {
    assertThat(call("origin", "host", "noteCaller", "-"))
        .isEqualTo(REFUSED + "uid 10000 does not have android.permission.UPDATE_APP_OPS_STATS.");
    assertThat(call("host", "host", "falseName", "com.example.relay")).isEqualTo("[0, 2]");
    assertThat(call("host", "host", "setMode", "android:vibrate"))
        .isEqualTo(REFUSED + "uid 10000 does not have android.permission.MANAGE_APP_OPS_MODES.");
  }

  @Test
  @DisplayName("O7 O14-O17 deny throws, a proxy is recorded, and a watcher hears of the change")
  void notingAndWatching() {
    call("host", "host", "watch", "android:vibrate");
    assertThat(call("origin", "host", "noteProxy", "android:vibrate")).isEqualTo("0");
    assertThat(bench.run("dumpsys appops --op VIBRATE"))
        .contains("-up] ", "-upd] ", "proxy[uid=10000, pkg=com.example.host,");

    bench.run("appops set com.example.origin VIBRATE deny");
    String denial = "com.example.origin from uid 10002 not allowed to perform VIBRATE";
    assertThat(call("origin", "origin", "noteSelf", "android:vibrate")).isEqualTo(REFUSED + denial);
    assertThat(call("origin", "host", "noteProxy", "android:vibrate"))
        .isEqualTo(
            REFUSED + "Proxy package com.example.host from uid 10000 or calling package " + denial);
    assertThat(call("host", "host", "notices", "-"))
        .isEqualTo("[android:vibrate of com.example.origin]");
  }

  @Test
  @DisplayName("O43 a started op ends with its process")
  void startedOp() {
    call("origin", "origin", "startOp", "android:wake_lock");
    assertThat(bench.run("appops get com.example.origin WAKE_LOCK")).endsWith("(running)");
    bench.run("kill -9 com.example.origin");
    assertThat(bench.run("appops get com.example.origin WAKE_LOCK")).contains("; duration=");
  }

  @Test
  @DisplayName("O20 O25 P40 a chain must be registered, and its far end counts")
  void attributionChain() {
    assertThat(call("origin", "relay", "relay", "-")).isEqualTo("1");
    assertThat(call("origin", "relay", "relayUnregistered", "-")).isEqualTo("2");
    assertThat(call("host", "relay", "relay", "-"))
        .startsWith(REFUSED + "Permission Denial: reading ");

    bench.run("appops set --uid com.example.origin READ_CONTACTS ignore");
    assertThat(call("origin", "relay", "relay", "-")).isEqualTo("0");
    bench.run("appops set --uid com.example.origin READ_CONTACTS allow");
  }

  @Test
  @DisplayName("R43 R44 only a tree's owner adds to it, and the permission outlasts a reboot")
  void permissionTree() {
    String name = "com.example.host.tree.NEW";
    assertThat(call("relay", "relay", "addPermission", name))
        .isEqualTo(
            REFUSED
                + "Calling uid 10001 is not allowed to add to or remove from the permission tree");
    assertThat(call("host", "host", "addPermission", name)).isEqualTo("true");
    bench.run("reboot");
    assertThat(call("host", "host", "label", name)).isEqualTo("Made at run time");
  }

  @Test
  @DisplayName("R48 sockets and lookups need INTERNET")
  void networking() {
    String eperm = "java.net.SocketException: socket failed: EPERM (Operation not permitted)";
    assertThat(call("origin", "origin", "socket", "-")).isEqualTo(eperm);
    assertThat(call("origin", "origin", "channel", "-")).isEqualTo(eperm);
    assertThat(call("origin", "origin", "lookup", "-"))
        .isEqualTo(REFUSED + "Permission denied (missing INTERNET permission?)");
    assertThat(bench.explanations()).contains("does not request android.permission.INTERNET");

    assertThat(call("relay", "relay", "socket", "-")).isEqualTo("done");
    assertThat(call("relay", "relay", "channel", "-")).isEqualTo("done");
    assertThat(call("relay", "relay", "lookup", "-")).isEqualTo("true");
  }

  /** Has {@code caller} call a method of the app {@code callee}, and returns the answer. */
  private static String call(String caller, String callee, String method, String arg) {
    return bench
        .run(
            "as com.example.%s content call --uri content://%s --method %s --arg %s"
                .formatted(caller, callee, method, arg))
        .replaceFirst("(?s)^Result: Bundle\\[\\{answer=(.*)}]$", "$1");
  }
}
