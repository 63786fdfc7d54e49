package dev.bindersim.it.bench;

import java.util.Arrays;

/** Times a short call. */
final class Latency {
  private Latency() {}

  static double medianMicros(int calls, Workbench.Work call) throws Exception {
    long[] nanos = new long[calls];
    for (int i = 0; i < calls; i++) {
      long start = System.nanoTime();
      call.run();
      nanos[i] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    return nanos[calls / 2] / 1e3;
  }
}
