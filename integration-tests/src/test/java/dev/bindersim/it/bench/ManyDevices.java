package dev.bindersim.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.HostProcess;
import java.io.IOException;
import java.util.List;

/** A cluster of 30 devices beside one of 3, each device with two running apps. */
final class ManyDevices {
  private static final int ROUNDS = 3;

  private record Cost(double upMillis, double megabytes) {}

  private ManyDevices() {}

  static List<Figure> measure(Workbench bench) throws Exception {
    Figure time = Figure.atMost(11, "Start-up of 30 devices, to 3", "ms");
    Figure memory = Figure.atMost(11, "Memory of 30 devices with two apps each, to 3", "MB");
    var unusedWhileCachesFill = cost(bench, 1);
    for (int round = 0; round < ROUNDS; round++) {
      Cost many = cost(bench, 30);
      Cost few = cost(bench, 3);
      time.add(many.upMillis, few.upMillis);
      memory.add(many.megabytes, few.megabytes);
    }
    return List.of(time, memory);
  }

  private static Cost cost(Workbench bench, int devices) throws Exception {
    try {
      double up = Workbench.millisOf(() -> bench.bindersim("up", "--devices", "" + devices));
      String script =
          String.join("; ", Workbench.INSTALL_NOTES, Workbench.INSTALL_READER, Workbench.QUERY);
      for (int i = 1; i <= devices; i++) {
        assertThat(bench.bindersim("-s", "sim-" + i, "shell", script)).contains("No result found.");
      }
      String launcher = bench.bindersim("-s", "sim-1", "shell", "pidof zygote64").strip();
      return new Cost(up, megabytes(ProcessHandle.of(Long.parseLong(launcher)).orElseThrow()));
    } finally {
      bench.bindersim("down", "--wipe");
    }
  }

  private static double megabytes(ProcessHandle launcher) throws IOException {
    double sum = new HostProcess(launcher.pid()).pssMegabytes();
    for (ProcessHandle child : launcher.children().toList()) {
      sum += new HostProcess(child.pid()).pssMegabytes();
    }
    return sum;
  }
}
