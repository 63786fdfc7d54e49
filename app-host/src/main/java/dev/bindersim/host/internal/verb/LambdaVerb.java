package dev.bindersim.host.internal.verb;

import android.content.Context;
import android.content.pm.PackageManager.NameNotFoundException;
import dev.bindersim.sdk.internal.app.MissingApi;
import dev.bindersim.sdk.internal.component.ComponentClient;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/**
 * {@code lambda PACKAGE}: lets a test's code run in this process. Standard input names a jar with
 * the test's class path and a runner class in it, which turns the rest of the input into standard
 * output. So the format of both is testkit's own business.
 */
final class LambdaVerb {
  private static final Map<String, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  /** The app's classes come first, so a lambda sees the static state that the app does. */
  private static final class TestClassLoader extends URLClassLoader {
    TestClassLoader(URL classPath, ClassLoader app) {
      super("test", new URL[] {classPath}, app);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      return MissingApi.isPlatformClass(name)
          ? getParent().loadClass(name)
          : super.loadClass(name, resolve);
    }
  }

  private LambdaVerb() {}

  static void run(VerbCall call)
      throws IOException, NameNotFoundException, ReflectiveOperationException {
    String packageName = call.args().next("PACKAGE");
    call.args().end();
    DataInputStream input = new DataInputStream(new ByteArrayInputStream(call.stdin()));
    String classPath = input.readUTF();
    String runnerClass = input.readUTF();
    byte[] request = input.readAllBytes();
    Context context = contextOf(packageName, call.context());
    URL jar = Path.of(classPath).toUri().toURL();
    ClassLoader loader =
        LOADERS.computeIfAbsent(
            packageName + " " + classPath,
            unused -> new TestClassLoader(jar, context.getClassLoader()));
    Thread.currentThread().setContextClassLoader(loader);
    @SuppressWarnings("unchecked") // The two class loaders share no more precise type.
    BiFunction<Context, byte[], byte[]> runner =
        (BiFunction<Context, byte[], byte[]>)
            loader.loadClass(runnerClass).getConstructor().newInstance();
    call.out().write(ComponentClient.driven(() -> runner.apply(context, request)));
  }

  /** Packages with a shared uid can share a process, which was started for only one of them. */
  private static Context contextOf(String packageName, Context first) throws NameNotFoundException {
    return first.getPackageName().equals(packageName)
        ? first
        : first.createPackageContext(packageName, Context.CONTEXT_INCLUDE_CODE);
  }
}
