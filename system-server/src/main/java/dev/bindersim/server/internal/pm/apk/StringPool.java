package dev.bindersim.server.internal.pm.apk;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.util.TypedValue;
import dev.bindersim.sdk.internal.res.ResourceValue;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The strings that the rest of a binary file names by index. Each is decoded on first use. */
final class StringPool {
  private static final int UTF8_FLAG = 0x100;

  /** Strings may overlap, so a small pool could otherwise decode to any size. */
  private static final int MAX_OVERLAP = 4;

  private final Chunk chunk;
  private final Map<Integer, String> decoded = new HashMap<>();
  private long decodedChars;

  StringPool(Chunk chunk) {
    this.chunk = chunk;
  }

  /** Returns null for -1, which stands for no string. */
  @Nullable String optional(int index) {
    return index == -1 ? null : get(index);
  }

  String get(int index) {
    return decoded.computeIfAbsent(index, this::decode);
  }

  /** Reads the eight bytes of a typed value. */
  ResourceValue value(Bytes data, long offset) {
    return value(data.u8(offset + 3), data.i32(offset + 4));
  }

  ResourceValue value(int type, int data) {
    return switch (type) {
      case TypedValue.TYPE_STRING -> ResourceValue.string(get(data));
      case 7 -> ResourceValue.of(TypedValue.TYPE_REFERENCE, data); // A dynamic reference.
      default -> ResourceValue.of(type, data);
    };
  }

  private String decode(int index) {
    Bytes pool = chunk.bytes();
    if (index < 0 || index >= pool.i32(8)) {
      throw new FormatException("it names the string " + index + ", which its pool lacks");
    }
    Bytes at = pool.from(pool.u32(20) + pool.u32(chunk.headerSize() + 4L * index));
    String text = (pool.i32(16) & UTF8_FLAG) != 0 ? utf8(at) : utf16(at);
    decodedChars += text.length();
    if (decodedChars > (long) MAX_OVERLAP * pool.size()) {
      throw new FormatException("its strings overlap");
    }
    return text;
  }

  private static String utf16(Bytes at) {
    boolean wide = at.u16(0) >= 0x8000;
    long length = wide ? ((at.u16(0) & 0x7fffL) << 16) | at.u16(2) : at.u16(0);
    return new String(at.slice(wide ? 4 : 2, 2 * length).toArray(), StandardCharsets.UTF_16LE);
  }

  /** The length in characters comes first, then that in bytes. */
  private static String utf8(Bytes at) {
    Bytes sized = at.from(at.u8(0) >= 0x80 ? 2 : 1);
    boolean wide = sized.u8(0) >= 0x80;
    int length = wide ? ((sized.u8(0) & 0x7f) << 8) | sized.u8(1) : sized.u8(0);
    byte[] bytes = sized.slice(wide ? 2 : 1, length).toArray();
    String text = new String(bytes, UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : modifiedUtf8(bytes, text);
  }

  /** aapt2 writes a character beyond 16 bits as two surrogates of three bytes each. */
  private static String modifiedUtf8(byte[] bytes, String otherwise) {
    byte[] sized =
        ByteBuffer.allocate(2 + bytes.length).putShort((short) bytes.length).put(bytes).array();
    try {
      return new DataInputStream(new ByteArrayInputStream(sized)).readUTF();
    } catch (IOException e) {
      return otherwise;
    }
  }
}
