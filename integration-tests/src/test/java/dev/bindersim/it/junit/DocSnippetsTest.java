package dev.bindersim.it.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual shows only code that the example project builds. */
class DocSnippetsTest {
  private static final Path MANUAL = Path.of("../docs/junit.md");
  private static final Path EXAMPLE = Path.of("../examples/notes-app");
  private static final Pattern SNIPPET =
      Pattern.compile("```(?:java|xml|properties)\n(.*?)```", Pattern.DOTALL);

  @Test
  void everySnippetIsInTheExample() throws IOException {
    StringBuilder example = new StringBuilder(Files.readString(EXAMPLE.resolve("pom.xml")));
    try (Stream<Path> sources = Files.walk(EXAMPLE.resolve("src"))) {
      for (Path file : sources.filter(Files::isRegularFile).toList()) {
        example.append(Files.readString(file));
      }
    }
    String built = unindented(example.toString());

    List<String> snippets =
        SNIPPET.matcher(Files.readString(MANUAL)).results().map(match -> match.group(1)).toList();

    assertThat(snippets).isNotEmpty().allMatch(snippet -> built.contains(unindented(snippet)));
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
  }
}
