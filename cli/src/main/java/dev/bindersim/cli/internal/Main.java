package dev.bindersim.cli.internal;

import dev.bindersim.cli.internal.cluster.OpenShellCommand;
import dev.bindersim.cli.internal.run.RunCommand;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The entry point of the {@code bindersim} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    int status = run(List.of(args), Terminal.system());
    System.exit(status);
  }

  /** Runs the command line and returns its exit status. */
  public static int run(List<String> args, Terminal terminal) {
    try {
      Callable<Integer> plain = withoutParser(args, terminal);
      return plain != null ? plain.call() : BindersimCommand.execute(args, terminal);
    } catch (Exception | OutOfMemoryError e) {
      return Failures.report(e, terminal);
    } finally {
      terminal.out().flush();
    }
  }

  /**
   * The everyday command lines have no options to parse, and loading picocli would be a good part
   * of the time that they take.
   */
  private static @Nullable Callable<Integer> withoutParser(List<String> args, Terminal terminal) {
    boolean namesDevice = args.size() > 2 && args.get(0).equals("-s");
    List<String> words = args.subList(namesDevice ? 2 : 0, args.size());
    if (words.size() < 2 || words.get(1).startsWith("-")) {
      return null;
    }
    List<String> rest = words.subList(1, words.size());
    if (words.get(0).equals("shell")) {
      return new OpenShellCommand(terminal, namesDevice ? args.get(1) : null, rest);
    }
    if (words.get(0).equals("run") && !hasOption(args)) {
      return new RunCommand(terminal, rest);
    }
    return null;
  }

  private static boolean hasOption(List<String> words) {
    for (String word : words) {
      if (word.startsWith("-")) {
        return true;
      }
    }
    return false;
  }
}
