package dev.bindersim.sdk.internal.app;

import android.app.Application;
import android.content.ContentProvider;
import android.content.Context;
import android.content.pm.ApplicationInfo;
import android.content.pm.ProviderInfo;
import android.content.res.Resources;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.content.FaultPoint;
import dev.bindersim.sdk.internal.content.Transport;
import dev.bindersim.sdk.internal.res.PackageResources;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** One package in this process: its code, its Application and its contexts. Android's LoadedApk. */
public final class LoadedPackage {
  private final AppRuntime runtime;
  private final ApplicationInfo info;
  private final Lazy<AppCode> code;
  private final Lazy<Resources> resources;

  // Written on the main thread only.
  private volatile @Nullable Application application;

  LoadedPackage(AppRuntime runtime, ApplicationInfo info, boolean withCode) {
    this.runtime = runtime;
    this.info = info;
    this.resources = new Lazy<>(() -> PackageResources.of(info));
    this.code =
        new Lazy<>(
            () ->
                withCode
                    ? runtime.codeOf(info)
                    : new AppCode(ClassLoader.getPlatformClassLoader(), className -> true));
  }

  public ApplicationInfo info() {
    return info;
  }

  Resources resources() {
    return resources.get();
  }

  public ClassLoader classLoader() {
    return code.get().classLoader();
  }

  /** Whether a stand-in takes the place of the component with this class. */
  public boolean usesStandIn(String className) {
    return code.get().standIn().test(className);
  }

  /**
   * Builds an object of the app's with its no-argument constructor.
   *
   * @throws Exception what the constructor threw, or why it could not be called
   */
  public <T> T instantiate(String className, Class<T> type) throws Exception {
    try {
      return type.cast(classLoader().loadClass(className).getDeclaredConstructor().newInstance());
    } catch (LinkageError e) {
      throw MissingApi.explained(e, className);
    } catch (NoSuchMethodException e) {
      throw new InstantiationException(
          "java.lang.Class<" + className + "> has no zero argument constructor");
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error instanceof LinkageError linkage
            ? MissingApi.explained(linkage, className)
            : error;
      }
      throw e.getCause() instanceof Exception thrown ? thrown : e;
    }
  }

  /** A new base context for a component of this package. */
  public ContextImpl newContext() {
    return ContextImpl.of(this, info.packageName);
  }

  /** The Application; built and created if this is the package's first component. Main thread. */
  public Application application() {
    Application existing = application;
    if (existing != null) {
      return existing;
    }
    Application built = buildApplication();
    createApplication(built);
    return built;
  }

  /** Null until the Application has been built, which a provider alone does not bring about. */
  public @Nullable Application applicationOrNull() {
    return application;
  }

  /** Builds the Application as far as attachBaseContext. Main thread. */
  public Application buildApplication() {
    String className = info.className;
    try {
      if (equals(RunningApp.initialPackageOrNull())) {
        Thread.currentThread().setContextClassLoader(classLoader());
      }
      Application built =
          className == null || usesStandIn(className)
              ? new Application()
              : instantiate(className, Application.class);
      ContextImpl base = newContext();
      ApplicationAccess.get().attach(built, base);
      base.setOuterContext(built);
      application = built;
      return built;
    } catch (LinkageError e) {
      throw MissingApi.explained(e, className);
    } catch (Exception e) {
      throw new RuntimeException(
          "Unable to instantiate application "
              + className
              + " package "
              + info.packageName
              + ": "
              + e,
          e);
    }
  }

  /** Runs Application.onCreate. Main thread. */
  public static void createApplication(Application application) {
    try {
      application.onCreate();
    } catch (LinkageError e) {
      throw MissingApi.explained(e, application.getClass().getName());
    } catch (Exception e) {
      throw new RuntimeException(
          "Unable to create application " + application.getClass().getName() + ": " + e, e);
    }
  }

  /** Builds a provider and runs its onCreate, on the calling thread (P12, P18). */
  Transport createProvider(ProviderSpec spec) {
    ProviderInfo provider = spec.info();
    Context context = providerContext(provider);
    try {
      ContentProvider instance =
          usesStandIn(provider.name)
              ? runtime.newStandInProvider()
              : instantiate(provider.name, ContentProvider.class);
      Transport transport = Transport.of(instance);
      transport.declaredAs(spec);
      return FaultPoint.ON_CREATE.around(
          () -> {
            instance.attachInfo(context, provider);
            return transport;
          });
    } catch (LinkageError e) {
      throw MissingApi.explained(e, provider.name);
    } catch (Exception e) {
      throw new RuntimeException("Unable to get provider " + provider.name + ": " + e, e);
    }
  }

  private Context providerContext(ProviderInfo provider) {
    // A provider of a second package makes its calls as the process's first package.
    String firstPackage = RunningApp.get().initialPackage().info().packageName;
    Application built = application;
    Context context =
        built != null && info.packageName.equals(firstPackage)
            ? built
            : ContextImpl.of(this, firstPackage);
    String[] tags = provider.attributionTags;
    return tags == null || tags.length == 0 ? context : context.createAttributionContext(tags[0]);
  }
}
