package dev.bindersim.testkit.internal.shell.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The small tools at the far end of a pipe. */
final class TextFilters {
  private TextFilters() {}

  static List<ShellCommand> all() {
    return List.of(
        GrepCommand.command(),
        ShellCommand.of("head [-n N] [PATH]...", "Prints the first lines.", TextFilters::head),
        ShellCommand.of("tail [-n N] [PATH]...", "Prints the last lines.", TextFilters::tail),
        ShellCommand.of("sort [-r] [-u] [PATH]...", "Sorts lines as strings.", TextFilters::sort),
        ShellCommand.of(
            "wc [-l] [-w] [-c] [PATH]...", "Counts lines, words and bytes.", TextFilters::count));
  }

  static BufferedReader lines(InputStream input) {
    return new BufferedReader(new InputStreamReader(input, UTF_8));
  }

  private static Action head(Invocation invocation) {
    Options options = withLineCount(invocation);
    int count = lineCount(options);
    return call ->
        Sources.forEach(
            call,
            "head",
            options.operands(),
            (name, input) -> {
              BufferedReader reader = lines(input);
              String line;
              for (int i = 0; i < count && (line = reader.readLine()) != null; i++) {
                call.print(line);
              }
            });
  }

  private static Action tail(Invocation invocation) {
    Options options = withLineCount(invocation);
    int count = lineCount(options);
    boolean fromStart = options.value("-n").orElse("").startsWith("+");
    return call ->
        Sources.forEach(
            call,
            "tail",
            options.operands(),
            (name, input) -> {
              Deque<String> kept = new ArrayDeque<>();
              BufferedReader reader = lines(input);
              int number = 0;
              for (String line; (line = reader.readLine()) != null; ) {
                kept.add(line);
                if (fromStart ? ++number < count : kept.size() > count) {
                  kept.remove();
                }
              }
              for (String line : kept) {
                call.print(line);
              }
            });
  }

  private static Action sort(Invocation invocation) {
    Options options = invocation.options("-r -u", "");
    return call -> {
      List<String> all = new ArrayList<>();
      int status =
          Sources.forEach(
              call,
              "sort",
              options.operands(),
              (name, input) -> {
                BufferedReader reader = lines(input);
                for (String line; (line = reader.readLine()) != null; ) {
                  all.add(line);
                }
              });
      all.sort(options.has("-r") ? Collections.reverseOrder() : null);
      for (String line : options.has("-u") ? all.stream().distinct().toList() : all) {
        call.print(line);
      }
      return status;
    };
  }

  private static Action count(Invocation invocation) {
    Options options = invocation.options("-l -w -c", "");
    List<String> columns = List.of("-l", "-w", "-c");
    boolean everything = columns.stream().noneMatch(options::has);
    return call ->
        Sources.forEach(
            call,
            "wc",
            options.operands(),
            (name, input) -> {
              long[] counts = linesWordsAndBytes(input);
              List<String> fields = new ArrayList<>();
              for (int i = 0; i < counts.length; i++) {
                if (everything || options.has(columns.get(i))) {
                  fields.add(Long.toString(counts[i]));
                }
              }
              call.print(String.join(" ", fields) + (name.equals("-") ? "" : " " + name));
            });
  }

  private static long[] linesWordsAndBytes(InputStream source) throws IOException {
    InputStream input = new BufferedInputStream(source);
    long lines = 0;
    long words = 0;
    long bytes = 0;
    boolean inWord = false;
    for (int next; (next = input.read()) >= 0; bytes++) {
      boolean blank = next <= ' ' && Character.isWhitespace(next);
      lines += next == '\n' ? 1 : 0;
      words += !blank && !inWord ? 1 : 0;
      inWord = !blank;
    }
    return new long[] {lines, words, bytes};
  }

  /** Reads the old spelling {@code -5} as {@code -n5}. */
  private static Options withLineCount(Invocation invocation) {
    List<String> words =
        invocation.arguments().stream()
            .map(word -> word.matches("-\\d+") ? "-n" + word.substring(1) : word)
            .toList();
    return Options.parse(words, "", "-n");
  }

  private static int lineCount(Options options) {
    return Options.number("-n", options.value("-n").orElse("10"), 0, Integer.MAX_VALUE);
  }
}
