package dev.bindersim.server.internal.pm.apk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the parts of an APK lie in its file, which {@link ZipFile} does not tell. */
final class ZipLayout {
  private static final int END_MAGIC = 0x06054b50;
  private static final int END_SIZE = 22;
  private static final int DIRECTORY_ENTRY_SIZE = 46;
  private static final int LOCAL_HEADER_SIZE = 30;
  private static final byte[] SIGNING_MAGIC = "APK Sig Block 42".getBytes(UTF_8);

  /** The signing block ends with its size and the magic. */
  private static final int SIGNING_FOOTER = 24;

  private final Bytes file;
  private final int end;
  private final Bytes directory;
  private final long directoryStart;

  ZipLayout(Path apk) throws IOException {
    try (FileChannel channel = FileChannel.open(apk)) {
      file = new Bytes(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
    }
    int at = file.size() - END_SIZE;
    while (file.i32(at) != END_MAGIC || file.u16(at + 20L) != file.size() - END_SIZE - at) {
      if (file.size() - --at > END_SIZE + 0xffff || at < 0) {
        throw new FormatException("there are stray bytes after the end of the archive");
      }
    }
    end = at;
    directoryStart = file.u32(end + 16L);
    directory = file.slice(directoryStart, file.u32(end + 12L));
  }

  /** Returns where each entry's data starts. */
  Map<String, Long> dataOffsets() {
    Map<String, Long> offsets = new HashMap<>();
    for (long at = 0; at < directory.size(); ) {
      int nameSize = directory.u16(at + 28);
      long local = directory.u32(at + 42);
      offsets.put(
          new String(directory.slice(at + DIRECTORY_ENTRY_SIZE, nameSize).toArray(), UTF_8),
          local + LOCAL_HEADER_SIZE + file.u16(local + 26) + file.u16(local + 28));
      at += DIRECTORY_ENTRY_SIZE + nameSize + directory.u16(at + 30) + directory.u16(at + 32);
    }
    return offsets;
  }

  /** Returns the value with that id in the APK Signing Block, or null. */
  @Nullable Bytes signingValue(int id) {
    long start = signingStart();
    for (long at = start + 8; at < directoryStart - SIGNING_FOOTER; ) {
      Bytes pair = file.slice(at + 8, file.i64(at));
      if (pair.i32(0) == id) {
        return pair.from(4);
      }
      at += 8L + pair.size();
    }
    return null;
  }

  /**
   * Returns what a v2 or v3 signature covers: the file as it would be without the signing block.
   */
  List<Bytes> signedSections() {
    byte[] ending = file.from(end).toArray();
    ByteBuffer.wrap(ending).order(ByteOrder.LITTLE_ENDIAN).putInt(16, (int) signingStart());
    return List.of(
        file.slice(0, signingStart()),
        file.slice(directoryStart, end - directoryStart),
        new Bytes(ending));
  }

  /** Returns the start of the signing block, or of the directory if there is no block. */
  private long signingStart() {
    if (directoryStart < SIGNING_FOOTER + 8
        || !Arrays.equals(file.slice(directoryStart - 16, 16).toArray(), SIGNING_MAGIC)) {
      return directoryStart;
    }
    long size = file.i64(directoryStart - SIGNING_FOOTER);
    long start = directoryStart - size - 8;
    if (size < SIGNING_FOOTER || file.i64(start) != size) {
      throw new FormatException("the two sizes of the APK Signing Block differ");
    }
    return start;
  }
}
