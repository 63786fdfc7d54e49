package dev.bindersim.server.internal.pm.input;

import android.util.TypedValue;
import dev.bindersim.sdk.internal.res.ResourceEntry;
import dev.bindersim.sdk.internal.res.ResourceTable;
import dev.bindersim.sdk.internal.res.ResourceValue;
import dev.bindersim.server.internal.pm.manifest.Value;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns compiled values into a manifest's, following references through the package's table. */
final class ManifestValues {
  private ManifestValues() {}

  /** Tells whether a resource has other values in other configurations. */
  interface Variation {
    boolean varies(ResourceEntry entry) throws IOException;
  }

  /** Returns null for {@code @null} and {@code @empty}. */
  static @Nullable Value of(
      ResourceValue written, Map<Integer, ResourceEntry> entries, Variation variation)
      throws IOException {
    int id = written.isReference() ? written.data() : 0;
    boolean varies = false;
    ResourceValue value = written;
    for (int step = 0; value.isReference() && (value.data() != 0 || value.text() != null); step++) {
      ResourceEntry entry =
          step < ResourceTable.MAX_REFERENCE_CHAIN ? entries.get(value.data()) : null;
      if (entry == null) {
        return new Value(
            Value.Type.UNRESOLVED,
            Objects.requireNonNullElse(value.text(), "@0x" + Integer.toHexString(value.data())),
            id,
            false);
      }
      varies |= variation.varies(entry);
      if (entry.value() == null) {
        return entry.type().equals("array")
            ? array(entry, entries, id)
            : new Value(Value.Type.OTHER, "", id, false);
      }
      value = entry.value();
    }
    if (value.isReference() || value.type() == TypedValue.TYPE_NULL) {
      return null;
    }
    Value.Type type =
        switch (value.type()) {
          case TypedValue.TYPE_STRING -> Value.Type.STRING;
          case TypedValue.TYPE_INT_BOOLEAN -> Value.Type.BOOLEAN;
          case TypedValue.TYPE_FLOAT -> Value.Type.FLOAT;
          default -> value.isInteger() ? Value.Type.INTEGER : Value.Type.OTHER;
        };
    String text = type == Value.Type.INTEGER ? Integer.toString(value.data()) : value.asText();
    return new Value(type, Objects.requireNonNullElse(text, ""), id, varies);
  }

  private static Value array(ResourceEntry array, Map<Integer, ResourceEntry> entries, int id) {
    ResourceTable table = new ResourceTable("", entries, Collections.emptySortedMap(), Map.of());
    StringJoiner lines = new StringJoiner("\n");
    for (ResourceEntry.Item item :
        Objects.requireNonNullElse(array.items(), List.<ResourceEntry.Item>of())) {
      ResourceEntry target = item.value().isReference() ? table.follow(item.value().data()) : null;
      lines.add(
          String.valueOf(
              (target == null || target.value() == null ? item.value() : target.value()).asText()));
    }
    return new Value(Value.Type.ARRAY, lines.toString(), id, false);
  }
}
