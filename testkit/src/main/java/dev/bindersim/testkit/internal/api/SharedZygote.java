package dev.bindersim.testkit.internal.api;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.testkit.internal.lambda.LambdaRunner;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import org.jspecify.annotations.Nullable;

/** The one zygote of a JVM that uses the public API. Its shutdown hook ends it. */
public final class SharedZygote {
  @GuardedBy("SharedZygote.class")
  private static @Nullable Zygote zygote;

  private SharedZygote() {}

  public static synchronized Zygote get() {
    if (LambdaRunner.isInApp()) {
      throw new IllegalStateException(
          "a device cannot be started inside an app's process, where a lambda's class is"
              + " initialised again; start it in a method, not in a static field's initialiser");
    }
    if (zygote == null) {
      zygote = Zygote.start(ZygoteOptions.defaults());
    }
    return zygote;
  }
}
