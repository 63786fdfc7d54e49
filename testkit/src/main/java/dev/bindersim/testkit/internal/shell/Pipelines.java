package dev.bindersim.testkit.internal.shell;

import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs commands joined by {@code |}. The status is the last one's. */
final class Pipelines {
  private Pipelines() {}

  static int run(ShellCall call, List<Action> stages) throws IOException, InterruptedException {
    if (stages.size() == 1) {
      return stages.get(0).run(call);
    }
    return call.streams().live() ? sideBySide(call, stages) : inTurn(call, stages);
  }

  /** Keeps a scenario's effects and its output in one order. */
  private static int inTurn(ShellCall call, List<Action> stages)
      throws IOException, InterruptedException {
    InputStream input = call.streams().in();
    for (Action stage : stages.subList(0, stages.size() - 1)) {
      CapturedOutput output = new CapturedOutput();
      call.with(call.streams().withIn(input).withOut(output)).inSubshell(call.uid(), stage);
      input = new ByteArrayInputStream(output.bytes());
    }
    return last(call, input, stages);
  }

  /** Lets {@code logcat | grep} show lines as they come. */
  private static int sideBySide(ShellCall call, List<Action> stages)
      throws IOException, InterruptedException {
    List<FutureTask<Integer>> upstream = new ArrayList<>();
    InputStream input = call.streams().in();
    try {
      for (Action stage : stages.subList(0, stages.size() - 1)) {
        BytePipe pipe = new BytePipe();
        ShellStreams streams = call.streams().withIn(input).withOut(pipe.writer());
        upstream.add(start(call.with(streams), stage, !upstream.isEmpty()));
        input = pipe.reader();
      }
      int status = last(call, input, stages);
      input.close();
      for (FutureTask<Integer> stage : upstream) {
        stage.get();
      }
      return status;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IOException(e.getCause());
    } finally {
      upstream.forEach(stage -> stage.cancel(true));
    }
  }

  private static FutureTask<Integer> start(ShellCall call, Action stage, boolean readsPipe) {
    FutureTask<Integer> task =
        new FutureTask<>(
            () -> {
              try {
                return call.inSubshell(call.uid(), stage);
              } finally {
                call.streams().out().close();
                if (readsPipe) {
                  call.streams().in().close();
                }
              }
            });
    Thread thread = new Thread(task, "shell-pipeline");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static int last(ShellCall call, InputStream input, List<Action> stages)
      throws IOException, InterruptedException {
    return call.with(call.streams().withIn(input))
        .inSubshell(call.uid(), stages.get(stages.size() - 1));
  }
}
