package android.os;

import dev.bindersim.sdk.internal.binder.ServiceDirectory;
import org.jspecify.annotations.Nullable;

/** Finds the system's services by name (C44). */
public final class ServiceManager {
  private ServiceManager() {}

  public static @Nullable IBinder getService(String name) {
    return ServiceDirectory.find(name);
  }

  public static @Nullable IBinder checkService(String name) {
    return getService(name);
  }

  public static IBinder getServiceOrThrow(String name) throws ServiceNotFoundException {
    IBinder service = getService(name);
    if (service == null) {
      throw new ServiceNotFoundException(name);
    }
    return service;
  }

  public static void addService(String name, IBinder service) {
    ServiceDirectory.publish(name, service);
  }

  public static String[] listServices() {
    return ServiceDirectory.names();
  }

  /** No service has the name. */
  public static class ServiceNotFoundException extends Exception {
    public ServiceNotFoundException(String name) {
      super("No service published for: " + name);
    }
  }
}
