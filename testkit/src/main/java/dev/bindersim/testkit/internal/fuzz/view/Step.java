package dev.bindersim.testkit.internal.fuzz.view;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.Observed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A line that has run, with what happened meanwhile.
 *
 * @param call the line in parts, if it is a {@code content} command
 * @param before the app processes that were alive when it began
 * @param facts what app processes reported
 */
public record Step(
    Command command,
    @Nullable ContentCall call,
    String output,
    int status,
    long startNanos,
    List<DeviceProcess> before,
    List<Observed> facts) {

  /** Whether it finished with an answer: no exception, no death, no null. */
  public boolean succeeded() {
    return status == 0
        && !command.background()
        && !output.startsWith("Result: null")
        && !output.startsWith("Error while accessing provider");
  }

  /** Whether a write was acknowledged. */
  public boolean wrote() {
    return succeeded() && call != null && call.writes() && !output.startsWith("Result: 0");
  }

  public long deaths() {
    return before.stream().filter(process -> !process.alive()).count();
  }

  /** The process of that name, if it was running when the step began. */
  public Optional<DeviceProcess> running(String name) {
    return before.stream().filter(process -> process.listedName().equals(name)).findFirst();
  }

  public List<Observed> facts(String kind) {
    return facts.stream().filter(fact -> fact.kind().equals(kind)).toList();
  }

  /** The SQL that ran on an app's own tables, less the changes that were rolled back. */
  public List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    for (Observed fact : facts) {
      if (fact.kind().equals("statement")) {
        statements.add(Statement.of(fact));
      } else if (fact.kind().equals("rollback")) {
        statements.removeIf(statement -> !statement.changed().isEmpty());
      }
    }
    return statements;
  }
}
