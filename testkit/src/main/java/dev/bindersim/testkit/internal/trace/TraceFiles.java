package dev.bindersim.testkit.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Writes a timeline in the format that the file's name asks for. */
public final class TraceFiles {
  private TraceFiles() {}

  /** Whether a file of this name can be written; if not, {@link #complaint} says why. */
  public static boolean hasKnownEnding(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(html?|json)");
  }

  public static String complaint(String name) {
    return "the name of a trace ends in .html, or in .json for Perfetto, unlike '" + name + "'";
  }

  public static void write(Timeline timeline, Path file) throws IOException {
    StringWriter text = new StringWriter();
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      TraceEventJson.write(timeline, text);
    } else {
      TracePage.write(timeline, text);
    }
    Files.write(file, text.toString().getBytes(UTF_8));
  }
}
