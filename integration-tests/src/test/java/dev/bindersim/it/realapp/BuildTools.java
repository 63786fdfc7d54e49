package dev.bindersim.it.realapp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Android's own tools, which are the reference for what an APK holds. */
final class BuildTools {
  /** An element of a compiled manifest. Only values that aapt2 prints literally are kept. */
  record Element(String name, Map<String, String> attributes) {}

  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s*A: \\S+/android:(\\w+)\\(0x\\w+\\)=(?:\"(.*)\" \\(Raw: .*|([^@?].*))");

  private BuildTools() {}

  static Path apk(String name) {
    return Path.of(requireNonNull(System.getProperty("real.apks"), "real.apks"), name);
  }

  static List<Element> manifest(Path apk) {
    List<Element> elements = new ArrayList<>();
    for (String line :
        run("aapt2", "dump", "xmltree", "--file", "AndroidManifest.xml", apk).lines().toList()) {
      Matcher attribute = ATTRIBUTE.matcher(line);
      if (line.strip().startsWith("E: ")) {
        elements.add(new Element(line.strip().split(" ", 3)[1], new HashMap<>()));
      } else if (attribute.matches()) {
        elements
            .get(elements.size() - 1)
            .attributes()
            .put(attribute.group(1), attribute.group(attribute.group(2) == null ? 3 : 2));
      }
    }
    return elements;
  }

  static List<String> signerDigests(Path apk) {
    return matches(
        "Signer .* certificate SHA-256 digest: (\\w+)",
        run(
            "apksigner",
            "verify",
            "--print-certs",
            "--min-sdk-version",
            "33",
            "--max-sdk-version",
            "33",
            apk));
  }

  /** Returns the first group of each match. */
  static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @CanIgnoreReturnValue
  static String run(Object... words) {
    try {
      Process tool =
          new ProcessBuilder(Stream.of(words).map(Object::toString).toList())
              .redirectErrorStream(true)
              .start();
      String output = new String(tool.getInputStream().readAllBytes(), UTF_8);
      assertThat(tool.waitFor()).as(output).isZero();
      return output;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
