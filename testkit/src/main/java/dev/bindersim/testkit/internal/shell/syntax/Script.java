package dev.bindersim.testkit.internal.shell.syntax;

import java.util.List;

/** A parsed command line: the subset of {@code sh} that people and adb type at a device. */
public record Script(List<Statement> statements) {
  /** Pipelines joined by {@code &&} and {@code ||}, ended by {@code ;}, {@code &} or a new line. */
  public record Statement(List<Pipeline> pipelines, boolean background) {}

  /**
   * Commands joined by {@code |}, and what the previous pipeline's status must be for it to run.
   */
  public record Pipeline(Condition condition, List<Command> commands) {}

  /** One command's words, not yet expanded. */
  public record Command(List<Word> words, List<Redirect> redirects) {}

  /** A change to one of a command's three streams. */
  public record Redirect(int descriptor, Direction direction, Word target) {}

  /** When a pipeline runs. */
  public enum Condition {
    ALWAYS,
    ON_SUCCESS,
    ON_FAILURE
  }

  /** The operators {@code <}, {@code >}, {@code >>} and {@code >&}. */
  public enum Direction {
    READ,
    WRITE,
    APPEND,
    DUPLICATE
  }

  /** Every command of the line, in the order written. */
  public List<Command> commands() {
    return statements.stream()
        .flatMap(statement -> statement.pipelines().stream())
        .flatMap(pipeline -> pipeline.commands().stream())
        .toList();
  }
}
