package dev.bindersim.cli.internal.fuzz;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.cli.internal.Terminal;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Shows progress on standard error: in place on a terminal, and now and then in a log. */
final class StatusLine implements AutoCloseable {
  private static final long TERMINAL_MILLIS = 500;
  private static final long LOG_MILLIS = 10_000;
  private static final String CLEAR = "\r\033[K";

  private final Terminal terminal;
  private final ScheduledExecutorService ticks = Executors.newSingleThreadScheduledExecutor();

  @GuardedBy("this")
  private boolean closed;

  StatusLine(Terminal terminal, Supplier<String> status) {
    this.terminal = terminal;
    long period = terminal.interactive() ? TERMINAL_MILLIS : LOG_MILLIS;
    var unused =
        ticks.scheduleWithFixedDelay(
            () -> show(status.get()), period, period, TimeUnit.MILLISECONDS);
  }

  private synchronized void show(String text) {
    if (!closed) {
      terminal.err().print(terminal.interactive() ? CLEAR + text : text + "\n");
      terminal.err().flush();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    ticks.shutdownNow();
    if (terminal.interactive()) {
      terminal.err().print(CLEAR);
      terminal.err().flush();
    }
  }
}
