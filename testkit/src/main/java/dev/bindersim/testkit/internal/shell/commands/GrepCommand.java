package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** {@code grep}. */
final class GrepCommand implements ShellCommand.Action {
  private static final int TROUBLE = 2;

  /** In a basic expression these are text, and operators only after a backslash. */
  private static final Pattern EXTENDED_OPERATOR = Pattern.compile("\\\\.|[(){}|+?]");

  private static final Pattern POSIX_CLASS = Pattern.compile("\\[:([a-z])([a-z]+):]");

  private final Options options;
  private final Pattern pattern;
  private final List<String> files;
  private final int before;
  private final int after;
  private final int limit;

  private GrepCommand(Invocation invocation) {
    options = invocation.options("-c -E -F -i -n -o -q -v -w -x", "-A -B -C -e -m");
    List<String> expressions = options.values("-e");
    List<String> operands = new ArrayList<>(options.operands());
    if (expressions.isEmpty()) {
      expressions = options.requireSome("PATTERN").subList(0, 1);
      operands.remove(0);
    }
    files = operands;
    pattern = compile(expressions);
    before = count(options.value("-C", "-B").orElse("0"));
    after = count(options.value("-C", "-A").orElse("0"));
    limit = options.value("-m").map(GrepCommand::count).orElse(Integer.MAX_VALUE);
  }

  static ShellCommand command() {
    return ShellCommand.of(
        "grep [-cEFinoqvwx] [-A N] [-B N] [-C N] [-m N] [-e] PATTERN [PATH]...",
        "Prints the lines that match.",
        GrepCommand::new);
  }

  @Override
  public int run(ShellCall call) throws IOException {
    AtomicBoolean found = new AtomicBoolean();
    int status =
        Sources.forEach(
            call,
            "grep",
            files,
            (name, input) -> {
              String prefix = files.size() > 1 ? name + ":" : "";
              int matches = search(call, prefix, TextFilters.lines(input));
              found.compareAndSet(false, matches > 0);
              if (options.has("-c")) {
                call.print(prefix + matches);
              }
            });
    if (status != 0) {
      return TROUBLE;
    }
    return found.get() ? 0 : 1;
  }

  private int search(ShellCall call, String prefix, BufferedReader reader) throws IOException {
    boolean silent = options.has("-c", "-q");
    int wanted = options.has("-q") ? 1 : limit;
    Deque<String> skipped = new ArrayDeque<>();
    int matches = 0;
    long number = 0;
    long lastPrinted = 0;
    int owed = 0;
    for (String line; (matches < wanted || owed > 0) && (line = reader.readLine()) != null; ) {
      number++;
      boolean selected = matches < wanted && pattern.matcher(line).find() != options.has("-v");
      matches += selected ? 1 : 0;
      if (silent) {
        continue;
      }
      String label = prefix + (options.has("-n") ? number + (selected ? ":" : "-") : "");
      if (!selected && owed == 0) {
        skipped.add(label + line);
        if (skipped.size() > before) {
          skipped.remove();
        }
        continue;
      }
      if (before + after > 0 && lastPrinted > 0 && number - skipped.size() > lastPrinted + 1) {
        call.print("--");
      }
      while (!skipped.isEmpty()) {
        call.print(skipped.remove());
      }
      print(call, label, line);
      lastPrinted = number;
      owed = selected ? after : owed - 1;
    }
    return matches;
  }

  private void print(ShellCall call, String label, String line) throws IOException {
    if (!options.has("-o")) {
      call.print(label + line);
      return;
    }
    for (Matcher match = pattern.matcher(line); match.find(); ) {
      if (!match.group().isEmpty()) {
        call.print(label + match.group());
      }
    }
  }

  private Pattern compile(List<String> expressions) {
    String any =
        expressions.stream().map(this::toJava).collect(Collectors.joining("|", "(?:", ")"));
    if (options.has("-x")) {
      any = "^" + any + "$";
    } else if (options.has("-w")) {
      any = "(?<!\\w)" + any + "(?!\\w)";
    }
    try {
      return Pattern.compile(
          any, options.has("-i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
    } catch (PatternSyntaxException e) {
      throw new UsageException("bad pattern " + expressions + ": " + e.getDescription());
    }
  }

  private String toJava(String expression) {
    if (options.has("-F")) {
      return Pattern.quote(expression);
    }
    String extended =
        options.has("-E")
            ? expression
            : EXTENDED_OPERATOR
                .matcher(expression)
                .replaceAll(match -> Matcher.quoteReplacement(swapEscape(match.group())));
    return POSIX_CLASS
        .matcher(extended)
        .replaceAll(
            name ->
                "\\\\p{" + Character.toUpperCase(name.group(1).charAt(0)) + name.group(2) + "}");
  }

  private static String swapEscape(String token) {
    if (token.length() == 1) {
      return "\\" + token;
    }
    return "(){}|+?".contains(token.substring(1)) ? token.substring(1) : token;
  }

  private static int count(String text) {
    return Options.number("a count of lines", text, 0, 1_000_000);
  }
}
