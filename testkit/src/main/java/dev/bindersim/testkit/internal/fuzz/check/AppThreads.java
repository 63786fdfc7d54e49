package dev.bindersim.testkit.internal.fuzz.check;

import java.time.Duration;

/** The threads that apps start themselves, which a step does not wait for. */
final class AppThreads {
  private static final Duration PATIENCE = Duration.ofSeconds(1);
  private static final long POLL_MILLIS = 20;

  private AppThreads() {}

  /** Gives those that are at work, or in a timed wait, a moment to finish or to crash. */
  static void awaitRest(Scene scene) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      while (scene.apps().anyHasCode() && anyAtWork(scene) && System.nanoTime() - deadline < 0) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    scene.device().settle();
  }

  private static boolean anyAtWork(Scene scene) {
    return scene.appProcesses().stream()
        .flatMap(process -> scene.probe(process, "threads").stream())
        .anyMatch(
            line ->
                line.get(0).equals("thread")
                    && line.get(2).equals("false")
                    && !line.get(3).equals("WAITING"));
  }
}
