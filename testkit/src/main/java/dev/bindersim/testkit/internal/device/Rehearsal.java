package dev.bindersim.testkit.internal.device;

import dev.bindersim.testkit.internal.zygote.Zygote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Takes a device through the common paths, so that the class-data archive holds what they use. */
public final class Rehearsal {
  private static final int SHELL_UID = 2000;
  private static final String MANIFEST =
      """
      <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="rehearsal.%1$s">
        <uses-sdk android:targetSdkVersion="33"/>
        <permission android:name="rehearsal.%1$s.USE" android:protectionLevel="signature"/>
        <uses-permission android:name="android.permission.READ_CONTACTS"/>
        <queries><package android:name="rehearsal.host"/></queries>
        <application>
          <activity android:name=".Main" android:exported="true"/>
          <provider android:name=".Data" android:authorities="%1$s" android:exported="true"
              android:readPermission="android.permission.READ_CONTACTS" android:grantUriPermissions="true">
            <path-permission android:pathPrefix="/own" android:permission="rehearsal.%1$s.USE"/>
          </provider>
        </application>
      </manifest>
      """;

  private static final List<String> CLIENT_VERBS =
      List.of(
          "content insert --uri content://host/a --bind name:s:value",
          "content query --uri content://host/a",
          "content update --uri content://host/own",
          "content call --uri content://host --method m",
          "content gettype --uri content://host/a",
          "content read --uri content://host/a",
          "content query --uri content://nobody/a",
          "acquire --unstable host --hold client",
          "uri grant rehearsal.host content://client/a write,persistable",
          "am start -n rehearsal.host/.Main -d content://client/b --grant-write-uri-permission",
          "permission check android.permission.READ_CONTACTS",
          "content query --uri content://host/a --hold cursor");

  private Rehearsal() {}

  /**
   * A failure means no archive this time, rather than a poor one for good. The user's own device
   * will meet the same failure and say why.
   */
  public static void run(Zygote zygote, Path work) throws IOException {
    try (RunningDevice device = RunningDevice.boot(zygote, DeviceOptions.defaults())) {
      DeviceProcess server = device.systemServer();
      for (String app : List.of("host", "client")) {
        Path manifest = Files.writeString(work.resolve(app + ".xml"), MANIFEST.formatted(app));
        device.run(server, List.of("pm", "install", "-g", manifest.toString()), SHELL_UID);
      }
      device.run(server, List.of("start-process", "0", "rehearsal.client"), 0);
      for (DeviceProcess client : device.processes()) {
        if (client.role() == Role.APP) {
          CLIENT_VERBS.forEach(verb -> device.run(client, words(verb), client.uid()));
        }
      }
      device.sleep(30_000);
      for (String command :
          List.of(
              "refs",
              "grants",
              "am force-stop rehearsal.host",
              "procs",
              "pm uninstall rehearsal.host")) {
        device.run(server, words(command), SHELL_UID);
      }
    } catch (DeviceException e) {
      if (e.kind() == DeviceException.Kind.INTERRUPTED) {
        throw e;
      }
      throw new IOException(e);
    }
  }

  private static List<String> words(String command) {
    return List.of(command.split(" "));
  }
}
