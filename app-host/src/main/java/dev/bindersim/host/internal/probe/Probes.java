package dev.bindersim.host.internal.probe;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.bindersim.sdk.internal.database.RemoteCursors;
import dev.bindersim.sdk.internal.files.OpenFiles;
import dev.bindersim.sdk.internal.process.CommandCall;
import dev.bindersim.sdk.internal.process.Progress;
import dev.bindersim.sdk.internal.process.ThisProcess;
import dev.bindersim.sdk.internal.watch.OpenResources;
import dev.bindersim.sdk.internal.watch.Watch;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * {@code probe WHAT}: the questions that the fuzzer's checks put to a process. None runs the app's
 * code or waits for its start. Each answer is lines of tab-separated fields.
 */
public final class Probes {
  /** The command's first word. The shell's {@code as} does not offer it. */
  public static final String NAME = "probe";

  private Probes() {}

  public static int run(CommandCall call) {
    switch (call.argv().get(1)) {
      case "threads" -> threads(call.out());
      case "open" -> open(call.out());
      case "collect" -> System.gc();
      default -> throw new IllegalArgumentException("unknown probe " + call.argv());
    }
    return 0;
  }

  /**
   * Prints {@code timer DEADLINE}; then {@code thread ID TRACKED STATE CPU_MILLIS SITE} for each
   * thread that is in the app's code or reads a provider's stream; {@code fault} for one that a
   * fault holds.
   */
  private static void threads(PrintStream out) {
    print(out, "timer", Progress.nextDeadlineMillis());
    Set<Thread> tracked = Progress.trackedThreads();
    for (Map.Entry<Thread, StackTraceElement[]> entry : Thread.getAllStackTraces().entrySet()) {
      Thread thread = entry.getKey();
      StackTraceElement[] stack = entry.getValue();
      String site = Watch.appSite(stack);
      if (isIn(stack, ".Faults", "reach")) {
        print(out, "fault");
      } else if (site != null || isIn(stack, "Stream", "transferTo")) {
        long cpuNanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
        boolean inBinderCall = isIn(stack, ".RemoteBinder", "transact");
        print(
            out,
            "thread",
            thread.getId(),
            tracked.contains(thread),
            inBinderCall ? "CALLING" : site == null ? "STREAMING" : thread.getState(),
            cpuNanos / 1_000_000,
            site == null ? "" : site);
      }
    }
  }

  private static boolean isIn(StackTraceElement[] stack, String classSuffix, String method) {
    return Arrays.stream(stack)
        .anyMatch(
            frame ->
                frame.getClassName().endsWith(classSuffix) && frame.getMethodName().equals(method));
  }

  /**
   * Prints {@code served COUNT} for the cursors held for clients, {@code resource KIND SITE NANOS}
   * for what the app has open, {@code file PATH COUNT} for descriptors of the device's files, and
   * {@code stream PATH COUNT} for those of them that no ParcelFileDescriptor owns.
   */
  private static void open(PrintStream out) {
    print(out, "served", RemoteCursors.openServedCount());
    for (OpenResources.Open open : OpenResources.list()) {
      print(out, "resource", open.kind(), open.site(), open.nanos());
    }
    Map<Integer, Path> files = openFiles();
    printCounts(out, "file", files.values());
    OpenFiles.openNumbers().forEach(files::remove);
    printCounts(out, "stream", files.values());
  }

  private static void printCounts(PrintStream out, String label, Collection<Path> files) {
    files.stream()
        .collect(groupingBy(Path::toString, counting()))
        .forEach((path, count) -> print(out, label, path.replaceAll("\\s", " "), count));
  }

  /** Sees streams of java.io too. A host without /proc shows none. */
  private static Map<Integer, Path> openFiles() {
    File[] descriptors = new File("/proc/self/fd").listFiles();
    Map<Integer, Path> files = new HashMap<>();
    for (File descriptor : descriptors == null ? new File[0] : descriptors) {
      try {
        Path target = Files.readSymbolicLink(descriptor.toPath());
        if (target.startsWith(ThisProcess.deviceRoot())) {
          files.put(
              Integer.valueOf(descriptor.getName()), ThisProcess.deviceRoot().relativize(target));
        }
      } catch (IOException closedMeanwhile) {
        // As the listing's own descriptor always is.
      }
    }
    return files;
  }

  private static void print(PrintStream out, Object... fields) {
    out.println(String.join("\t", Stream.of(fields).map(String::valueOf).toList()));
  }
}
