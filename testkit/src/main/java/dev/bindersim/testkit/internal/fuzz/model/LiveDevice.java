package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.device.ArmedFault;
import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.ExitEntry;
import dev.bindersim.testkit.internal.device.Role;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A view of a running device. Only {@link #list} costs a message to one of its processes. */
final class LiveDevice implements DeviceView {
  private static final long MAX_MANIFEST_BYTES = 1 << 20;

  private final RunningDevice device;
  private final UserFiles files;

  LiveDevice(ShellSession session) {
    this.device = session.shell().device();
    this.files = session.files();
  }

  @Override
  public boolean hasVirtualClock() {
    return device.options().virtualClock();
  }

  @Override
  public long uptimeMillis() {
    return device.uptimeMillis();
  }

  @Override
  public Map<String, Integer> processes() {
    Map<String, Integer> pids = new HashMap<>();
    Set<String> repeated = new HashSet<>();
    for (DeviceProcess process : device.processes()) {
      if (process.role() == Role.APP
          && process.alive()
          && pids.put(process.listedName(), process.pid()) != null) {
        repeated.add(process.listedName());
      }
    }
    pids.keySet().removeAll(repeated);
    return pids;
  }

  @Override
  public List<ExitEntry> exits() {
    return device.exits();
  }

  @Override
  public List<ArmedFault> armedFaults() {
    return device.faults().armed();
  }

  @Override
  public List<String> list(String... command) {
    return device.run(device.systemServer(), List.of(command), Uids.SHELL).text().lines().toList();
  }

  @Override
  public Optional<String> read(String fileName) {
    Optional<Path> file = files.locate(fileName).filter(Files::isRegularFile);
    try {
      return file.isEmpty() || Files.size(file.get()) > MAX_MANIFEST_BYTES
          ? Optional.empty()
          : Optional.of(Files.readString(file.get()));
    } catch (IOException notText) {
      return Optional.empty();
    }
  }
}
