package dev.bindersim.testkit.internal.fuzz.view;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.util.ArrayList;
import java.util.List;

/** What live processes hold under the names given with {@code --hold}, oldest first. */
public final class Holds {
  private final RunningDevice device;
  private final List<Hold> holds = new ArrayList<>();

  /**
   * One held thing.
   *
   * @param verb what made it, such as {@code acquire} or {@code content}
   * @param line the command that did
   */
  public record Hold(DeviceProcess process, String name, String verb, Command line) {
    public String closingLine() {
      return Word.join(List.of("as", process.listedName(), "close", name));
    }
  }

  public Holds(RunningDevice device) {
    this.device = device;
  }

  public void follow(Step step) {
    Command command = step.command();
    String name = command.option("--hold");
    if (command.does("close") && command.verb().size() > 1) {
      holds.removeIf(
          hold ->
              hold.process().listedName().equals(command.process())
                  && hold.name().equals(command.verb().get(1)));
    } else if (!name.isEmpty()
        && (step.succeeded() || command.background())
        && !step.output().startsWith("Result: false")) {
      device.processes().stream()
          .filter(process -> process.listedName().equals(command.process()))
          .forEach(process -> holds.add(new Hold(process, name, command.verb().get(0), command)));
    }
  }

  public List<Hold> all() {
    holds.removeIf(hold -> !hold.process().alive());
    return List.copyOf(holds);
  }
}
