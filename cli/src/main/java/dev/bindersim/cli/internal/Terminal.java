package dev.bindersim.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.scenario.Palette;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;

/**
 * Where a command reads and prints.
 *
 * @param interactive whether both input and output are a terminal
 */
public record Terminal(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
  /** The process's own streams, in UTF-8 whatever the locale. */
  static Terminal system() {
    return new Terminal(
        System.in,
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        isTerminal());
  }

  /** Colour on a terminal, unless {@code NO_COLOR} or {@code TERM=dumb} says otherwise. */
  public Palette palette() {
    boolean declined =
        !System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            || "dumb".equals(System.getenv("TERM"));
    return interactive && !declined ? Palette.COLOUR : Palette.PLAIN;
  }

  @SuppressWarnings("SystemConsoleNull") // From Java 22 on, isTerminal() is asked as well.
  private static boolean isTerminal() {
    Console console = System.console();
    if (console == null || Runtime.version().feature() < 22) {
      return console != null;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
