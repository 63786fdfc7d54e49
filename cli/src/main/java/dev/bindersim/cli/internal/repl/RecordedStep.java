package dev.bindersim.cli.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.scenario.ExpectedLines;
import dev.bindersim.testkit.internal.scenario.OutputMatcher;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.ShellStreams;
import dev.bindersim.testkit.internal.shell.UsageException;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One typed line on its way into a scenario, rewritten so that it can run on another device. */
final class RecordedStep {
  private static final int MAX_OUTPUT_BYTES = 256 * 1024;
  private static final Pattern NOT_A_STEP = Pattern.compile("\\s*($|#|(help|record)(\\s|$))");

  /** Commands whose output is the host's pids, sizes and times through and through. */
  private static final Pattern NEVER_THE_SAME =
      Pattern.compile("(^|[;&|]|\\bexec)\\s*(logcat|ps|pidof)(\\s|$)");

  private final long startNanos = System.nanoTime();
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final String command;
  private volatile boolean readInput;

  /** Made before the line runs, while the pids that it names are still alive. */
  RecordedStep(ShellSession session, String line, Path scenarioFolder) {
    command = withProcessNames(session, withMovedFiles(session, line, scenarioFolder)).strip();
  }

  long startNanos() {
    return startNanos;
  }

  /** The same streams, with the output copied to this step. */
  ShellStreams observe(ShellStreams streams) {
    FilterInputStream input =
        new FilterInputStream(streams.in()) {
          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            if (count > 0) {
              readInput = true;
            }
            return count;
          }
        };
    return new ShellStreams(input, copying(streams.out()), copying(streams.err()), streams.live());
  }

  /** The scenario's lines; none if the line was about the shell and not the device. */
  List<String> lines() {
    if (NOT_A_STEP.matcher(command).lookingAt()) {
      return List.of();
    }
    String oneLine = command.replace("\\\n", "");
    if (readInput || oneLine.lines().count() > 1) {
      return List.of(
          "# Not recorded, since it "
              + (readInput ? "read standard input: " : "has several lines: ")
              + oneLine.lines().findFirst().orElse(""));
    }
    List<String> lines = new ArrayList<>(List.of("$ " + oneLine));
    if (output.size() > MAX_OUTPUT_BYTES || NEVER_THE_SAME.matcher(oneLine).find()) {
      lines.add(OutputMatcher.WILDCARD);
    } else {
      lines.addAll(ExpectedLines.forOutput(output.toString(UTF_8)));
    }
    return lines;
  }

  private OutputStream copying(OutputStream target) {
    return new FilterOutputStream(target) {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] source, int offset, int length) throws IOException {
        out.write(source, offset, length);
        if (output.size() <= MAX_OUTPUT_BYTES) {
          output.write(source, offset, length);
        }
      }
    };
  }

  /** A scenario's file names are relative to it, and not to whoever typed them. */
  private static String withMovedFiles(ShellSession session, String line, Path folder) {
    String moved = line;
    for (String name : filesRead(session, line)) {
      Optional<Path> file = session.files().locate(name);
      if (file.isPresent() && session.files().exists(name) && !name.startsWith("/")) {
        String relative = folder.relativize(file.get().normalize()).toString();
        String spellings =
            Pattern.quote(name.replace(" ", "\\ ")) + "|(['\"])" + Pattern.quote(name) + "\\1";
        moved =
            moved.replaceAll(
                "(?<=[\\s=])(?:" + spellings + ")(?=[\\s;&|]|$)",
                Matcher.quoteReplacement(Word.quote(relative.isEmpty() ? "." : relative)));
      }
    }
    return moved;
  }

  private static Set<String> filesRead(ShellSession session, String line) {
    Set<String> names = new HashSet<>();
    UserFiles collector =
        new UserFiles() {
          @Override
          public Optional<Path> locate(String name) {
            return session.files().locate(name);
          }

          @Override
          public void willRead(String name) {
            names.add(name);
          }
        };
    try {
      session.shell().commands().check(line, collector);
    } catch (UsageException e) {
      // Running the line will say so, and then it is not recorded.
    }
    return names;
  }

  private static String withProcessNames(ShellSession session, String line) {
    String named = line;
    if (line.matches("\\s*(su \\S+ )?(kill|resume) [^;&|]*")) {
      for (DeviceProcess process : session.shell().device().processes()) {
        named =
            named.replaceAll(
                "(?<= )" + process.pid() + "(?= |$)",
                Matcher.quoteReplacement(Word.quote(process.listedName())));
      }
    }
    return named;
  }
}
