package dev.bindersim.testkit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.testkit.internal.api.LambdaCall;
import dev.bindersim.testkit.internal.api.ProcessAddress;
import dev.bindersim.testkit.internal.api.TestDevice;
import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.lambda.LambdaRunner.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * An installed app, and one of its processes: the main one, in user 0, unless {@link #inProcess} or
 * {@link #inUser} chose another. It stays valid across deaths, updates and reboots. Thread-safe.
 */
public final class App {
  private static final AtomicLong LAST_HELD = new AtomicLong();

  private final TestDevice device;
  private final ProcessAddress process;

  App(TestDevice device, ProcessAddress process) {
    this.device = device;
    this.process = process;
  }

  /** {@return the package's name} */
  public String packageName() {
    return process.packageName();
  }

  /** {@return the process's name, such as {@code com.example.notes:sync}} */
  public String processName() {
    return process.name();
  }

  /** {@return the app's uid, which includes its user} */
  public int uid() {
    return process.uid();
  }

  /**
   * Chooses another of the app's processes.
   *
   * @param name as in {@code android:process}, such as {@code :sync}
   * @return the app in that process
   */
  public App inProcess(String name) {
    return new App(device, process.named(name));
  }

  /**
   * Chooses another user.
   *
   * @param userId as printed by {@code pm create-user}
   * @return the app in that user
   */
  public App inUser(int userId) {
    return new App(device, process.inUser(userId));
  }

  /**
   * Runs a lambda in the process, which is started if need be, and returns a copy of its result.
   *
   * <p>What the lambda throws is thrown here, with the remote stack trace, and the process lives
   * on. The JDK's exceptions, checked ones too, and failed assertions come as themselves; any other
   * comes as an {@link AppException}.
   *
   * @param <T> a {@link java.io.Serializable} type that is not one of Android's
   * @param function the code to run as the app
   * @return a copy of its result
   * @throws ProcessDiedException if the process is dead once the device has settled
   * @throws BindersimException if the lambda or its result cannot travel, or it times out
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The lambda returned a T, null or not.
  public <T extends @Nullable Object> T call(AppFunction<T> function) {
    return (T) LambdaCall.start(device, process, Operation.CALL, "", function).finish();
  }

  /**
   * Runs a lambda that has no result, as {@link #call} does.
   *
   * @param action the code to run as the app
   */
  public void run(AppAction action) {
    LambdaCall.start(device, process, Operation.RUN, "", action).finish();
  }

  /**
   * Runs a lambda as {@link #call} does, but leaves its result in the process.
   *
   * @param <T> any type: a cursor, a provider client, an observer
   * @param function makes the object, which must not be null
   * @return a handle for later lambdas; the object is held even if the handle is dropped
   */
  @CanIgnoreReturnValue
  public <T> Held<T> hold(AppFunction<T> function) {
    String name = "held object " + LAST_HELD.incrementAndGet() + " of " + process.listedName();
    LambdaCall call = LambdaCall.start(device, process, Operation.HOLD, name, function);
    call.finish();
    return new Held<>(name, () -> call.release(name));
  }

  /**
   * Starts a lambda, and returns once it has finished or waits for something that only the test can
   * bring about: the end of a {@link Fault#hang}, or a time on the device's clock.
   *
   * @param <T> as for {@link #call}
   * @param function the code to run as the app
   * @return the call, to join later
   */
  public <T extends @Nullable Object> BackgroundCall<T> callInBackground(AppFunction<T> function) {
    LambdaCall call = LambdaCall.start(device, process, Operation.CALL, "", function);
    device.settle();
    return new BackgroundCall<>(call);
  }

  /**
   * Starts the process unless it runs. That creates its {@code Application} and its providers.
   *
   * @throws ProcessDiedException if it dies while starting
   */
  public void start() {
    LambdaCall.startProcess(device, process);
  }

  /** {@return whether the process is alive} */
  public boolean isRunning() {
    return device.find(process).isPresent();
  }

  /**
   * {@return the process's real pid on the host}
   *
   * @throws IllegalStateException if it is not running
   */
  public int pid() {
    return running().pid();
  }

  /**
   * Sends the process SIGKILL.
   *
   * @throws IllegalStateException if it is not running
   */
  public void kill() {
    device.require(List.of("kill", "-9", Integer.toString(pid())));
  }

  /** Force-stops the package, with all its processes, as Settings does. */
  public void forceStop() {
    onPackage("am", "force-stop");
  }

  /** Stops the package and deletes its data, as {@code pm clear} does. */
  public void clearData() {
    onPackage("pm", "clear");
  }

  /** Removes the package from the device, for all users. */
  public void uninstall() {
    device.require(List.of("pm", "uninstall", packageName()));
  }

  /**
   * Grants a runtime permission.
   *
   * @param permission one that the app requests
   */
  public void grant(String permission) {
    onPackage("pm", "grant", permission);
  }

  /**
   * Revokes a runtime permission. As on Android, that kills the app if it had the permission.
   *
   * @param permission one that the app requests
   */
  public void revoke(String permission) {
    onPackage("pm", "revoke", permission);
  }

  /**
   * Arms a fault, for the running process or its next starts.
   *
   * @param fault what goes wrong, and where
   */
  public void arm(Fault fault) {
    List<String> words = new ArrayList<>(List.of("fault", process.name() + "@" + process.userId()));
    words.addAll(fault.words());
    device.require(words);
  }

  /**
   * Lets go of the threads that a {@link Fault#hang} holds in this process.
   *
   * @throws IllegalStateException if it is not running
   */
  public void resume() {
    device.require(List.of("resume", Integer.toString(pid())));
  }

  /**
   * Declares that the process crashes in this test, once or more. Its crashes then do not fail the
   * test, and the lack of one does. Crashes that a {@link Fault} or {@code am crash} injects into
   * the process need no declaration.
   */
  public void expectCrash() {
    device.crashes().expect(process);
  }

  /** {@return the deaths of this process, oldest first} */
  public List<Exit> exits() {
    return device.exits().stream().filter(process::diedIn).toList();
  }

  /**
   * {@return the latest death of this process}
   *
   * @throws AssertionError if it has not died
   */
  public Exit lastExit() {
    List<Exit> exits = exits();
    if (exits.isEmpty()) {
      throw new AssertionError(
          this + " has not died: it " + (isRunning() ? "is running" : "has not been started"));
    }
    return exits.get(exits.size() - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof App app && device.equals(app.device) && process.equals(app.process);
  }

  @Override
  public int hashCode() {
    return process.hashCode();
  }

  /** {@return the process as the shell names it: with {@code @N} in a user other than 0} */
  @Override
  public String toString() {
    return process.listedName();
  }

  private DeviceProcess running() {
    return device
        .find(process)
        .orElseThrow(() -> new IllegalStateException(this + " is not running"));
  }

  private void onPackage(String service, String command, String... arguments) {
    List<String> words =
        new ArrayList<>(
            List.of(service, command, "--user", Integer.toString(process.userId()), packageName()));
    words.addAll(List.of(arguments));
    device.require(words);
  }
}
