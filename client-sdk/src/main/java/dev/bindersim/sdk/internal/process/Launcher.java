package dev.bindersim.sdk.internal.process;

import dev.bindersim.proto.internal.Answer;
import dev.bindersim.proto.internal.ExitRecord;
import dev.bindersim.proto.internal.FromProcess;
import dev.bindersim.proto.internal.LogRecord;
import dev.bindersim.proto.internal.Observation;
import dev.bindersim.proto.internal.SpawnRequest;
import dev.bindersim.proto.internal.TraceRecord;
import dev.bindersim.sdk.internal.binder.Driver;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** What a process asks of the launching JVM, which plays kernel, zygote and log daemon. */
public final class Launcher {
  /** Android cuts a log entry at about 4 KB; a stack trace of ours is kept whole up to this. */
  private static final int MAX_LOG_CHARS = 32 << 10;

  private static volatile boolean tracing;

  private Launcher() {}

  /** Starts an app process and returns its pid, without waiting for it to run. */
  public static int spawn(String name, int uid, int[] gids, List<String> arguments)
      throws IOException {
    SpawnRequest.Builder request =
        SpawnRequest.newBuilder().setName(name).setUid(uid).addAllArguments(arguments);
    for (int gid : gids) {
      request.addGids(gid);
    }
    Answer answer = Control.ask(id -> FromProcess.newBuilder().setSpawn(request.setId(id)));
    if (answer.getNumber() == 0) {
      throw new IOException(answer.getText());
    }
    return answer.getNumber();
  }

  /** Sends SIGKILL to a process of this device, without waiting for its death. */
  public static void kill(int pid) {
    Control.send(FromProcess.newBuilder().setKill(pid));
  }

  /** Never returns. Java cannot signal its own process, so the launcher does. */
  public static void killSelf() {
    if (!ThisProcess.onDevice()) {
      throw new IllegalStateException("this JVM is no process of a device");
    }
    // The device must not settle between now and the death.
    Progress.begin();
    Driver.flush();
    kill(ThisProcess.pid());
    while (true) {
      LockSupport.park();
      Thread.interrupted();
    }
  }

  /** Adds a line, without the process name, to the {@code events} listing. */
  public static void event(String line) {
    Control.send(FromProcess.newBuilder().setEvent(line));
  }

  /** Feeds the {@code exits} listing. A later record for the pid replaces an earlier one. */
  public static void recordExit(
      int pid, String process, int uid, String reason, @Nullable String description) {
    ExitRecord.Builder exit =
        ExitRecord.newBuilder().setPid(pid).setProcess(process).setUid(uid).setReason(reason);
    if (description != null) {
      exit.setDescription(description);
    }
    Control.send(FromProcess.newBuilder().setExit(exit));
  }

  public static void log(int priority, String tag, String message) {
    LogRecord.Builder line =
        LogRecord.newBuilder()
            .setPriority(priority)
            .setTag(tag)
            .setMessage(message.substring(0, Math.min(message.length(), MAX_LOG_CHARS)))
            .setThread(threadId());
    Control.send(FromProcess.newBuilder().setLog(line));
  }

  public static void observed(String kind, List<String> fields) {
    Control.send(
        FromProcess.newBuilder()
            .setObservation(Observation.newBuilder().setKind(kind).addAllFields(fields)));
  }

  public static boolean tracing() {
    return tracing;
  }

  public static void trace(String kind, String text, String... keyValues) {
    if (tracing) {
      TraceRecord.Builder record =
          TraceRecord.newBuilder()
              .setKind(kind)
              .setText(text)
              .addAllDetails(List.of(keyValues))
              .setNanos(System.nanoTime())
              .setThread(threadId());
      Control.send(FromProcess.newBuilder().setTrace(record));
    }
  }

  /** Tells the user why system_server cannot start. The launcher then ends the device. */
  public static void bootFailed(String message) {
    Control.send(FromProcess.newBuilder().setBootFailed(message));
  }

  /** Stands for the kernel's thread id, which Java hides; the main thread's is the pid. */
  public static int threadId() {
    return ThisProcess.pid() + (int) Thread.currentThread().getId() - 1;
  }

  static void setTracing(boolean on) {
    tracing = on;
  }
}
