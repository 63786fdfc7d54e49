package dev.bindersim.testkit.internal.audit;

import dev.bindersim.proto.internal.GuardFacts;
import dev.bindersim.proto.internal.GuardFacts.Strength;
import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.shell.ShellResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The apps that stand for each {@link Caller}. They are installed last, target SDK 33, and see the
 * audited packages through {@code <queries>}, as any app may.
 */
final class CallerApps {
  private final ShellSession shell;
  private final List<String> audited;
  private final Map<String, GuardFacts> guards;

  CallerApps(ShellSession shell, List<String> audited, Map<String, GuardFacts> guards) {
    this.shell = shell;
    this.audited = audited;
    this.guards = guards;
  }

  static String packageOf(Caller caller) {
    return caller == Caller.SHELL ? "com.android.shell" : "bindersim.audit." + caller.key();
  }

  /** Installs the apps whose signer does not matter. */
  void installStrangers() throws IOException {
    install(Caller.NO_PERMISSIONS, Set.of(), List.of());
    install(Caller.NORMAL, Set.of(Strength.NORMAL), List.of());
    install(Caller.DANGEROUS, Set.of(Strength.NORMAL, Strength.DANGEROUS), List.of());
  }

  /** Replaces the app that has an audited app's signer. */
  void installSibling(String packageName) throws IOException {
    shell.run(List.of("pm", "uninstall", packageOf(Caller.SAME_SIGNER)));
    install(
        Caller.SAME_SIGNER,
        Set.of(Strength.NORMAL, Strength.DANGEROUS, Strength.RESTRICTED),
        List.of("--cert", "signer-of:" + packageName));
  }

  private void install(Caller caller, Set<Strength> requested, List<String> options)
      throws IOException {
    Path manifest = shell.shell().device().root().resolve(caller.key() + ".xml");
    Files.writeString(manifest, manifest(packageOf(caller), permissions(requested)));
    List<String> words = new ArrayList<>(List.of("pm", "install", manifest.toString()));
    words.addAll(options);
    ShellResult result = shell.run(words);
    if (result.status() != 0) {
      throw new DeviceException("cannot install the audit's own app: " + result.output().strip());
    }
    if (requested.contains(Strength.DANGEROUS)) {
      // Not install -g, which also grants development permissions. One that no user could grant
      // stays ungranted.
      for (String permission : permissions(Set.of(Strength.DANGEROUS))) {
        shell.run(List.of("pm", "grant", packageOf(caller), permission));
      }
    }
  }

  private List<String> permissions(Set<Strength> strengths) {
    return guards.entrySet().stream()
        .filter(guard -> strengths.contains(guard.getValue().getStrength()))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private String manifest(String packageName, List<String> permissions) {
    return """
        <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="%s">
          %s<queries>%s</queries><application/>
        </manifest>
        """
        .formatted(
            packageName, elements("uses-permission", permissions), elements("package", audited));
  }

  private static String elements(String tag, List<String> names) {
    return names.stream()
        .map(name -> "<" + tag + " android:name=\"" + escaped(name) + "\"/>")
        .collect(Collectors.joining());
  }

  /** A name stays text: no markup, placeholder or resource reference. */
  private static String escaped(String name) {
    return name.chars()
        .mapToObj(
            c -> Character.isLetterOrDigit(c) ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(Collectors.joining());
  }
}
