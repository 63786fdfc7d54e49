package dev.bindersim.testkit;

import dev.bindersim.testkit.internal.api.DeviceReport;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** The extension behind {@link Bindersim}, for those who prefer {@code ExtendWith}. */
public final class BindersimExtension
    implements ParameterResolver, AfterEachCallback, AfterAllCallback {
  private static final Namespace NAMESPACE = Namespace.create(BindersimExtension.class);

  /** Carries the settings of a test that has no annotation. */
  @Bindersim
  private static final class Defaults {}

  /**
   * What one test or class was given. JUnit closes it if no callback runs, as after a bad start.
   */
  private static final class Scope implements AutoCloseable {
    private final Bindersim settings;
    private final List<Device> all = new ArrayList<>();
    private @Nullable Device device;
    private @Nullable Cluster cluster;

    Scope(Bindersim settings) {
      this.settings = settings;
    }

    synchronized Device device() {
      if (device == null) {
        device = Device.start();
        adopt(device);
      }
      return device;
    }

    synchronized Cluster cluster() {
      if (cluster == null) {
        cluster = Cluster.start(settings.clusterSize());
        cluster.devices().forEach(this::adopt);
      }
      return cluster;
    }

    synchronized List<Device> all() {
      return List.copyOf(all);
    }

    @Override
    public void close() {
      all().forEach(Device::close);
    }

    private void adopt(Device booted) {
      all.add(booted);
      booted.setTimeout(Duration.ofSeconds(settings.timeoutSeconds()));
    }
  }

  /** Makes the extension. It has no state: the devices belong to the tests. */
  public BindersimExtension() {}

  /** A device that a test's constructor takes is then the test's own, not its class's. */
  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == Device.class || type == Cluster.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Scope scope = scopeOf(context).orElseGet(() -> new Scope(settingsOf(context)));
    context.getStore(NAMESPACE).put(context.getUniqueId(), scope);
    return parameter.getParameter().getType() == Device.class ? scope.device() : scope.cluster();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    finish(context, outwards(context));
  }

  @Override
  public void afterAll(ExtensionContext context) {
    finish(context, Stream.of(context));
  }

  /** Checks the devices of the contexts in view, and closes those of the one that ends. */
  private static void finish(ExtensionContext ending, Stream<ExtensionContext> inView) {
    List<Device> devices =
        inView
            .flatMap(each -> scopeOf(each).stream())
            .flatMap(each -> each.all().stream())
            .toList();
    try {
      AssertionError crashes = verify(devices);
      Throwable failure = ending.getExecutionException().orElse(crashes);
      if (failure != null) {
        devices.forEach(device -> failure.addSuppressed(DeviceReport.of(device.internal())));
      }
      if (crashes != null) {
        throw crashes;
      }
    } finally {
      scopeOf(ending).ifPresent(Scope::close);
    }
  }

  private static @Nullable AssertionError verify(List<Device> devices) {
    AssertionError first = null;
    for (Device device : devices) {
      try {
        device.verify();
      } catch (AssertionError e) {
        if (first == null) {
          first = e;
        } else {
          first.addSuppressed(e);
        }
      }
    }
    return first;
  }

  /** The key is the context's own, since a store also answers for its ancestors. */
  private static Optional<Scope> scopeOf(ExtensionContext context) {
    return Optional.ofNullable(context.getStore(NAMESPACE).get(context.getUniqueId(), Scope.class));
  }

  private static Bindersim settingsOf(ExtensionContext context) {
    return outwards(context)
        .flatMap(
            each -> AnnotationSupport.findAnnotation(each.getElement(), Bindersim.class).stream())
        .findFirst()
        .orElseGet(() -> Defaults.class.getAnnotation(Bindersim.class));
  }

  private static Stream<ExtensionContext> outwards(ExtensionContext context) {
    return Stream.concat(
        Stream.of(context), context.getParent().stream().flatMap(BindersimExtension::outwards));
  }
}
