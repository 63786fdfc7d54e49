package dev.bindersim.it.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.testkit.internal.scenario.OutputMatcher;
import dev.bindersim.testkit.internal.scenario.Scenario;
import dev.bindersim.testkit.internal.scenario.ScenarioParser;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.SoftAssertions;

/**
 * A session at the host's own shell, written as a scenario is, with {@code bindersim} installed.
 */
final class HostSession {
  private static final String END_OF_STEP = "--- end of step ---";

  private final Workspace workspace;
  private final Scenario transcript;

  HostSession(Workspace workspace, String transcript) {
    this.workspace = workspace;
    this.transcript = ScenarioParser.parse("session", workspace.resolve(""), transcript);
  }

  /** The shell that runs every step, started by way of {@code wrapper}. */
  ProcessBuilder shell(String... wrapper) throws IOException {
    workspace.install("installed");
    StringBuilder script = new StringBuilder("exec 2>&1\n");
    for (Scenario.Step step : transcript.steps()) {
      script.append(step.command()).append("\necho '" + END_OF_STEP + "'\n");
    }
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.addAll(List.of("sh", workspace.write("session.sh", script.toString()).toString()));
    ProcessBuilder builder = workspace.process(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .put(
            "PATH",
            workspace.resolve("installed/bin") + File.pathSeparator + System.getenv("PATH"));
    return builder;
  }

  /** Runs the shell, and reports every step that differs. */
  void check(ProcessBuilder shell) throws IOException, InterruptedException {
    String whole = workspace.run(shell, "").output();
    String[] outputs = whole.split(END_OF_STEP, -1);
    assertThat(outputs).as(whole).hasSize(transcript.steps().size() + 1);
    SoftAssertions steps = new SoftAssertions();
    for (int i = 0; i < transcript.steps().size(); i++) {
      Scenario.Step step = transcript.steps().get(i);
      steps
          .assertThat(OutputMatcher.matches(step.expected(), OutputMatcher.linesOf(outputs[i])))
          .withFailMessage("$ %s%s", step.command(), outputs[i])
          .isTrue();
    }
    steps.assertAll();
  }
}
