package dev.bindersim.testkit.internal.shell.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** {@code parallel}: unlike {@code &}, which takes turns, it lets calls really race. */
final class ParallelCommand implements ShellCommand.Action {
  private static final int MAX_LINES = 16;
  private static final int MAX_TIMES = 10_000;

  private final List<String> lines;
  private final int times;

  private ParallelCommand(Invocation invocation) {
    Options options = invocation.options("", "--times");
    lines = options.requireSome("LINE");
    times = Options.number("--times", options.value("--times").orElse("1"), 1, MAX_TIMES);
    if (lines.size() > MAX_LINES) {
      throw new UsageException("at most " + MAX_LINES + " lines can run at once");
    }
    lines.forEach(line -> invocation.commands().check(line, invocation.files()));
  }

  static ShellCommand command() {
    return ShellCommand.of(
        "parallel [--times N] LINE...",
        """
        Runs quoted command lines at the same time, N times over.
        Prints what each printed the last time, in the order given.""",
        ParallelCommand::new);
  }

  @Override
  public int run(ShellCall call) throws IOException, InterruptedException {
    List<ShellResult> results = List.of();
    ExecutorService threads = Executors.newFixedThreadPool(lines.size());
    try {
      for (int round = 0; round < times; round++) {
        results = runOnce(call, threads);
      }
    } finally {
      threads.shutdownNow();
    }
    int status = 0;
    for (ShellResult result : results) {
      call.streams().out().write(result.output().getBytes(UTF_8));
      status = Math.max(status, result.status());
    }
    return status;
  }

  private List<ShellResult> runOnce(ShellCall call, ExecutorService threads)
      throws InterruptedException {
    ShellSession parent = call.session();
    List<Callable<ShellResult>> tasks = new ArrayList<>();
    for (String line : lines) {
      tasks.add(() -> parent.shell().open(parent.files(), call.uid()).run(line));
    }
    List<ShellResult> results = new ArrayList<>();
    for (Future<ShellResult> task : threads.invokeAll(tasks)) {
      try {
        results.add(task.get());
      } catch (ExecutionException e) {
        throw e.getCause() instanceof RuntimeException failure
            ? failure
            : new IllegalStateException(e.getCause());
      }
    }
    return results;
  }
}
