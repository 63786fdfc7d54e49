package dev.bindersim.it.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bindersim.it.AppBench;
import dev.bindersim.it.HostProcess;
import dev.bindersim.testkit.internal.api.SharedZygote;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.time.Duration;
import java.util.List;

/** Starting an app that has a provider, until it is published: from a spare JVM, and cold. */
final class ProcessStarts {
  private static final int ROUNDS = 11;
  private static final double CPU_BUDGET_MILLIS = 600;
  private static final double PSS_BUDGET_MB = 60;

  private ProcessStarts() {}

  static List<Figure> measure(Workbench bench) throws Exception {
    Figure spare = Figure.atMost(0.15, "App start from a spare JVM, to a cold start", "ms");
    Figure cpu = Figure.atMost(1, "CPU of a cold start, to its budget", "ms");
    Figure memory = Figure.atMost(1, "PSS of an idle app, to its budget", "MB");
    try (AppBench apps = new AppBench(bench.folder, ZygoteOptions.defaults().withSpares(0))) {
      Zygote zygote = apps.device().zygote();
      assertThat(apps.run(Workbench.INSTALL_NOTES)).isEqualTo("Success");
      for (int round = 0; round < ROUNDS; round++) {
        double cold = start(apps);
        HostProcess process = new HostProcess(Long.parseLong(apps.run("pidof bench.notes")));
        cpu.add((double) process.cpuMillis(), CPU_BUDGET_MILLIS);
        memory.add(process.pssMegabytes(), PSS_BUDGET_MB);
        apps.run("kill -9 bench.notes");

        zygote.keepSpares(1);
        awaitSpares(zygote, 1);
        zygote.keepSpares(0);
        spare.add(start(apps), cold);
        apps.run("kill -9 bench.notes");
      }
    }
    return List.of(spare, cpu, memory);
  }

  /** A spare that is still starting would take a core from what is measured next. */
  static void awaitSharedSpares() {
    awaitSpares(SharedZygote.get(), ZygoteOptions.defaults().spares());
  }

  private static void awaitSpares(Zygote zygote, int count) {
    zygote.replenish();
    await().atMost(Duration.ofMinutes(1)).until(() -> zygote.readySpares() >= count);
  }

  private static double start(AppBench apps) throws Exception {
    return Workbench.millisOf(() -> apps.run("as bench.notes start"));
  }
}
