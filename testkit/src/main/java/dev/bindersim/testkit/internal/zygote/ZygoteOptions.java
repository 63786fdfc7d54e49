package dev.bindersim.testkit.internal.zygote;

import dev.bindersim.testkit.internal.device.DeviceException;

/**
 * How a zygote runs.
 *
 * @param spares how many JVMs to keep started and waiting
 */
public record ZygoteOptions(Home home, int spares) {
  /** Enough for a system_server, a provider and its client. */
  private static final int DEFAULT_SPARES = 3;

  /**
   * {@code $BINDERSIM_SPARES} overrides any number of spares, as on a machine with no idle core.
   */
  public ZygoteOptions {
    String forced = System.getenv().getOrDefault("BINDERSIM_SPARES", "");
    if (forced.matches("\\d{1,2}")) {
      spares = Integer.parseInt(forced);
    } else if (!forced.isEmpty()) {
      throw new DeviceException(
          "BINDERSIM_SPARES must be a number from 0 to 99, not '" + forced + "'");
    }
  }

  public static ZygoteOptions defaults() {
    return new ZygoteOptions(Home.fromEnvironment(), DEFAULT_SPARES);
  }

  public ZygoteOptions withHome(Home newHome) {
    return new ZygoteOptions(newHome, spares);
  }

  public ZygoteOptions withSpares(int count) {
    return new ZygoteOptions(home, count);
  }
}
