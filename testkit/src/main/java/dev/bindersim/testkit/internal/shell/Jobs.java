package dev.bindersim.testkit.internal.shell;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A device's background commands that nobody has waited for yet, in the order started. */
final class Jobs {
  private static final int MAX_JOBS = 256;

  private final List<Job> jobs = new CopyOnWriteArrayList<>();

  /** Returns once the command has finished, or waits on something that will not happen unaided. */
  void start(ShellCall parent, ShellCommand.Action action) throws InterruptedException {
    if (jobs.size() >= MAX_JOBS) {
      throw UsageException.complete(
          "there are already " + MAX_JOBS + " background commands; collect them with 'wait'");
    }
    Job job = new Job(parent, action);
    jobs.add(job);
    job.start();
    advance();
  }

  /**
   * Lets each job go on whose wait is over. Doing so after every command means that a job sees the
   * device as it was when the job could first end, not as {@code wait} finds it.
   */
  void advance() throws InterruptedException {
    for (Job job : jobs) {
      job.advance();
    }
  }

  int finishAll(ShellCall waiter) throws IOException, InterruptedException {
    int status = 0;
    for (Job job : List.copyOf(jobs)) {
      job.finish();
      if (jobs.remove(job)) {
        status = job.reportTo(waiter);
      }
    }
    return status;
  }

  void abandon() {
    jobs.forEach(Job::abandon);
    jobs.clear();
  }
}
