package dev.bindersim.sdk.internal.process;

import dev.bindersim.proto.internal.Specialize;
import java.nio.file.Path;

/** Who this process is on its device. Outside a device, as in a unit test, it is the first app. */
public final class ThisProcess {
  private static final int PID = (int) ProcessHandle.current().pid();

  private static volatile Specialize identity =
      Specialize.newBuilder().setName("<pre-initialized>").setUid(10_000).build();
  private static volatile long startUptimeMillis;

  private ThisProcess() {}

  static void become(Specialize specialize) {
    identity = specialize;
    startUptimeMillis = DeviceClock.uptimeMillis();
  }

  public static int pid() {
    return PID;
  }

  public static int uid() {
    return identity.getUid();
  }

  /** The supplementary groups, fixed when the process started. */
  public static int[] gids() {
    int[] gids = new int[identity.getGidsCount()];
    for (int i = 0; i < gids.length; i++) {
      gids[i] = identity.getGids(i);
    }
    return gids;
  }

  public static String name() {
    return identity.getName();
  }

  public static long startUptimeMillis() {
    return startUptimeMillis;
  }

  public static int systemServerPid() {
    return identity.getSystemServer().getPid();
  }

  public static boolean isSystemServer() {
    return systemServerPid() == PID;
  }

  /** The host's folder that is the device's {@code /}. */
  public static Path deviceRoot() {
    if (identity.getDeviceRoot().isEmpty()) {
      throw new IllegalStateException("this JVM is no process of a device");
    }
    return Path.of(identity.getDeviceRoot());
  }

  /** Whether this JVM is a process of a device. */
  public static boolean onDevice() {
    return !identity.getDeviceRoot().isEmpty();
  }
}
