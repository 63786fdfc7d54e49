package dev.bindersim.testkit.internal.shell;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.files.DeviceFiles;
import java.io.IOException;

/**
 * A device's shell: its commands and its background jobs, which all of its sessions share.
 * Thread-safe.
 *
 * <pre>{@code
 * ShellSession session = new DeviceShell(device, StandardCommands.table()).open(UserFiles.in(folder));
 * ShellResult result = session.run("pm install notes.xml");
 * }</pre>
 */
public final class DeviceShell implements AutoCloseable {
  private final RunningDevice device;
  private final CommandTable commands;
  private final Jobs jobs;
  private final Object rebootLock = new Object();
  private volatile boolean rebooting;

  /** A shell on {@code device}, which stays the caller's to close. */
  public DeviceShell(RunningDevice device, CommandTable commands) {
    this.device = device;
    this.commands = commands;
    this.jobs = new Jobs();
    try {
      DeviceFiles.prepare(device.root());
    } catch (IOException e) {
      throw new DeviceException("cannot write to " + device.root() + ": " + IoProblems.describe(e));
    }
  }

  /** A new session as the shell user, whose file names mean {@code files}. */
  public ShellSession open(UserFiles files) {
    return open(files, Uids.SHELL);
  }

  /** A new session as root, system or shell. */
  public ShellSession open(UserFiles files, int uid) {
    return new ShellSession(this, files, uid);
  }

  public RunningDevice device() {
    return device;
  }

  public CommandTable commands() {
    return commands;
  }

  /** Reboots the device; two sessions that ask at once take turns. */
  public void reboot() {
    synchronized (rebootLock) {
      rebooting = true;
      try {
        device.reboot();
      } finally {
        rebooting = false;
      }
    }
  }

  /** Whether the device is down only because it is on its way up again. */
  public boolean isRebooting() {
    return rebooting;
  }

  Jobs jobs() {
    return jobs;
  }

  /** Abandons the background jobs. */
  @Override
  public void close() {
    jobs.abandon();
  }
}
