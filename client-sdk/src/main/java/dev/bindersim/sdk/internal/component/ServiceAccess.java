package dev.bindersim.sdk.internal.component;

import android.app.Application;
import android.app.Service;
import android.content.Context;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the framework attach a service without adding to Service's public members. */
public abstract class ServiceAccess {
  private static volatile @Nullable ServiceAccess installed;

  /** Called once, when Service is initialised. */
  public static void install(ServiceAccess access) {
    installed = access;
  }

  /** Available once any service exists. */
  public static ServiceAccess get() {
    return Objects.requireNonNull(installed);
  }

  /** {@code id} is the number by which the system server knows the service. */
  public abstract void attach(Service service, Context base, Application application, int id);
}
