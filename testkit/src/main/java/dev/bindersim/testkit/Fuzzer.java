package dev.bindersim.testkit;

import dev.bindersim.testkit.internal.api.SharedZygote;
import dev.bindersim.testkit.internal.api.TestDevice;
import dev.bindersim.testkit.internal.api.TestFiles;
import dev.bindersim.testkit.internal.fuzz.campaign.Campaign;
import dev.bindersim.testkit.internal.fuzz.campaign.Settings;
import dev.bindersim.testkit.internal.fuzz.campaign.Setup;
import dev.bindersim.testkit.internal.fuzz.store.Summary;
import dev.bindersim.testkit.internal.scenario.ScenarioException;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Runs the engine of {@code bindersim fuzz} from a test. Immutable: each setting gives a new
 * fuzzer.
 *
 * <pre>{@code
 * Fuzzer.withSetup("notes-setup.sim").seed(1).time(Duration.ofSeconds(30)).run().assertNoFindings();
 * }</pre>
 */
public final class Fuzzer {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(60);

  private final Settings settings;

  private Fuzzer(Settings settings) {
    this.settings = settings;
  }

  /**
   * Fuzzes the apps that a scenario installs.
   *
   * @param name a resource of the test's class path, else a file
   * @return a fuzzer with seed 1 and 60 seconds, which writes to {@code fuzz-out}
   * @throws IllegalArgumentException if there is no such scenario, or it cannot be used
   */
  public static Fuzzer withSetup(String name) {
    return withSetup(TestFiles.current().require(name));
  }

  /**
   * Fuzzes the apps that a scenario installs.
   *
   * @param file the scenario
   * @return a fuzzer with seed 1 and 60 seconds, which writes to {@code fuzz-out}
   * @throws IllegalArgumentException if there is no such scenario, or it cannot be used
   */
  public static Fuzzer withSetup(Path file) {
    try {
      return of(Setup.load(file));
    } catch (ScenarioException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Fuzzes generated apps, which tests the simulator itself against a model of Android's rules.
   *
   * @return a fuzzer with seed 1 and 60 seconds, which writes to {@code fuzz-out}
   */
  public static Fuzzer withGeneratedApps() {
    return of(null);
  }

  private static Fuzzer of(@Nullable Setup setup) {
    return new Fuzzer(Settings.of(setup, 1, DEFAULT_TIME, Path.of("fuzz-out")));
  }

  /**
   * Chooses the sequence.
   *
   * @param seed any number
   * @return the changed fuzzer
   */
  public Fuzzer seed(long seed) {
    return new Fuzzer(settings.withRun(seed, settings.time(), settings.out()));
  }

  /**
   * Limits the search by real time. A finding met at the end gets a few seconds more to be shrunk.
   *
   * @param time more than none
   * @return the changed fuzzer
   */
  public Fuzzer time(Duration time) {
    require(time.compareTo(Duration.ZERO) > 0, "the time must be more than none, not " + time);
    return new Fuzzer(settings.withRun(settings.seed(), time, settings.out()));
  }

  /**
   * Also limits the search by steps, so that it does the same work on a fast machine and a slow
   * one.
   *
   * @param steps 1 or more
   * @return the changed fuzzer
   */
  public Fuzzer steps(long steps) {
    require(steps > 0, "the steps must be 1 or more, not " + steps);
    return new Fuzzer(settings.withLimits(steps, settings.findings()));
  }

  /**
   * Ends the search as soon as one finding has its reproducer.
   *
   * @return the changed fuzzer
   */
  public Fuzzer stopAtFirstFinding() {
    return new Fuzzer(settings.withLimits(settings.steps(), 1));
  }

  /**
   * Says where the reproducers, the summary and the corpus go.
   *
   * @param folder made if need be
   * @return the changed fuzzer
   */
  public Fuzzer out(Path folder) {
    return new Fuzzer(settings.withRun(settings.seed(), settings.time(), folder));
  }

  /**
   * Runs the campaign, on devices of its own.
   *
   * @return what it found
   * @throws IllegalArgumentException if the setup fails or the folder cannot be written to
   * @throws BindersimException if no device can run, or the thread is interrupted
   */
  public FuzzResult run() {
    try {
      return new FuzzResult(TestDevice.translating(this::campaign), settings.out());
    } catch (ScenarioException | UsageException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private Summary campaign() {
    try {
      return new Campaign(SharedZygote.get(), settings).run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BindersimException("the fuzzer was interrupted", e);
    }
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
