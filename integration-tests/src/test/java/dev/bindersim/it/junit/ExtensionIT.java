package dev.bindersim.it.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.bindersim.testkit.App;
import dev.bindersim.testkit.Bindersim;
import dev.bindersim.testkit.BindersimExtension;
import dev.bindersim.testkit.Device;
import dev.bindersim.testkit.ProcessDiedException;
import dev.bindersim.testkit.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Event;
import org.junit.platform.testkit.engine.Events;

/** Runs the nested classes, some of which are meant to fail, and looks at what JUnit reports. */
class ExtensionIT {
  @Bindersim
  static class Crashing {
    @Test
    void unexpected(Device device) {
      device.install(Notes.PROVIDER);
      device.shell("content delete --uri content://notes");
      device.shell("logcat -c");
    }
  }

  @Bindersim
  static class Expecting {
    @Test
    void crashes(Device device) {
      device.install(Notes.PROVIDER).expectCrash();
      App reader = device.install(Notes.READER);
      assertThrows(ProcessDiedException.class, () -> reader.call(Notes::delete));
    }

    @Test
    void staysAlive(Device device) {
      device.install(Notes.PROVIDER).expectCrash();
    }
  }

  @Bindersim
  static class Refused {
    @Test
    void queriesGuardedProvider(Device device) {
      device.installXml(
          """
          <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.notes">
            <application>
              <provider android:name=".Mistyped" android:authorities="notes"
                  android:exported="true" android:permission="android.permission.DUMP" />
            </application>
          </manifest>
          """);
      device.install(Notes.READER).call(Notes::count);
    }
  }

  @ExtendWith(BindersimExtension.class)
  static class SideBySide {
    static final List<Device> SEEN = new CopyOnWriteArrayList<>();
    static final CyclicBarrier BOTH_INSERTED = new CyclicBarrier(2);

    private final Device fromConstructor;
    private App notes;

    SideBySide(Device device) {
      fromConstructor = device;
    }

    @BeforeEach
    void install(Device device) {
      notes = device.install(Notes.PROVIDER);
    }

    @RepeatedTest(2)
    void hasItsOwnDevice(Device device) throws Exception {
      SEEN.add(device);
      assertThat(device).isSameAs(fromConstructor);
      notes.run(context -> Notes.insert(context, "Tea"));
      BOTH_INSERTED.await(2, TimeUnit.MINUTES);
      assertThat(notes.call(Notes::count)).isEqualTo(2);
    }
  }

  static class ScenarioFiles {
    @TestFactory
    Stream<DynamicTest> scenarios() {
      return Scenarios.in("junit/scenarios");
    }
  }

  @Test
  void unexpectedCrashFailsTheTestWithItsTrace() {
    assertThat(failures(run(Crashing.class)).get("unexpected(Device)"))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("com.example.notes crashed on sim-1")
        .hasMessageContaining("java.lang.InternalError: the provider's own bug")
        .hasMessageContaining("NotesProvider.delete(NotesProvider.java:");
  }

  @Test
  @Tag("ci")
  void expectedCrashMustHappen() {
    Events tests = run(Expecting.class);

    assertThat(tests.succeeded().count()).isEqualTo(1);
    assertThat(failures(tests).get("staysAlive(Device)"))
        .hasMessage("com.example.notes was expected to crash, but did not.");
  }

  @Test
  void failureKeepsItsTypeAndCarriesTheDevicesState() {
    Throwable failure = failures(run(Refused.class)).get("queriesGuardedProvider(Device)");

    assertThat(failure).isInstanceOf(SecurityException.class);
    assertThat(failure.getSuppressed()[0].getMessage())
        .containsSubsequence(
            "com.example.notes runs stand-ins",
            "com.example.notes.Mistyped",
            "--- Why\nRefused",
            "What would change it",
            "--- End of the log",
            "Permission Denial");
  }

  @Test
  @Tag("ci")
  void parallelTestsEachGetADeviceThatIsClosedAfterwards() {
    SideBySide.SEEN.clear();
    String parallel = "junit.jupiter.execution.parallel.";
    Events tests =
        engine(SideBySide.class)
            .configurationParameter(parallel + "enabled", "true")
            .configurationParameter(parallel + "mode.default", "concurrent")
            .configurationParameter(parallel + "config.strategy", "fixed")
            .configurationParameter(parallel + "config.fixed.parallelism", "3")
            .execute()
            .testEvents();

    assertThat(failures(tests)).isEmpty();
    assertThat(SideBySide.SEEN).hasSize(2).doesNotHaveDuplicates();
    for (Device device : SideBySide.SEEN) {
      assertThatThrownBy(() -> device.app("com.example.notes")).hasMessageContaining("shut down");
    }
  }

  @Test
  void scenariosAreDynamicTests() {
    Events tests = run(ScenarioFiles.class);

    assertThat(tests.succeeded().map(ExtensionIT::name)).containsExactly("matches.sim");
    assertThat(failures(tests).get("deeper/differs.sim"))
        .hasMessageContainingAll("differs.sim:1: differs", "- expected", "+ actual");
    assertThatThrownBy(() -> Scenarios.in("junit/reader")).hasMessageContaining("no .sim file");
  }

  private static EngineTestKit.Builder engine(Class<?> tests) {
    return EngineTestKit.engine("junit-jupiter").selectors(selectClass(tests));
  }

  private static Events run(Class<?> tests) {
    return engine(tests).execute().testEvents();
  }

  private static Map<String, Throwable> failures(Events tests) {
    Map<String, Throwable> failures = new TreeMap<>();
    for (Event event : tests.failed().list()) {
      failures.put(
          name(event),
          event.getRequiredPayload(TestExecutionResult.class).getThrowable().orElseThrow());
    }
    return failures;
  }

  private static String name(Event event) {
    return event.getTestDescriptor().getDisplayName();
  }
}
