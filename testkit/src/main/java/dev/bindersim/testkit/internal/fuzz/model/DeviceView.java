package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.device.ArmedFault;
import dev.bindersim.testkit.internal.device.ExitEntry;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that the model sees of a device, besides the lines that were run and their output. */
interface DeviceView {
  boolean hasVirtualClock();

  long uptimeMillis();

  /** The pids of live app processes, by name; a name that several have is left out. */
  Map<String, Integer> processes();

  /** Every death so far, oldest first. */
  List<ExitEntry> exits();

  List<ArmedFault> armedFaults();

  /** The lines of a listing of the system server's, such as {@code refs}. */
  List<String> list(String... command);

  /** The text of a file that was handed to a command, if it is small and is text. */
  Optional<String> read(String fileName);
}
