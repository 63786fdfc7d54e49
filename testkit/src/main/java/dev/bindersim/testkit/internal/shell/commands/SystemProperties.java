package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCommand;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** {@code getprop}. The values are those of the device's {@code android.os.Build}. */
public final class SystemProperties {
  /** The product's name, model, brand and maker alike. */
  public static final String PRODUCT = "bindersim";

  private SystemProperties() {}

  static ShellCommand command() {
    return ShellCommand.of(
        "getprop [NAME [DEFAULT]]", "Prints system properties.", SystemProperties::parse);
  }

  private static Action parse(Invocation invocation) {
    Options options = invocation.options("", "");
    List<String> words =
        options.operands().size() > 2
            ? options.requireOperands("NAME", "DEFAULT")
            : options.operands();
    return call -> {
      Map<String, String> properties = of(call.device().serial());
      if (!words.isEmpty()) {
        call.print(properties.getOrDefault(words.get(0), words.size() > 1 ? words.get(1) : ""));
        return 0;
      }
      for (Map.Entry<String, String> property : properties.entrySet()) {
        call.print("[" + property.getKey() + "]: [" + property.getValue() + "]");
      }
      return 0;
    };
  }

  private static Map<String, String> of(String serial) {
    Map<String, String> properties = new TreeMap<>();
    for (String name : List.of("board", "brand", "device", "manufacturer", "model", "name")) {
      properties.put("ro.product." + name, PRODUCT);
    }
    String abi = "aarch64".equals(System.getProperty("os.arch")) ? "arm64-v8a" : "x86_64";
    properties.put("ro.product.cpu.abi", abi);
    properties.put("ro.product.cpu.abilist", abi);
    properties.put("ro.hardware", PRODUCT);
    properties.put("ro.serialno", serial);
    properties.put("ro.debuggable", "1");
    properties.put("ro.build.id", "TQ1A");
    properties.put("ro.build.type", "userdebug");
    properties.put("ro.build.tags", "test-keys");
    properties.put(
        "ro.build.fingerprint",
        String.join("/", PRODUCT, PRODUCT, PRODUCT) + ":13/TQ1A/1:userdebug/test-keys");
    properties.put("ro.build.version.codename", "REL");
    properties.put("ro.build.version.incremental", "1");
    properties.put("ro.build.version.release", "13");
    properties.put("ro.build.version.sdk", "33");
    properties.put("ro.build.version.security_patch", "2022-10-05");
    properties.put("dev.bootcomplete", "1");
    properties.put("sys.boot_completed", "1");
    return properties;
  }
}
