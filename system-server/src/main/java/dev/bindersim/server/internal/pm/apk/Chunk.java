package dev.bindersim.server.internal.pm.apk;

import java.util.ArrayList;
import java.util.List;

/**
 * The unit that binary XML and resource tables are made of.
 *
 * @param bytes the whole chunk, its header included
 */
record Chunk(int type, int headerSize, Bytes bytes) {
  static final int STRING_POOL = 1;
  private static final int MIN_HEADER = 8;

  static Chunk at(Bytes data, int offset) {
    int headerSize = data.u16(offset + 2L);
    long size = data.u32(offset + 4L);
    if (headerSize < MIN_HEADER || size < headerSize) {
      throw new FormatException("a chunk is smaller than its header");
    }
    return new Chunk(data.u16(offset), headerSize, data.slice(offset, size));
  }

  Bytes body() {
    return bytes.from(headerSize);
  }

  List<Chunk> children() {
    List<Chunk> children = new ArrayList<>();
    int offset = headerSize;
    while (bytes.size() - offset >= MIN_HEADER) {
      Chunk child = at(bytes, offset);
      children.add(child);
      offset += child.bytes().size();
    }
    return children;
  }
}
