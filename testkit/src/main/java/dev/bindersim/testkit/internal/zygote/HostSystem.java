package dev.bindersim.testkit.internal.zygote;

import dev.bindersim.testkit.internal.device.DeviceException;
import java.util.Locale;

/** The operating system and processor, in the words that the native libraries use for them. */
record HostSystem(boolean mac, boolean arm) {
  static HostSystem current() {
    return of(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  static HostSystem of(String name, String architecture) {
    String os = name.toLowerCase(Locale.ROOT);
    boolean arm = architecture.equals("aarch64");
    boolean intel = architecture.equals("amd64") || architecture.equals("x86_64");
    if (!(os.startsWith("linux") || os.startsWith("mac")) || !(arm || intel)) {
      throw new DeviceException(
          String.format(
              "bindersim runs on Linux and macOS, on x86-64 or ARM64; this is %s on %s.%s",
              name, architecture, os.startsWith("windows") ? " Use WSL 2." : ""));
    }
    return new HostSystem(os.startsWith("mac"), arm);
  }

  /** Whether a jar's entry is a native library for this system. */
  boolean runs(String entry) {
    String netty = mac ? "kqueue_%s.jnilib" : "epoll_%s.so";
    String sqlite = mac ? "/Mac/%s/libsqlitejdbc.dylib" : "/Linux/%s/libsqlitejdbc.so";
    return entry.endsWith(String.format(netty, arm ? "aarch_64" : "x86_64"))
        || entry.endsWith(String.format(sqlite, arm ? "aarch64" : "x86_64"));
  }
}
