package dev.bindersim.testkit.internal.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.proto.internal.CommandResult;
import dev.bindersim.proto.internal.OutputChunk;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command that was sent to a process. It is done when it has finished, or the process is dead.
 */
public final class PendingCommand {
  private static final int KILLED_STATUS = 137;

  private final DeviceProcess process;
  private volatile @Nullable CommandResult result;

  /** A run of bytes that the command wrote to one of its streams. */
  public record Chunk(boolean error, byte[] bytes) {}

  PendingCommand(DeviceProcess process) {
    this.process = process;
  }

  public DeviceProcess process() {
    return process;
  }

  public boolean done() {
    return result != null || !process.alive();
  }

  /** Whether the process died before the command finished. */
  public boolean killed() {
    return !process.alive() && result == null;
  }

  public int status() {
    CommandResult known = result;
    return known == null ? KILLED_STATUS : known.getStatus();
  }

  /** Standard output and error, in the order written; nothing until the command has finished. */
  public List<Chunk> output() {
    CommandResult known = result;
    List<OutputChunk> chunks = known == null ? List.of() : known.getOutputList();
    return chunks.stream()
        .map(chunk -> new Chunk(chunk.getError(), chunk.getData().toByteArray()))
        .toList();
  }

  /** Standard output alone. */
  public byte[] stdout() {
    return collect(false);
  }

  /** Both streams together. */
  public String text() {
    return new String(collect(true), UTF_8);
  }

  void finish(CommandResult finished) {
    result = finished;
  }

  private byte[] collect(boolean withErrors) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (Chunk chunk : output()) {
      if (withErrors || !chunk.error) {
        all.writeBytes(chunk.bytes);
      }
    }
    return all.toByteArray();
  }
}
