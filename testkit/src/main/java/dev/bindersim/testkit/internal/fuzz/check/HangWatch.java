package dev.bindersim.testkit.internal.fuzz.check;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.fuzz.view.Command;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * {@code hang}: looks at the apps' threads while a step takes long. It kills the process whose code
 * is stuck, as Android's watchdog would in the end, so that the step and the scenario go on.
 */
final class HangWatch {
  private static final long TICK_MILLIS = 100;
  private static final long BLOCKED_MILLIS = 5_000;
  private static final long SPINNING_CPU_MILLIS = 4_000;
  private static final long SLEEPING_MILLIS = 10_000;
  private static final long RUNNING_MILLIS = 25_000;
  private static final long KNOWN_PLACE_MILLIS = 300;

  /** A timer this near may be what the thread waits for, and it cannot fire during a step. */
  private static final long TIMER_HORIZON_MILLIS = 30_000;

  private static final int SIGKILL = 9;

  private static final ScheduledExecutorService TICKS =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "bindersim-hang-watch");
            thread.setDaemon(true);
            return thread;
          });

  private final Scene scene;
  private final Lore lore;
  private final AtomicBoolean scheduled = new AtomicBoolean();

  /** The step that is running, or null. */
  private volatile @Nullable Watched current;

  /** One step. Apart from what is final, only the ticking thread uses it. */
  private static final class Watched {
    final Command command;
    final long startNanos = System.nanoTime();
    final Map<DeviceProcess, PendingCommand> probes = new HashMap<>();
    final Map<String, Sample> firstSeen = new HashMap<>();

    Watched(Command command) {
      this.command = command;
    }
  }

  private record Sample(String state, long cpuMillis, String site, long nanos) {
    String place() {
      return state + " " + site;
    }
  }

  HangWatch(Scene scene, Lore lore) {
    this.scene = scene;
    this.lore = lore;
  }

  void begin(Command command) {
    current = new Watched(command);
    scheduleOnce();
  }

  void end() {
    current = null;
  }

  private void scheduleOnce() {
    if (scheduled.compareAndSet(false, true)) {
      var unused = TICKS.schedule(this::tick, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private void tick() {
    Watched step = current;
    try {
      if (step != null && millisSince(step.startNanos) >= 2 * TICK_MILLIS) {
        look(step);
      }
    } catch (DeviceException down) {
      // The step itself is about to say so.
    }
    scheduled.set(false);
    if (current != null) {
      scheduleOnce();
    }
  }

  private void look(Watched step) {
    Map<DeviceProcess, List<List<String>>> answers = new LinkedHashMap<>();
    for (DeviceProcess process : scene.appProcesses()) {
      PendingCommand probe = step.probes.get(process);
      if (probe != null && probe.done()) {
        answers.put(process, Scene.answerOf(probe));
      }
      if (probe == null || probe.done()) {
        step.probes.put(process, scene.ask(process, "threads"));
      }
    }
    if (answers.values().stream().anyMatch(answer -> answer.contains(List.of("fault")))) {
      step.firstSeen.clear();
      return;
    }
    answers.forEach((process, answer) -> judge(step, process, answer));
  }

  private void judge(Watched step, DeviceProcess process, List<List<String>> answer) {
    long timer = Long.MAX_VALUE;
    for (List<String> line : answer) {
      if (line.get(0).equals("timer")) {
        timer = Long.parseLong(line.get(1));
      } else if (line.get(0).equals("thread") && line.get(2).equals("true")) {
        Sample now =
            new Sample(line.get(3), Long.parseLong(line.get(4)), line.get(5), System.nanoTime());
        Sample first = step.firstSeen.computeIfAbsent(process.pid() + "/" + line.get(1), id -> now);
        if (isStuck(first, now) && step.equals(current) && process.alive()) {
          end(step, process, now, timer - scene.device().uptimeMillis() < TIMER_HORIZON_MILLIS);
          return;
        }
      }
    }
  }

  private boolean isStuck(Sample first, Sample now) {
    long waited = millisSince(first.nanos());
    if (lore.hangs().contains(now.place()) && waited >= KNOWN_PLACE_MILLIS) {
      return true;
    }
    return switch (now.state()) {
      case "RUNNABLE" ->
          now.cpuMillis() - first.cpuMillis() >= SPINNING_CPU_MILLIS || waited >= RUNNING_MILLIS;
      case "TIMED_WAITING" -> waited >= SLEEPING_MILLIS;
      // These two may be waiting for another process, which is then judged before them.
      case "CALLING" -> waited >= RUNNING_MILLIS + BLOCKED_MILLIS;
      case "STREAMING" -> waited >= SLEEPING_MILLIS;
      default -> waited >= BLOCKED_MILLIS;
    };
  }

  private void end(Watched step, DeviceProcess process, Sample stuck, boolean timerNear) {
    lore.hangs().add(stuck.place());
    step.firstSeen.clear();
    if (timerNear && stuck.state().endsWith("WAITING") && !stuck.site().isEmpty()) {
      lore.note(
          "a call that waits at "
              + stuck.site()
              + " was not judged: it may need a timer, and the virtual clock stands during a step");
    } else {
      String what =
          switch (stuck.state()) {
            case "STREAMING" -> "reads a provider's stream that never ends";
            case "RUNNABLE" -> "keeps running at " + stuck.site();
            default -> "waits at " + stuck.site();
          };
      scene.report(
          new Finding(
              Kind.HANG,
              stuck.site().isEmpty() ? "stream" : stuck.site().replaceFirst("\\.[^.]*\\(.*", ""),
              process.listedName() + " " + what + ", so this never returns: " + step.command.line(),
              stuck.place(),
              List.of()));
    }
    scene.device().signal(process, SIGKILL);
  }

  private static long millisSince(long nanos) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanos);
  }
}
