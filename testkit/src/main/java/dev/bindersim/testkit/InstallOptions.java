package dev.bindersim.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The options of an install: what Gradle would supply to a source manifest, and what {@code pm
 * install} takes. Immutable.
 *
 * <pre>{@code
 * device.install("AndroidManifest.xml", InstallOptions.defaults().withPackageName("com.example.a"));
 * }</pre>
 */
public final class InstallOptions {
  private static final InstallOptions DEFAULTS = new InstallOptions(List.of(), false);

  final List<String> words;
  final boolean testClassPath;

  private InstallOptions(List<String> words, boolean testClassPath) {
    this.words = words;
    this.testClassPath = testClassPath;
  }

  /** {@return the options that {@link Device#install(String)} uses} */
  public static InstallOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Names the package, as Gradle's {@code applicationId} does. Relative class names start from it
   * too, as from Gradle's {@code namespace}.
   *
   * @param packageName also the value of <code>${applicationId}</code>
   * @return the changed options
   */
  public InstallOptions withPackageName(String packageName) {
    return withFlags("--package", packageName);
  }

  /**
   * Sets the target SDK. A text manifest that names none targets 33.
   *
   * @param level an API level
   * @return the changed options
   */
  public InstallOptions withTargetSdk(int level) {
    return withFlags("--target-sdk", Integer.toString(level));
  }

  /**
   * Adds a manifest placeholder.
   *
   * @param key what stands between <code>${</code> and <code>}</code>
   * @param value what takes its place
   * @return the changed options
   */
  public InstallOptions withPlaceholder(String key, String value) {
    return withFlags("--placeholder", key + "=" + value);
  }

  /**
   * Signs an unsigned input. By default each package has a signer of its own.
   *
   * @param name any name, shared by the apps of one signer; {@code platform} is the platform's
   * @return the changed options
   */
  public InstallOptions withCertificate(String name) {
    return withFlags("--cert", name);
  }

  /**
   * Adds code. The manifest's classes are then no longer looked for on the test's class path.
   *
   * @param code a JAR, an AAR or a class folder
   * @return the changed options
   */
  public InstallOptions withCode(Path code) {
    return withFlags("--code", code.toAbsolutePath().toString());
  }

  /**
   * Lets the app load from the test's class path what its own code lacks, such as the libraries
   * that an AAR depends on.
   *
   * @return the changed options
   */
  public InstallOptions withTestClassPath() {
    return new InstallOptions(words, true);
  }

  /**
   * Adds resources. By default a text manifest has the {@code res} folder beside it, if any.
   *
   * @param folder a source {@code res} folder
   * @return the changed options
   */
  public InstallOptions withResources(Path folder) {
    return withFlags("--res", folder.toAbsolutePath().toString());
  }

  /** {@return these options, with every runtime permission that the app requests granted} */
  public InstallOptions withPermissionsGranted() {
    return withFlags("-g");
  }

  /** {@return these options, with a stand-in in the place of every component} */
  public InstallOptions withStandIns() {
    return withFlags("--stand-in");
  }

  /**
   * Puts a stand-in in the place of one component, or of the {@code Application}.
   *
   * @param className as in the manifest, such as {@code .MainActivity}
   * @return the changed options
   */
  public InstallOptions withStandIn(String className) {
    return withFlags("--stand-in=" + className);
  }

  /**
   * Adds any other options of {@code pm install}.
   *
   * @param flags one word each, such as {@code "-d", "--partition", "priv-app"}
   * @return the changed options
   */
  public InstallOptions withFlags(String... flags) {
    return new InstallOptions(
        Stream.concat(words.stream(), List.of(flags).stream()).toList(), testClassPath);
  }
}
