package dev.bindersim.testkit.internal.fuzz.check;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.device.Role;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.fuzz.view.Apps;
import dev.bindersim.testkit.internal.fuzz.view.Holds;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What the checks of one session share.
 *
 * @param aside runs a line of a check's own, which the other checks do not judge
 */
record Scene(
    RunningDevice device,
    Apps apps,
    Holds holds,
    Function<String, Step> aside,
    Consumer<Finding> findings) {

  Step run(String line) {
    return aside.apply(line);
  }

  void report(Finding finding) {
    findings.accept(finding);
  }

  /** While one is armed, a check's own call could set it off, and would prove nothing. */
  boolean faultsArmed() {
    return !device.faults().armed().isEmpty();
  }

  List<DeviceProcess> appProcesses() {
    return device.processes().stream().filter(process -> process.role() == Role.APP).toList();
  }

  /** Asks a process one of the questions of the app host's {@code Probes}. */
  List<List<String>> probe(DeviceProcess process, String question) {
    PendingCommand command = ask(process, question);
    device.awaitResult(command);
    return answerOf(command);
  }

  /** The same, without waiting. */
  PendingCommand ask(DeviceProcess process, String question) {
    return device.send(process, List.of("probe", question), 0, new byte[0]);
  }

  static List<List<String>> answerOf(PendingCommand probe) {
    return probe.text().lines().map(line -> List.of(line.split("\t", -1))).toList();
  }
}
