package dev.bindersim.cli.internal.remote;

/** Starts the threads that serve connections. None of them keeps the JVM alive. */
public final class Threads {
  private Threads() {}

  /** Starts {@code work} on a new daemon thread. */
  public static Thread start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
