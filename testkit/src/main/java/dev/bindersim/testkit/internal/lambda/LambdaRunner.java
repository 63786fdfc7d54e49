package dev.bindersim.testkit.internal.lambda;

import android.content.Context;
import dev.bindersim.testkit.AppAction;
import dev.bindersim.testkit.AppFunction;
import dev.bindersim.testkit.BindersimException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs a test's lambdas inside an app's process, which loads this class from the test's class path.
 * It takes a request of {@link Requests} and gives a reply of {@link Replies}.
 */
public final class LambdaRunner implements BiFunction<Context, byte[], byte[]> {
  private static final Map<String, Object> HELD = new ConcurrentHashMap<>();
  private static volatile boolean inApp;

  /** What to do with a request's lambda. */
  public enum Operation {
    CALL,
    RUN,
    HOLD,
    RELEASE
  }

  public static boolean isInApp() {
    return inApp;
  }

  public static Object held(String name) {
    Object object = HELD.get(name);
    if (object == null) {
      throw new IllegalStateException(
          name + " is not in this process: it was closed, died with its process, or is another's");
    }
    return object;
  }

  public static void release(String name) {
    if (HELD.remove(name) instanceof AutoCloseable closeable) {
      try {
        closeable.close();
      } catch (Exception e) {
        throw Replies.unchecked(e);
      }
    }
  }

  static boolean holds(Object object) {
    return HELD.containsValue(object);
  }

  @Override
  public byte[] apply(Context context, byte[] request) {
    inApp = true;
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try (ObjectInputStream in = new LoaderInput(request, loader)) {
      Operation operation = Operation.valueOf(in.readUTF());
      String name = in.readUTF();
      return Replies.returned(run(operation, name, readLambda(in), context));
    } catch (Throwable thrown) {
      return Replies.threw(thrown);
    }
  }

  private static @Nullable Object run(
      Operation operation, String name, Object lambda, Context context) throws Exception {
    switch (operation) {
      case CALL -> {
        return ((AppFunction<?>) lambda).apply(context);
      }
      case RUN -> ((AppAction) lambda).run(context);
      case HOLD -> hold(name, ((AppFunction<?>) lambda).apply(context));
      case RELEASE -> release(name);
    }
    return null;
  }

  private static void hold(String name, @Nullable Object object) {
    if (object == null) {
      throw new BindersimException(
          "the lambda returned null, so there is nothing to hold; if a provider was not found,"
              + " device.why() says why");
    }
    HELD.put(name, object);
  }

  private static Object readLambda(ObjectInputStream in) {
    try {
      return in.readObject();
    } catch (IOException | ClassNotFoundException | LinkageError e) {
      Throwable root = e;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      throw new BindersimException(
          "the lambda cannot be loaded in the app's process, where its class is initialised again: "
              + root,
          e);
    }
  }
}
