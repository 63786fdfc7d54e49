package dev.bindersim.testkit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.testkit.internal.api.TestDevice;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * A simulated Android 13 device: a system server and the processes of its apps, each a real JVM.
 * Its clock is virtual, and moves only by {@link #advanceClock}. Thread-safe.
 *
 * <p>Under JUnit, {@link Bindersim} starts and closes it. Anywhere else:
 *
 * <pre>{@code
 * try (Device device = Device.start()) {
 *   App notes = device.install("notes/AndroidManifest.xml");
 *   ...
 *   device.verify();
 * }
 * }</pre>
 */
public final class Device implements AutoCloseable {
  private final TestDevice device;

  Device(String serial) {
    device = TestDevice.boot(serial);
  }

  /**
   * Boots a fresh device. All devices of a JVM share spare processes, so later ones start faster.
   *
   * @return the device, which the caller closes
   */
  public static Device start() {
    return new Device(Cluster.serial(0));
  }

  /** {@return the device's name: {@code sim-1}, and in a cluster {@code sim-2} and so on} */
  public String serial() {
    return device.running().serial();
  }

  /**
   * Installs or updates an app, with the default options.
   *
   * <p>If the test's class path has any class that a text manifest names, that class path is the
   * app's code. If it has none, the app's components are stand-ins.
   *
   * @param name a text manifest, an APK, an AAR or a JAR: a resource of the test's class path, else
   *     a file
   * @return the app
   * @throws InstallException if the package manager refuses it
   * @throws IllegalArgumentException if there is no such resource or file
   */
  @CanIgnoreReturnValue
  public App install(String name) {
    return install(name, InstallOptions.defaults());
  }

  /**
   * Installs or updates an app, as {@link #install(String)} does.
   *
   * @param name a resource of the test's class path, else a file
   * @param options how to install it
   * @return the app
   */
  @CanIgnoreReturnValue
  public App install(String name, InstallOptions options) {
    return install(device.files().require(name), name, options);
  }

  /**
   * Installs or updates an app from a file, as {@link #install(String)} does.
   *
   * @param file a text manifest, an APK, an AAR or a JAR
   * @return the app
   */
  @CanIgnoreReturnValue
  public App install(Path file) {
    return install(file, InstallOptions.defaults());
  }

  /**
   * Installs or updates an app from a file, as {@link #install(String)} does.
   *
   * @param file a text manifest, an APK, an AAR or a JAR
   * @param options how to install it
   * @return the app
   */
  @CanIgnoreReturnValue
  public App install(Path file, InstallOptions options) {
    return install(device.files().require(file), file.toString(), options);
  }

  /**
   * Installs or updates an app whose manifest is written in the test, as {@link #install(String)}
   * does.
   *
   * @param manifest the text of an {@code AndroidManifest.xml}
   * @return the app
   */
  @CanIgnoreReturnValue
  public App installXml(String manifest) {
    return installXml(manifest, InstallOptions.defaults());
  }

  /**
   * Installs or updates an app whose manifest is written in the test, as {@link #install(String)}
   * does.
   *
   * @param manifest the text of an {@code AndroidManifest.xml}
   * @param options how to install it
   * @return the app
   */
  @CanIgnoreReturnValue
  public App installXml(String manifest, InstallOptions options) {
    return install(device.files().writeManifest(manifest), "AndroidManifest.xml", options);
  }

  /**
   * Finds an app that is installed already.
   *
   * @param packageName its package
   * @return the app
   * @throws IllegalArgumentException if there is none
   */
  public App app(String packageName) {
    return new App(device, device.installer().find(packageName));
  }

  /**
   * Runs a command line in a new session of the device's shell, as {@code adb shell} would. The
   * file that a command such as {@code pm install} reads is found as by {@link #install(String)}.
   *
   * @param commandLine in the language of scenario files
   * @return its status and output, whether it succeeded or not
   * @throws IllegalArgumentException if the shell cannot understand it
   */
  @CanIgnoreReturnValue
  public ShellOutput shell(String commandLine) {
    return device.shell(commandLine);
  }

  /**
   * Moves the clock of every process. Timers fire in order, each at its own deadline. It takes no
   * real time but for the work that they do.
   *
   * @param duration how far, in whole milliseconds; not negative
   */
  public void advanceClock(Duration duration) {
    device.advanceClock(duration);
  }

  /** Ends every process and boots again. Apps, their data and what else Android stores stay. */
  public void reboot() {
    device.require(List.of("reboot"));
  }

  /** Disarms every fault that has not struck yet. */
  public void clearFaults() {
    device.require(List.of("fault", "--clear"));
  }

  /** {@return the deaths of all apps' processes, oldest first} */
  public List<Exit> exits() {
    return device.exits();
  }

  /** {@return the device's log, as {@code logcat -d} prints it} */
  public String logcat() {
    return device.logcat();
  }

  /**
   * Explains the last refusal, empty result, missing provider or death: each check that was made,
   * and what would change the outcome.
   *
   * @return text for people, whose wording may change
   */
  public String why() {
    return device.shell("why").text();
  }

  /** Records every call, start and death from now on, for {@link #writeTrace}. */
  public void startTracing() {
    device.require(List.of("trace", "--on"));
  }

  /**
   * Writes what has happened since {@link #startTracing}.
   *
   * @param file ends in {@code .html} for a sequence diagram, or in {@code .json} for Perfetto
   * @throws BindersimException if tracing has not been started, or the file cannot be written
   */
  public void writeTrace(Path file) {
    device.require(List.of("trace", file.toAbsolutePath().toString()));
  }

  /**
   * Limits how long one step may take before it fails, saying what each process waits for.
   *
   * @param limit in real time; 60 seconds unless set
   */
  public void setTimeout(Duration limit) {
    device.setTimeout(limit);
  }

  /**
   * Checks the crashes since the last check. Under {@link Bindersim} this follows every test.
   *
   * @throws AssertionError if an app crashed unexpectedly, or did not after {@link App#expectCrash}
   */
  public void verify() {
    device.crashes().verify();
  }

  /** Ends every process and deletes the device's files. Closing it again does nothing. */
  @Override
  public void close() {
    device.close();
  }

  @Override
  public String toString() {
    return serial();
  }

  TestDevice internal() {
    return device;
  }

  private App install(Path file, String shownName, InstallOptions options) {
    return new App(
        device, device.installer().install(file, shownName, options.words, options.testClassPath));
  }
}
