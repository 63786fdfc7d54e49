package dev.bindersim.sdk.internal.binder;

import android.net.Uri;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.process.Launcher;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How the calls of one Java interface become transactions, and back. */
final class RemoteInterface {
  private static final ClassValue<RemoteInterface> BY_TYPE =
      new ClassValue<>() {
        @Override
        protected RemoteInterface computeValue(Class<?> type) {
          return new RemoteInterface(type);
        }
      };

  private final String descriptor;
  private final boolean databaseExceptions;
  private final List<RemoteMethod> byCode = new ArrayList<>();
  private final Map<String, RemoteMethod> byName = new HashMap<>();

  private RemoteInterface(Class<?> type) {
    descriptor = type.getSimpleName();
    databaseExceptions = type.isAnnotationPresent(DatabaseExceptions.class);
    Map<String, Method> methods = new TreeMap<>();
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())
          && methods.put(method.getName(), method) != null) {
        throw new IllegalArgumentException(descriptor + " overloads " + method.getName());
      }
    }
    boolean allOneway = type.isAnnotationPresent(Oneway.class);
    for (Method method : methods.values()) {
      RemoteMethod remote =
          new RemoteMethod(method, IBinder.FIRST_CALL_TRANSACTION + byCode.size(), allOneway);
      byCode.add(remote);
      byName.put(method.getName(), remote);
    }
  }

  static RemoteInterface of(Class<?> type) {
    return BY_TYPE.get(type);
  }

  String descriptor() {
    return descriptor;
  }

  /** Null for a method that is not one of the interface's calls. */
  @Nullable RemoteMethod method(String name) {
    return byName.get(name);
  }

  @Nullable RemoteMethod method(int code) {
    int index = code - IBinder.FIRST_CALL_TRANSACTION;
    return index >= 0 && index < byCode.size() ? byCode.get(index) : null;
  }

  private record Signature(Codec[] parameters, Codec result) {}

  final class RemoteMethod {
    private final Method method;
    private final int code;
    private final boolean oneway;
    private final String label;

    /** Worked out on first use: most processes call few of an interface's methods. */
    private volatile @Nullable Signature signature;

    RemoteMethod(Method method, int code, boolean allOneway) {
      this.method = method;
      this.code = code;
      this.oneway = allOneway || method.isAnnotationPresent(Oneway.class);
      this.label = descriptor + "." + method.getName();
      method.setAccessible(true);
    }

    @Nullable Object call(IBinder binder, @Nullable Object[] args) throws Exception {
      Signature codecs = signature();
      Parcel data = Parcel.obtain();
      Parcel reply = Parcel.obtain();
      try {
        data.writeInterfaceToken(descriptor);
        ParcelData.of(data).label(Launcher.tracing() ? labelWithSubject(args) : label);
        for (int i = 0; i < args.length; i++) {
          codecs.parameters[i].write(data, args[i], 0);
        }
        binder.transact(code, data, reply, oneway ? IBinder.FLAG_ONEWAY : 0);
        int failure = reply.readInt();
        if (failure != 0) {
          throw databaseExceptions
              ? CrossingExceptions.readFromProvider(
                  reply, failure, List.of(method.getExceptionTypes()))
              : CrossingExceptions.read(reply, failure, reply.readString());
        }
        return codecs.result.read(reply);
      } finally {
        data.recycle();
        reply.recycle();
      }
    }

    void serve(Object implementation, Parcel data, Parcel reply) throws RemoteException {
      try {
        data.enforceInterface(descriptor);
        Signature codecs = signature();
        @Nullable Object[] args = new Object[codecs.parameters.length];
        for (int i = 0; i < args.length; i++) {
          args[i] = codecs.parameters[i].read(data);
        }
        Object result = invoke(implementation, args);
        reply.writeNoException();
        codecs.result.write(reply, result, Parcelable.PARCELABLE_WRITE_RETURN_VALUE);
      } catch (Exception e) {
        if (databaseExceptions && !oneway) {
          reply.recycle();
          CrossingExceptions.writeFromProvider(reply, e);
        } else if (e instanceof RemoteException remote) {
          throw remote;
        } else {
          throw e instanceof RuntimeException unchecked ? unchecked : new RuntimeException(e);
        }
      }
    }

    private @Nullable Object invoke(Object implementation, @Nullable Object[] args)
        throws Exception {
      try {
        return method.invoke(implementation, args);
      } catch (InvocationTargetException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof Exception thrown ? thrown : e;
      }
    }

    /**
     * Adds the URI, or else the strings, that tell a reader of the trace what the call is about.
     */
    private String labelWithSubject(@Nullable Object[] args) {
      List<String> strings = new ArrayList<>();
      for (Object arg : args) {
        if (arg instanceof Uri) {
          return label + " " + arg;
        }
        if (arg instanceof String text && text.length() <= 200) {
          strings.add(text);
        }
      }
      return (label + " " + String.join(" ", strings)).strip();
    }

    private Signature signature() {
      Signature known = signature;
      if (known == null) {
        Type[] types = method.getGenericParameterTypes();
        Codec[] parameters = new Codec[types.length];
        for (int i = 0; i < types.length; i++) {
          parameters[i] = Codec.of(types[i]);
        }
        known = new Signature(parameters, Codec.of(method.getGenericReturnType()));
        signature = known;
      }
      return known;
    }
  }
}
