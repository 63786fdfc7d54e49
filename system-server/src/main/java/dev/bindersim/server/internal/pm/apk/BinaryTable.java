package dev.bindersim.server.internal.pm.apk;

import dev.bindersim.sdk.internal.res.ResourceEntry;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code resources.arsc}, keeping for each resource the value that this device picks. */
final class BinaryTable {
  private static final int TABLE = 2;
  private static final int PACKAGE = 0x200;
  private static final int TYPE = 0x201;
  private static final int TYPE_SPEC = 0x202;

  private static final int SPARSE = 1;
  private static final int SHORT_OFFSETS = 2;
  private static final int COMPLEX = 1;
  private static final int COMPACT = 8;
  private static final int ITEM_SIZE = 12;

  /** A spec's flags, less "public", "staged" and the platform version, which never changes. */
  private static final int CHANGING_CONFIGURATIONS = ~(0x40000000 | 0x20000000 | 0x0400);

  /** Entries may share their bytes, so the file's size does not bound their number. */
  private static final int MAX_VALUES = 2_000_000;

  final Map<Integer, ResourceEntry> entries = new HashMap<>();

  /** The resources that have other values in other configurations. */
  final Set<Integer> varying = new HashSet<>();

  @Nullable String packageName;

  private final Map<Integer, Fit> fits = new HashMap<>();
  private int valuesRead;

  private record Pools(
      int packageId, int firstTypeId, StringPool values, StringPool types, StringPool keys) {}

  void read(byte[] bytes) {
    Chunk table = Chunk.at(new Bytes(bytes), 0);
    if (table.type() != TABLE) {
      throw new FormatException("it is not a resource table");
    }
    StringPool values = null;
    for (Chunk chunk : table.children()) {
      if (chunk.type() == Chunk.STRING_POOL && values == null) {
        values = new StringPool(chunk);
      } else if (chunk.type() == PACKAGE && values != null) {
        readPackage(chunk, values);
      }
    }
  }

  private void readPackage(Chunk owner, StringPool values) {
    Bytes header = owner.bytes();
    if (packageName == null) {
      packageName =
          new String(header.slice(12, 256).toArray(), StandardCharsets.UTF_16LE).split("\0", 2)[0];
    }
    Pools pools =
        new Pools(
            header.i32(8),
            1 + (owner.headerSize() >= 288 ? header.i32(284) : 0),
            values,
            new StringPool(Chunk.at(header, header.i32(268))),
            new StringPool(Chunk.at(header, header.i32(276))));
    for (Chunk chunk : owner.children()) {
      if (chunk.type() == TYPE) {
        readType(chunk, pools);
      } else if (chunk.type() == TYPE_SPEC) {
        Bytes flags = chunk.body();
        for (int index = 0; index < Math.min(chunk.bytes().i32(12), 0x10000); index++) {
          if ((flags.i32(4L * index) & CHANGING_CONFIGURATIONS) != 0) {
            varying.add(id(pools, chunk, index));
          }
        }
      }
    }
  }

  private void readType(Chunk type, Pools pools) {
    Bytes header = type.bytes();
    Fit fit = Fit.ofRecord(header.slice(20, type.headerSize() - 20L));
    String typeName = pools.types().get(header.u8(8) - pools.firstTypeId());
    int flags = header.u8(9);
    Bytes offsets = type.body();
    for (int i = 0; i < Math.min(header.i32(12), 0x10000); i++) {
      boolean sparse = (flags & SPARSE) != 0;
      long offset;
      if (sparse) {
        offset = 4L * offsets.u16(4L * i + 2);
      } else if ((flags & SHORT_OFFSETS) != 0) {
        offset = offsets.u16(2L * i) == 0xffff ? -1 : 4L * offsets.u16(2L * i);
      } else {
        offset = offsets.i32(4L * i);
      }
      int id = id(pools, type, sparse ? offsets.u16(4L * i) : i);
      Fit best = fits.get(id);
      boolean better = fit.matches() && (best == null || fit.compareTo(best) > 0);
      if (offset == -1 || (!better && entries.containsKey(id))) {
        continue;
      }
      ResourceEntry entry = entry(id, typeName, header.from(header.u32(16) + offset), pools);
      if (better) {
        fits.put(id, fit);
      }
      entries.put(id, better ? entry : new ResourceEntry(id, typeName, entry.name(), null, null));
    }
  }

  private ResourceEntry entry(int id, String type, Bytes entry, Pools pools) {
    count(1);
    int flags = entry.u16(2);
    if ((flags & COMPACT) != 0) {
      return new ResourceEntry(
          id,
          type,
          pools.keys().get(entry.u16(0)),
          pools.values().value(flags >> 8, entry.i32(4)),
          null);
    }
    String name = pools.keys().get(entry.i32(4));
    if ((flags & COMPLEX) == 0) {
      return new ResourceEntry(id, type, name, pools.values().value(entry, entry.u16(0)), null);
    }
    List<ResourceEntry.Item> items = new ArrayList<>();
    // Nothing reads the items of a style, and they are most of a table.
    long itemCount = type.equals("style") ? 0 : entry.u32(12);
    Bytes stored = entry.slice(entry.u16(0), itemCount * ITEM_SIZE);
    count((int) itemCount);
    for (int at = 0; at < stored.size(); at += ITEM_SIZE) {
      items.add(new ResourceEntry.Item(stored.i32(at), pools.values().value(stored, at + 4L)));
    }
    return new ResourceEntry(id, type, name, null, items);
  }

  private void count(int values) {
    valuesRead += values;
    if (valuesRead > MAX_VALUES) {
      throw new FormatException("it has more than " + MAX_VALUES + " values");
    }
  }

  private static int id(Pools pools, Chunk typeOrSpec, int index) {
    return (pools.packageId() << 24) | (typeOrSpec.bytes().u8(8) << 16) | index;
  }
}
