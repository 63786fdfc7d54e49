package dev.bindersim.sdk.internal.binder;

import android.os.Binder;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.process.ThisProcess;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The names of services. It lives in system_server, as the one binder that every process knows. */
public final class ServiceDirectory {
  private static volatile IServiceManager directory = new Names();

  /** The calls. */
  public interface IServiceManager {
    @Nullable IBinder getService(String name) throws RemoteException;

    void addService(String name, IBinder service) throws RemoteException;

    String[] listServices() throws RemoteException;
  }

  private ServiceDirectory() {}

  static IBinder serveHere() {
    return Aidl.stub(IServiceManager.class, directory);
  }

  static void reachAt(IBinder binder) {
    directory = Aidl.proxy(IServiceManager.class, binder);
  }

  public static @Nullable IBinder find(String name) {
    try {
      return directory.getService(name);
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }

  public static void publish(String name, IBinder service) {
    Aidl.run(() -> directory.addService(name, service));
  }

  public static String[] names() {
    return Aidl.call(directory::listServices);
  }

  private static final class Names implements IServiceManager {
    private final Map<String, IBinder> services = new ConcurrentSkipListMap<>();

    @Override
    public @Nullable IBinder getService(String name) {
      return services.get(name);
    }

    @Override
    public void addService(String name, IBinder service) throws RemoteException {
      if (ThisProcess.onDevice() && !Process.isCoreUid(Binder.getCallingUid())) {
        throw new SecurityException("App UIDs cannot add services.");
      }
      services.put(name, service);
      service.linkToDeath(() -> services.remove(name, service), 0);
    }

    @Override
    public String[] listServices() {
      return services.keySet().toArray(new String[0]);
    }
  }
}
