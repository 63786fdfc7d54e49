package dev.bindersim.cli.internal.repl;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** A scenario being written. Each step goes to the file at once, so no ending loses any. */
final class Recording {
  /** The shortest of the framework's timers; a pause below it changes nothing by itself. */
  private static final long MIN_PAUSE_MILLIS = 1000;

  private final String name;
  private final Path file;
  private final ShellSession owner;

  @GuardedBy("this")
  private int steps;

  @GuardedBy("this")
  private long lastEndNanos;

  Recording(ShellCall call, String name, boolean replace) throws IOException {
    this.name = name;
    this.file = call.outputFile(name).normalize();
    this.owner = call.session();
    if (!replace && Files.exists(file) && Files.size(file) > 0) {
      throw new IOException("File exists; -f replaces it");
    }
    List<String> heading = new ArrayList<>();
    heading.add("# Recorded on " + call.device().serial() + ".");
    String installed = owner.shell().open(owner.files()).run("pm list packages -3").output();
    if (!installed.isBlank()) {
      heading.add("# A scenario starts on a fresh device. Add the installs of what was there:");
      installed.lines().forEach(line -> heading.add("#   " + line.replace("package:", "")));
    }
    Files.write(file, heading);
  }

  /** The folder that the scenario's file names are relative to. */
  Path folder() {
    return Objects.requireNonNull(file.getParent());
  }

  boolean wasBegunBy(ShellSession session) {
    return owner.equals(session);
  }

  /** A scenario's clock stands still, so the time between commands becomes a {@code sleep}. */
  synchronized void add(RecordedStep step) throws IOException {
    List<String> lines = new ArrayList<>(step.lines());
    if (lines.isEmpty()) {
      return;
    }
    long pauseMillis = TimeUnit.NANOSECONDS.toMillis(step.startNanos() - lastEndNanos);
    if (steps > 0 && pauseMillis >= MIN_PAUSE_MILLIS) {
      lines.add(0, String.format(Locale.ROOT, "$ sleep %.1f", pauseMillis / 1000.0));
    }
    Files.write(file, lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    steps++;
    lastEndNanos = System.nanoTime();
  }

  synchronized String summary() {
    return "Saved " + steps + (steps == 1 ? " command" : " commands") + " to " + name + ".";
  }
}
