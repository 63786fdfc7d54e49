package dev.bindersim.host.internal;

import android.content.Context;
import dev.bindersim.host.internal.dex.DexClasses;
import dev.bindersim.host.internal.probe.Feedback;
import dev.bindersim.host.internal.probe.Instrumentation;
import dev.bindersim.sdk.internal.app.MissingApi;
import dev.bindersim.sdk.internal.pm.PackageCode;
import dev.bindersim.sdk.internal.watch.Watch;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads one package's classes. Beside them the app sees the Java and Android APIs, and nothing of
 * the simulator or its libraries, so it may bring its own versions of those.
 */
public final class AppClassLoader extends URLClassLoader {
  /** The JDK's share of Android's API, and the JDK's own helpers for reflection. */
  private static final List<String> JAVA_PACKAGES =
      List.of(
          "java.", "javax.", "org.w3c.dom.", "org.xml.sax.", "sun.misc.", "jdk.internal.reflect.");

  /** The one class of the simulator that instrumented code calls. */
  private static final String FEEDBACK = "dev.bindersim.host.internal.probe.Feedback";

  static {
    registerAsParallelCapable();
  }

  /** The APKs on the class path, which are searched before its JARs and folders. */
  private final List<DexClasses> apks = new ArrayList<>();

  private AppClassLoader(String packageName, URL[] classPath) {
    super(MissingApi.LOADER_PREFIX + packageName, classPath, getPlatformClassLoader());
  }

  /** The one place where a package's class path is put together. */
  public static AppClassLoader of(String packageName, PackageCode code) {
    URL[] classPath = new URL[code.classPath().size()];
    for (int i = 0; i < classPath.length; i++) {
      try {
        classPath[i] = Path.of(code.classPath().get(i)).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (classPath.length > 0) {
      Watch.appCodeLoaded();
    }
    AppClassLoader loader = new AppClassLoader(packageName, classPath);
    for (String entry : code.classPath()) {
      if (entry.endsWith(".apk")) {
        loader.apks.add(new DexClasses(Path.of(entry), loader::isDeviceInterface));
      }
    }
    return loader;
  }

  /** Returns the class file that the device provides for an internal name, or null. */
  public byte @Nullable [] deviceClassFile(String name) throws IOException {
    Class<?> provided = providedByDevice(name.replace('/', '.'));
    try (InputStream in =
        provided == null ? null : provided.getResourceAsStream("/" + name + ".class")) {
      return in == null ? null : in.readAllBytes();
    }
  }

  /** Returns the package's own class file for an internal name, or null. */
  public byte @Nullable [] ownClassFile(String name) throws IOException {
    byte[] translated = fromDex(name);
    if (translated != null || findResource(name + ".class") == null) {
      return translated;
    }
    try (InputStream in = getResourceAsStream(name + ".class")) {
      return in == null ? null : in.readAllBytes();
    }
  }

  private byte @Nullable [] fromDex(String name) throws IOException {
    for (DexClasses apk : apks) {
      byte[] classFile = apk.translate(name);
      if (classFile != null) {
        return classFile;
      }
    }
    return null;
  }

  private boolean isDeviceInterface(String name) {
    Class<?> provided = providedByDevice(name.replace('/', '.'));
    return provided != null && provided.isInterface();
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
      String internalName = name.replace('.', '/');
      boolean instrument = Watch.coverage();
      byte[] classFile = instrument ? ownClassFile(internalName) : fromDex(internalName);
      if (classFile == null) {
        return super.findClass(name);
      }
      byte[] defined = instrument ? Instrumentation.apply(name, classFile) : classFile;
      return defineClass(name, defined, 0, defined.length);
    } catch (IOException e) {
      throw new ClassFormatError(e.getMessage());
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
    if (name.equals(FEEDBACK)) {
      return Feedback.class;
    }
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
