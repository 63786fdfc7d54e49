package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.fuzz.view.Apps;
import dev.bindersim.testkit.internal.fuzz.view.InstalledApp;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The fuzzer's own apps, so that a setup need install nothing but the provider's. */
public final class Callers {
  static final String STRANGER = "fuzz.stranger";
  static final String READER = "fuzz.reader";
  private static final String WRITER = "fuzz.writer";
  private static final List<String> NAMES = List.of(STRANGER, READER, WRITER);

  private static final int PROTECTION_BASE = 0xf;
  private static final int SIGNATURE = 2;

  private Callers() {}

  /** An app without code, the line that installs it, and the inline file which that names. */
  public record Caller(String name, String installLine, String file, String manifest) {}

  /**
   * One app without permissions, one that may read and one that may do all; fewer if two would be
   * alike.
   *
   * @param signer the {@code --cert} of the apps under test, or empty for the default
   */
  public static List<Caller> forApps(Apps apps, String signer) {
    Set<String> reading = new TreeSet<>();
    Set<String> all = new TreeSet<>();
    String cert = "";
    for (InstalledApp app : apps.all()) {
      for (Provider provider : app.providers()) {
        reading.addAll(provider.readPermissions());
        all.addAll(provider.writePermissions());
        all.addAll(app.defined().keySet());
      }
      boolean wantsSignature =
          app.defined().values().stream().anyMatch(level -> (level & PROTECTION_BASE) >= SIGNATURE);
      if (wantsSignature && !app.providers().isEmpty() && (cert.isEmpty() || app.code().exists())) {
        cert = signer.isEmpty() ? app.name() : signer;
      }
    }
    all.addAll(reading);
    List<Caller> callers = new ArrayList<>(List.of(caller(STRANGER, Set.of(), "")));
    if (!reading.isEmpty()) {
      callers.add(caller(READER, reading, cert));
    }
    if (!all.equals(reading)) {
      callers.add(caller(WRITER, all, cert));
    }
    callers.removeIf(caller -> apps.ofProcess(caller.name()).isPresent());
    return callers;
  }

  /** Whether the process is one of these apps'. */
  public static boolean isOwn(String process) {
    return NAMES.contains(process);
  }

  private static Caller caller(String name, Set<String> permissions, String cert) {
    StringBuilder manifest =
        new StringBuilder("<manifest xmlns:android=\"http://schemas.android.com/apk/res/android\"")
            .append(" package=\"%s\">\n".formatted(name));
    Stream.concat(Stream.of("android.permission.QUERY_ALL_PACKAGES"), permissions.stream())
        .map(
            permission ->
                permission.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;"))
        .forEach(it -> manifest.append("  <uses-permission android:name=\"%s\"/>\n".formatted(it)));
    manifest.append("  <application/>\n</manifest>\n");
    List<String> install = new ArrayList<>(List.of("pm", "install", "-g"));
    if (!cert.isEmpty()) {
      install.addAll(List.of("--cert", cert));
    }
    install.add(name + ".xml");
    return new Caller(name, Word.join(install), name + ".xml", manifest.toString());
  }
}
