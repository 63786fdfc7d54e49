package dev.bindersim.testkit.internal.zygote;

/**
 * How a zygote runs.
 *
 * @param spares how many JVMs to keep started and waiting
 */
public record ZygoteOptions(Home home, int spares) {
  /** Three spares are enough for a system_server, a provider and its client. */
  public static ZygoteOptions defaults() {
    return new ZygoteOptions(Home.fromEnvironment(), 3);
  }

  public ZygoteOptions withHome(Home newHome) {
    return new ZygoteOptions(newHome, spares);
  }

  public ZygoteOptions withSpares(int count) {
    return new ZygoteOptions(home, count);
  }
}
