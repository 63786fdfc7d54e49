package dev.bindersim.cli.internal.adb;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.files.DeviceFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** adb's file transfer, for {@code push}, {@code pull} and {@code ls}. */
public final class SyncService {
  private static final int MAX_PATH_BYTES = 1024;
  private static final int MAX_CHUNK_BYTES = 64 * 1024;
  private static final int TYPE_MASK = 0170000;
  private static final int LINK = 0120000;
  private static final int FOLDER_MODE = 0040755;
  private static final int FILE_MODE = 0100644;

  private final DeviceFiles files;
  private final InputStream input;
  private final OutputStream output;

  /** Whether a {@code SEND} has chunks still to come, which a failure must read past. */
  private boolean receiving;

  /** A tag and the number after it, which is a length or a time. */
  private record Header(String tag, int value) {}

  public SyncService(DeviceFiles files, InputStream input, OutputStream output) {
    this.files = files;
    this.input = input;
    this.output = new BufferedOutputStream(output, AdbConnection.MAX_PAYLOAD);
  }

  /** Answers requests until the client quits or one fails. */
  public void serve() throws IOException {
    try {
      for (Header request = readHeader(); !request.tag().equals("QUIT"); request = readHeader()) {
        String path = new String(readBody(request, MAX_PATH_BYTES, "path"), UTF_8);
        switch (request.tag()) {
          case "STAT" -> reply("STAT", describe(path));
          case "LIST" -> list(path);
          case "RECV" -> send(path);
          case "SEND" -> receive(path);
          default -> throw new ProtocolException("unknown command");
        }
        output.flush();
      }
    } catch (ProtocolException e) {
      fail(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      fail((receiving ? "couldn't create file: " : "open failed: ") + IoProblems.describe(e));
      while (receiving) {
        readChunk();
      }
    }
  }

  /** Mode, size and time; all zero for what is missing or hidden. */
  private int[] describe(String path) {
    try {
      BasicFileAttributes file =
          Files.readAttributes(files.locate(path), BasicFileAttributes.class);
      return new int[] {
        file.isDirectory() ? FOLDER_MODE : FILE_MODE,
        (int) file.size(),
        (int) file.lastModifiedTime().to(TimeUnit.SECONDS)
      };
    } catch (IOException e) {
      return new int[3];
    }
  }

  /** Links are left out: the client would follow them, and one to a parent has no end. */
  private void list(String path) throws IOException {
    for (String name : namesIn(path)) {
      int[] facts = describe(path + "/" + name);
      if (facts[0] != 0 && !files.isLink(path, name)) {
        byte[] bytes = name.getBytes(UTF_8);
        reply("DENT", facts[0], facts[1], facts[2], bytes.length);
        output.write(bytes);
      }
    }
    reply("DONE", 0, 0, 0, 0);
  }

  /** The protocol has no way to say that a folder cannot be read. */
  private Collection<String> namesIn(String path) {
    try {
      return files.list(path);
    } catch (IOException e) {
      return List.of();
    }
  }

  private void send(String path) throws IOException {
    try (InputStream file = files.read(path)) {
      byte[] chunk = file.readNBytes(MAX_CHUNK_BYTES);
      while (chunk.length > 0) {
        reply("DATA", chunk.length);
        output.write(chunk);
        chunk = file.readNBytes(MAX_CHUNK_BYTES);
      }
    }
    reply("DONE", 0);
  }

  /** The file appears whole or not at all, so a push that breaks off keeps the old one. */
  private void receive(String pathAndMode) throws IOException {
    receiving = true;
    int comma = pathAndMode.lastIndexOf(',');
    if (comma < 0 || !pathAndMode.substring(comma + 1).matches("\\d{1,9}")) {
      throw new IOException("missing , in ID_SEND");
    }
    if ((Integer.parseInt(pathAndMode.substring(comma + 1)) & TYPE_MASK) == LINK) {
      throw new IOException("symbolic links cannot be pushed to a simulated device");
    }
    Path target = files.writable(pathAndMode.substring(0, comma));
    if (Files.isDirectory(target)) {
      throw new IOException("Is a directory");
    }
    Path draft = Files.createTempFile(Files.createDirectories(target.getParent()), ".push", "");
    try {
      Chunk chunk;
      try (OutputStream file = Files.newOutputStream(draft)) {
        for (chunk = readChunk(); receiving; chunk = readChunk()) {
          file.write(chunk.data());
        }
      }
      Files.setLastModifiedTime(draft, FileTime.from(chunk.seconds(), TimeUnit.SECONDS));
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    reply("OKAY", 0);
  }

  /** A piece of a pushed file or, when none is left, the file's time. */
  private record Chunk(byte[] data, long seconds) {}

  private Chunk readChunk() throws IOException {
    Header header = readHeader();
    if (header.tag().equals("DATA")) {
      return new Chunk(readBody(header, MAX_CHUNK_BYTES, "data message"), 0);
    }
    if (!header.tag().equals("DONE")) {
      throw new ProtocolException("invalid data message");
    }
    receiving = false;
    return new Chunk(new byte[0], Integer.toUnsignedLong(header.value()));
  }

  private Header readHeader() throws IOException {
    byte[] bytes = AdbPacket.readExactly(input, 8);
    return new Header(
        new String(bytes, 0, 4, US_ASCII),
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(4));
  }

  private byte[] readBody(Header header, int limit, String what) throws IOException {
    if (Integer.toUnsignedLong(header.value()) > limit) {
      throw new ProtocolException(what + " too long");
    }
    return AdbPacket.readExactly(input, header.value());
  }

  private void fail(String message) throws IOException {
    byte[] bytes = message.getBytes(UTF_8);
    reply("FAIL", bytes.length);
    output.write(bytes);
    output.flush();
  }

  private void reply(String tag, int... numbers) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(4 + 4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(tag.getBytes(US_ASCII));
    for (int number : numbers) {
      bytes.putInt(number);
    }
    output.write(bytes.array());
  }
}
