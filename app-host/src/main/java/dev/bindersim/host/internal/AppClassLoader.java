package dev.bindersim.host.internal;

import android.content.Context;
import dev.bindersim.sdk.internal.app.MissingApi;
import dev.bindersim.sdk.internal.pm.PackageCode;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads one package's classes. Beside them the app sees the Java and Android APIs, and nothing of
 * the simulator or its libraries, so it may bring its own versions of those.
 */
final class AppClassLoader extends URLClassLoader {
  /** The JDK's share of Android's API, and the JDK's own helpers for reflection. */
  private static final List<String> JAVA_PACKAGES =
      List.of(
          "java.", "javax.", "org.w3c.dom.", "org.xml.sax.", "sun.misc.", "jdk.internal.reflect.");

  static {
    registerAsParallelCapable();
  }

  private AppClassLoader(String packageName, URL[] classPath) {
    super(MissingApi.LOADER_PREFIX + packageName, classPath, getPlatformClassLoader());
  }

  /** The one place where a package's class path is put together. */
  static AppClassLoader of(String packageName, PackageCode code) {
    URL[] classPath = new URL[code.classPath().size()];
    for (int i = 0; i < classPath.length; i++) {
      try {
        classPath[i] = Path.of(code.classPath().get(i)).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new AppClassLoader(packageName, classPath);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      Class<?> provided = providedByDevice(name);
      return provided == null ? findClass(name) : provided;
    }
  }

  /** The one place where the app's own classes are defined. */
  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try {
      return super.findClass(name);
    } catch (ClassNotFoundException e) {
      throw new ClassNotFoundException(
          "Didn't find class \""
              + name
              + "\" on path: "
              + Arrays.toString(getURLs())
              + (MissingApi.isPlatformClass(name) ? "; bindersim does not model it" : ""));
    }
  }

  /** The device's classes come first, but an app may add to its packages, as with javax.inject. */
  private @Nullable Class<?> providedByDevice(String name) {
    try {
      if (MissingApi.isPlatformClass(name)) {
        return Class.forName(name, false, Context.class.getClassLoader());
      }
      for (String prefix : JAVA_PACKAGES) {
        if (name.startsWith(prefix)) {
          return getParent().loadClass(name);
        }
      }
      return null;
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
