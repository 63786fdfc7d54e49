package dev.bindersim.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What Linux says of a live process. */
public record HostProcess(long pid) {
  public long cpuMillis() {
    return ProcessHandle.of(pid).orElseThrow().info().totalCpuDuration().orElseThrow().toMillis();
  }

  public double pssMegabytes() throws IOException {
    String line =
        Files.readAllLines(file("smaps_rollup")).stream()
            .filter(each -> each.startsWith("Pss:"))
            .findFirst()
            .orElseThrow();
    return Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
  }

  public long threads() throws IOException {
    return count("task");
  }

  public long descriptors() throws IOException {
    return count("fd");
  }

  private long count(String folder) throws IOException {
    try (Stream<Path> entries = Files.list(file(folder))) {
      return entries.count();
    }
  }

  private Path file(String name) {
    return Path.of("/proc", Long.toString(pid), name);
  }
}
