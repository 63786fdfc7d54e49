package dev.bindersim.sdk.internal.binder;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Plays AIDL's role for plain Java interfaces. Methods have unique names, throw {@link
 * RemoteException}, and use the types that {@link Codec} knows.
 */
public final class Aidl {
  private static final Map<String, Object> services = new ConcurrentHashMap<>();

  /** By implementation. A stub that nobody refers to is made again when it is next wanted. */
  private static final Map<Object, Served> served =
      Collections.synchronizedMap(new WeakHashMap<>());

  private record Served(Class<?> type, WeakReference<Stub> stub) {}

  /** A call to a system service. */
  public interface Call<T extends @Nullable Object> {
    T call() throws RemoteException;
  }

  /** A call to a system service that returns nothing. */
  public interface VoidCall {
    void run() throws RemoteException;
  }

  private Aidl() {}

  /** Returns the binder through which other processes reach the implementation. */
  public static <T> IBinder stub(Class<T> type, T implementation) {
    return serve(type, implementation);
  }

  /** Returns the implementation itself if the binder is of this process (B7). */
  public static <T> T proxy(Class<T> type, IBinder binder) {
    if (binder instanceof Stub stub && type.isInstance(stub.implementation)) {
      return type.cast(stub.implementation);
    }
    Sender sender = new Sender(RemoteInterface.of(type), binder);
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, sender));
  }

  /** The binder behind a proxy, or the one that serves an implementation. */
  public static IBinder binderOf(Object proxyOrImplementation) {
    if (Proxy.isProxyClass(proxyOrImplementation.getClass())
        && Proxy.getInvocationHandler(proxyOrImplementation) instanceof Sender sender) {
      return sender.binder;
    }
    Served entry = served.get(proxyOrImplementation);
    if (entry == null) {
      throw new IllegalArgumentException("no binder serves " + proxyOrImplementation);
    }
    return serve(entry.type, proxyOrImplementation);
  }

  /** A system service. It dies only with the device, so it is looked up once. */
  public static <T> T service(Class<T> type, String name) {
    Object known = services.get(name);
    if (!type.isInstance(known)) {
      IBinder binder = ServiceManager.getService(name);
      if (binder == null) {
        throw new IllegalStateException("No service published for: " + name);
      }
      known = proxy(type, binder);
      services.put(name, known);
    }
    return type.cast(known);
  }

  /** Has a spare JVM build the proxy classes of these interfaces. */
  public static void preload(Class<?>... types) {
    for (Class<?> type : types) {
      proxy(type, new Binder());
    }
  }

  /** Makes a call to system_server, whose failure is unchecked (B27). */
  public static <T extends @Nullable Object> T call(Call<T> call) {
    try {
      return call.call();
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }

  public static void run(VoidCall call) {
    try {
      call.run();
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }

  private static Stub serve(Class<?> type, Object implementation) {
    synchronized (served) {
      Served entry = served.get(implementation);
      Stub stub = entry == null || entry.type != type ? null : entry.stub.get();
      if (stub == null) {
        stub = new Stub(RemoteInterface.of(type), implementation);
        served.put(implementation, new Served(type, new WeakReference<>(stub)));
      }
      return stub;
    }
  }

  private static final class Stub extends Binder {
    private final RemoteInterface calls;
    private final Object implementation;

    Stub(RemoteInterface calls, Object implementation) {
      super(calls.descriptor());
      this.calls = calls;
      this.implementation = implementation;
    }

    @Override
    protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags)
        throws RemoteException {
      RemoteInterface.RemoteMethod method = calls.method(code);
      if (method == null) {
        return super.onTransact(code, data, reply, flags);
      }
      method.serve(implementation, data, reply == null ? Parcel.obtain() : reply);
      return true;
    }
  }

  private record Sender(RemoteInterface calls, IBinder binder) implements InvocationHandler {
    private static final Object[] NO_ARGS = {};

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
        throws Throwable {
      Object[] args = given == null ? NO_ARGS : given;
      if (method.isDefault()) {
        return InvocationHandler.invokeDefault(proxy, method, args);
      }
      RemoteInterface.RemoteMethod remote = calls.method(method.getName());
      if (remote != null) {
        return remote.call(binder, args);
      }
      return switch (method.getName()) {
        case "equals" ->
            args[0] != null
                && args[0].getClass() == proxy.getClass()
                && binder.equals(binderOf(args[0]));
        case "hashCode" -> binder.hashCode();
        default -> calls.descriptor() + "$Stub$Proxy@" + Integer.toHexString(binder.hashCode());
      };
    }
  }
}
