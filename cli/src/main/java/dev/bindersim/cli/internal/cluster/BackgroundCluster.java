package dev.bindersim.cli.internal.cluster;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.cli.internal.ExitStatus;
import dev.bindersim.cli.internal.Failures;
import dev.bindersim.testkit.internal.zygote.Zygote;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The devices of the background process. Starts and the stop take turns on this object's lock. */
final class BackgroundCluster {
  static final int MAX_DEVICES = 128;

  /** More at once would only make each slower, until it runs into its time limit. */
  private static final int PARALLEL_BOOTS = 2 * Runtime.getRuntime().availableProcessors();

  private final ClusterFiles files;
  private final Zygote zygote;
  private final List<ClusterDevice> devices = new CopyOnWriteArrayList<>();
  private volatile boolean stopped;

  @FunctionalInterface
  private interface Operation {
    void apply(ClusterDevice device) throws IOException;
  }

  BackgroundCluster(ClusterFiles files, Zygote zygote) {
    this.zygote = zygote;
    this.files = files;
  }

  /** Makes sure of at least {@code count} devices, and starts each that is not running. */
  synchronized int up(int count, @Nullable Path adbKey, Duration timeout, BootProgress progress)
      throws InterruptedException {
    if (stopped) {
      throw CommandException.failed("the cluster is just stopping; try again");
    }
    while (devices.size() < count) {
      devices.add(new ClusterDevice("sim-" + (devices.size() + 1), files));
    }
    List<ClusterDevice> halted = devices.stream().filter(device -> !device.isRunning()).toList();
    List<String> problems = new ArrayList<>();
    if (!halted.isEmpty()) {
      progress.update(0, halted.size());
      problems.addAll(
          inParallel(
              halted,
              device -> device.boot(zygote, timeout),
              done -> progress.update(done, halted.size())));
    }
    if (adbKey != null) {
      problems.addAll(inParallel(devices, device -> device.openAdb(adbKey), done -> {}));
    }
    progress.finish(devices, problems);
    return problems.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  List<ClusterDevice> devices() {
    return List.copyOf(devices);
  }

  /** The device with that serial or, if none is given, the only one. */
  ClusterDevice choose(@Nullable String serial) {
    List<ClusterDevice> matching =
        devices.stream()
            .filter(device -> serial == null || device.serial().equals(serial))
            .toList();
    if (matching.size() == 1) {
      return matching.get(0);
    }
    if (devices.isEmpty()) {
      throw CommandException.failed("no device is running; start one with 'bindersim up'");
    }
    String all = devices.stream().map(ClusterDevice::serial).collect(Collectors.joining(", "));
    throw CommandException.unusable(
        serial == null
            ? "there is more than one device; choose one with -s: " + all
            : "there is no device '" + serial + "'; the devices are " + all);
  }

  /** Shuts every device down, so that its state is on disk. Returns what went wrong. */
  synchronized List<String> stop() throws InterruptedException {
    try {
      return stopped ? List.of() : inParallel(devices, ClusterDevice::stop, done -> {});
    } finally {
      stopped = true;
    }
  }

  boolean isStopped() {
    return stopped;
  }

  /**
   * Returns what went wrong, device by device. An interrupt is passed on only at the end, so that a
   * Ctrl-C at the command leaves no device half started or half stopped.
   */
  private static List<String> inParallel(
      List<ClusterDevice> targets, Operation operation, IntConsumer progress)
      throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(PARALLEL_BOOTS);
    CompletionService<List<String>> results = new ExecutorCompletionService<>(pool);
    for (ClusterDevice device : targets) {
      var unused = results.submit(() -> attempt(device, operation));
    }
    pool.shutdown();
    List<String> problems = new ArrayList<>();
    boolean interrupted = false;
    for (int done = 0; done < targets.size(); ) {
      try {
        problems.addAll(results.take().get());
        progress.accept(++done);
      } catch (ExecutionException e) {
        problems.add(Failures.describe(e));
        done++;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      throw new InterruptedException();
    }
    return problems;
  }

  private static List<String> attempt(ClusterDevice device, Operation operation) {
    try {
      operation.apply(device);
      return List.of();
    } catch (IOException | RuntimeException e) {
      return List.of(device.serial() + ": " + Failures.describe(e));
    }
  }
}
