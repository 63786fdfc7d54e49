package dev.bindersim.host.internal.component;

import android.content.ComponentName;
import android.content.Context;
import android.content.pm.ComponentInfo;
import android.util.SuperNotCalledException;
import dev.bindersim.sdk.internal.app.LoadedPackage;
import dev.bindersim.sdk.internal.component.BroadcastClient;
import dev.bindersim.sdk.internal.component.ServiceClient;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** Calls into an app's components, and words a failure as Android's crash log does. */
final class AppCallbacks {
  private AppCallbacks() {}

  /** {@code attempt} completes "Unable to ...". */
  static <T> T call(String attempt, Callable<T> callback) {
    try {
      return callback.call();
    } catch (SuperNotCalledException e) {
      throw e;
    } catch (Exception e) {
      throw new RuntimeException("Unable to " + attempt + ": " + e, e);
    }
  }

  static void run(String attempt, Runnable callback) {
    call(
        attempt,
        () -> {
          callback.run();
          return true;
        });
  }

  /** Builds the component's own class, or the stand-in if the package has one in its place. */
  static <T> T instantiate(
      String what, LoadedPackage owner, String className, Class<T> type, Supplier<T> standIn) {
    return call(
        "instantiate " + what,
        () -> owner.usesStandIn(className) ? standIn.get() : owner.instantiate(className, type));
  }

  static ComponentName nameOf(ComponentInfo info) {
    return new ComponentName(info.packageName, info.name);
  }

  /** Ends the registrations that a destroyed activity or service left behind. */
  static void removeLeaks(Context component, String description) {
    BroadcastClient.removeLeaks(component, description);
    ServiceClient.removeLeaks(component, description);
  }
}
