package dev.bindersim.testkit.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.testkit.BindersimException;
import dev.bindersim.testkit.Exit;
import dev.bindersim.testkit.ProcessDiedException;
import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.DeviceProcess;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.lambda.LambdaRunner;
import dev.bindersim.testkit.internal.lambda.LambdaRunner.Operation;
import dev.bindersim.testkit.internal.lambda.Replies;
import dev.bindersim.testkit.internal.lambda.Requests;
import dev.bindersim.testkit.internal.shell.Uids;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A lambda that was sent to an app's process. */
public final class LambdaCall {
  private final TestDevice device;
  private final ProcessAddress app;
  private final ClassLoader loader;
  private final PendingCommand command;

  private LambdaCall(
      TestDevice device,
      ProcessAddress app,
      DeviceProcess process,
      byte[] request,
      ClassLoader loader) {
    this.device = device;
    this.app = app;
    this.loader = loader;
    List<String> words = List.of("lambda", app.packageName());
    byte[] input = withRunner(device.files().classPath().asJar(), request);
    this.command = device.step(() -> device.running().send(process, words, Uids.SHELL, input));
  }

  /** Starts the process if need be, and sends it the lambda without waiting. */
  public static LambdaCall start(
      TestDevice device,
      ProcessAddress app,
      Operation operation,
      String name,
      Serializable lambda) {
    byte[] request = Requests.write(operation, name, Objects.requireNonNull(lambda, "the lambda"));
    return new LambdaCall(
        device, app, startProcess(device, app), request, lambda.getClass().getClassLoader());
  }

  /** Returns once the process has been created, or hangs on its way there. */
  @CanIgnoreReturnValue
  public static DeviceProcess startProcess(TestDevice device, ProcessAddress app) {
    DeviceProcess running = device.find(app).orElse(null);
    if (running != null) {
      return running;
    }
    int pid =
        Integer.parseInt(
            device.ask(List.of("start-process", Integer.toString(app.userId()), app.name())));
    DeviceProcess started = device.running().process(pid);
    if (started == null) {
      throw died(device, app, pid, "while it was starting");
    }
    if (started.uid() != app.uid()) {
      throw new BindersimException(
          "%s runs as uid %d, not %d: it is another package's process, or %s was installed anew"
              .formatted(app.listedName(), started.uid(), app.uid(), app.packageName()));
    }
    return started;
  }

  public boolean isDone() {
    return command.done();
  }

  /** Waits for the lambda and for the device to settle. */
  public void await() {
    device.step(
        () -> {
          try {
            device.running().await(command);
          } catch (DeviceException e) {
            throw e.kind() == DeviceException.Kind.TIMED_OUT ? withHint(e) : e;
          }
          return command;
        });
  }

  /**
   * Waits, and returns or throws what the lambda did. A death in the same step wins, since whether
   * the reply got out before it is a race.
   */
  @CanIgnoreReturnValue
  public @Nullable Object finish() {
    await();
    if (!command.process().alive()) {
      throw diedInLambda();
    }
    return result();
  }

  /** Returns or throws what a lambda that is done did. */
  public @Nullable Object result() {
    if (command.killed()) {
      throw diedInLambda();
    }
    if (command.status() != 0) {
      throw new BindersimException("the lambda failed in " + app.listedName() + ": " + errors());
    }
    return Replies.read(command.stdout(), loader, app.listedName());
  }

  /** Closes what this lambda left in its process, if that still lives. */
  public void release(String name) {
    if (command.process().alive()) {
      byte[] request = Requests.write(Operation.RELEASE, name, "no lambda");
      new LambdaCall(device, app, command.process(), request, loader).finish();
    }
  }

  /** These are no arguments of the command, since its words show in traces. */
  private static byte[] withRunner(Path classPath, byte[] request) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeUTF(classPath.toString());
      out.writeUTF(LambdaRunner.class.getName());
      out.write(request);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private String errors() {
    return command.output().stream()
        .filter(PendingCommand.Chunk::error)
        .map(chunk -> new String(chunk.bytes(), UTF_8))
        .collect(Collectors.joining())
        .strip();
  }

  private BindersimException diedInLambda() {
    return died(device, app, command.process().pid(), "during the lambda");
  }

  private static DeviceException withHint(DeviceException timeout) {
    return new DeviceException(
        timeout.getMessage()
            + "\nA lambda that waits for a hang fault or the device's clock belongs in"
            + " callInBackground, and must be released before join.");
  }

  private static BindersimException died(
      TestDevice device, ProcessAddress app, int pid, String when) {
    String what = app.listedName() + " died " + when;
    Exit exit =
        device.exits().stream()
            .filter(each -> each.pid() == pid)
            .reduce((earlier, later) -> later)
            .orElse(null);
    return exit == null
        ? new BindersimException(what + ", as the device went down")
        : new ProcessDiedException(exit, what + ": " + exit + device.crashes().traceOf(exit));
  }
}
