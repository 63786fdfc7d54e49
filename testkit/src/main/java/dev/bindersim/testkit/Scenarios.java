package dev.bindersim.testkit;

import dev.bindersim.testkit.internal.api.ScenarioTests;
import dev.bindersim.testkit.internal.api.TestFiles;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs scenario files as JUnit's dynamic tests, each on a fresh device. A test fails with the line
 * and the difference of every step that does not match.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; scenarios() {
 *   return Scenarios.in("scenarios");
 * }
 * </pre>
 */
public final class Scenarios {
  private Scenarios() {}

  /**
   * Makes a test of a {@code .sim} file, or of each one anywhere under a folder.
   *
   * @param name a resource of the test's class path, else a file or folder
   * @return the tests, sorted by file
   * @throws IllegalArgumentException if there is no scenario by that name
   */
  public static Stream<DynamicTest> in(String name) {
    return in(TestFiles.current().require(name));
  }

  /**
   * Makes a test of a {@code .sim} file, or of each one anywhere under a folder.
   *
   * @param path a file or folder
   * @return the tests, sorted by file
   * @throws IllegalArgumentException if there is no scenario there
   */
  public static Stream<DynamicTest> in(Path path) {
    Path found = TestFiles.current().require(path);
    return ScenarioTests.find(found).stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    String.valueOf(
                        file.equals(found) ? file.getFileName() : found.relativize(file)),
                    file.toUri(),
                    () -> ScenarioTests.run(file)));
  }
}
