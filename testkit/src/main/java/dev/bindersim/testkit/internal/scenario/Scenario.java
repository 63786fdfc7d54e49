package dev.bindersim.testkit.internal.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A parsed {@code .sim} file.
 *
 * @param name what messages call it: the path as the user gave it
 * @param folder where file names that are not inline are looked up
 * @param inlineFiles contents by name, in the order written
 */
public record Scenario(
    String name,
    Path folder,
    SourceText source,
    List<Step> steps,
    Map<String, String> inlineFiles) {

  /**
   * A command and its expected output. Lines count from 1.
   *
   * @param lastLine where the command ends, which is after {@code line} if it is continued
   * @param comments the comment lines that lead up to it
   */
  public record Step(
      int line, int lastLine, String command, List<String> comments, List<Expectation> expected) {}

  /** One expected line, or with {@code forbidden} a {@code ! TEXT} line. */
  public record Expectation(int line, String pattern, boolean forbidden) {}
}
