package dev.bindersim.testkit.internal.zygote;

import java.util.ArrayList;
import java.util.List;

/** What tests may do with a zygote that users may not. */
public final class TestZygotes {
  private TestZygotes() {}

  /** A zygote whose JVMs share the usual image and class-data archive, but take one more flag. */
  public static Zygote withJvmFlag(String flag) {
    ZygoteOptions options = ZygoteOptions.defaults();
    DeviceImage image = DeviceImage.open(options.home());
    List<String> flags = new ArrayList<>(ClassArchive.flags(image));
    flags.add(flag);
    return new Zygote(image, flags, options.spares());
  }
}
