package dev.bindersim.cli.internal.cluster;

import dev.bindersim.cli.internal.adb.AdbEndpoint;
import dev.bindersim.cli.internal.remote.ShellHost;
import dev.bindersim.cli.internal.remote.Threads;
import dev.bindersim.cli.internal.repl.Recorder;
import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.DeviceShell;
import dev.bindersim.testkit.internal.shell.LineResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.ShellStreams;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.zygote.Zygote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A place in the cluster: a serial, a folder and an adb port, which outlast the device that runs in
 * it. The {@link BackgroundCluster} starts and stops it, one operation at a time.
 */
final class ClusterDevice implements ShellHost {
  private final String serial;
  private final ClusterFiles files;
  private final Recorder recorder = new Recorder();
  private volatile @Nullable DeviceShell shell;
  private volatile @Nullable AdbEndpoint adb;
  private volatile boolean booting = true;

  ClusterDevice(String serial, ClusterFiles files) {
    this.serial = serial;
    this.files = files;
  }

  /** Starts a device here, in place of a dead one if there is one. */
  void boot(Zygote zygote, Duration timeout) throws IOException {
    booting = true;
    try {
      halt();
      DeviceOptions options =
          DeviceOptions.defaults()
              .withSerial(serial)
              .withRoot(files.deviceRoot(serial))
              .withRealClock()
              .withTracing(true)
              .withTimeout(timeout);
      RunningDevice device = RunningDevice.boot(zygote, options);
      try {
        shell = new DeviceShell(device, StandardCommands.table().with(recorder.command()));
      } catch (DeviceException e) {
        device.close();
        throw e;
      }
      Threads.start(serial + "-watch", () -> logCrash(device));
    } finally {
      booting = false;
    }
  }

  /** Turns adb on, at the port of the last time if that is free. */
  void openAdb(Path keyFile) throws IOException {
    if (adb == null) {
      AdbEndpoint endpoint =
          AdbEndpoint.open(
              this,
              keyFile,
              lastAdbPort(),
              problem -> ClusterLog.write(serial + " adb: " + problem));
      adb = endpoint;
      Files.writeString(files.adbPort(serial), endpoint.port() + "\n");
    }
  }

  void stop() throws IOException {
    try {
      AdbEndpoint endpoint = adb;
      if (endpoint != null) {
        endpoint.close();
      }
    } finally {
      halt();
    }
  }

  /** Whether it runs, or is rebooting. */
  boolean isRunning() {
    DeviceShell current = shell;
    return current != null && (current.isRebooting() || current.device().isAlive());
  }

  /** Its line of {@code bindersim devices}. */
  String describe() {
    DeviceShell current = shell;
    String state = isRunning() ? "device" : "dead";
    if (booting || (current != null && current.isRebooting())) {
      state = "booting";
    }
    AdbEndpoint endpoint = adb;
    return serial + " " + state + (endpoint == null ? "" : " 127.0.0.1:" + endpoint.port());
  }

  @Override
  public String serial() {
    return serial;
  }

  @Override
  public Path root() throws IOException {
    return files.deviceRoot(serial).toRealPath();
  }

  @Override
  public Path historyFile() {
    return files.history();
  }

  @Override
  public ShellSession open(UserFiles userFiles, int uid) {
    DeviceShell current = shell;
    if (current != null && isRunning()) {
      return current.open(userFiles, uid);
    }
    if (booting) {
      throw new DeviceException("the device is still booting");
    }
    String cause = current == null ? "it did not boot" : current.device().failure();
    throw new DeviceException("the device is dead, and 'bindersim up' starts it again: " + cause);
  }

  @Override
  public LineResult run(ShellSession session, String line, ShellStreams streams)
      throws IOException, InterruptedException {
    return recorder.run(session, line, streams);
  }

  @Override
  public void endRecordingOf(ShellSession session) {
    recorder.endRecordingOf(session);
  }

  private void halt() {
    DeviceShell current = shell;
    if (current != null) {
      current.close();
      current.device().close();
    }
  }

  private int lastAdbPort() {
    try {
      int port = Integer.parseInt(Files.readString(files.adbPort(serial)).strip());
      return port > 0 && port <= 0xFFFF ? port : 0;
    } catch (IOException | NumberFormatException e) {
      return 0;
    }
  }

  private void logCrash(RunningDevice device) {
    try {
      String cause = device.awaitCrash();
      if (cause != null) {
        ClusterLog.write(serial + " died: " + cause);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
