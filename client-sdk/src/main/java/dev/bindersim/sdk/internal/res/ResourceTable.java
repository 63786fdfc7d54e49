package dev.bindersim.sdk.internal.res;

import dev.bindersim.sdk.internal.pm.PackageCode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A package's resources and assets. The install compiles it from an APK or from source folders, so
 * that an app's process reads one format. Immutable once built.
 *
 * @param files by the path that an APK would give them: {@code res/...} or {@code assets/...}
 * @param documents the files of type {@code xml}, by the same paths
 */
public record ResourceTable(
    String packageName,
    Map<Integer, ResourceEntry> entries,
    SortedMap<String, PackedFile> files,
    Map<String, XmlNode> documents) {
  public static final ResourceTable EMPTY =
      new ResourceTable("", Map.of(), Collections.emptySortedMap(), Map.of());

  /** Android follows no more references in a row. */
  public static final int MAX_REFERENCE_CHAIN = 20;

  /** Reads an installed package's table. */
  public static ResourceTable of(PackageCode code) {
    return code.resources().isEmpty() ? EMPTY : TableFormat.read(Path.of(code.resources().get(0)));
  }

  /** Returns whether an id is that of one of Android's own resources. */
  public static boolean isPlatformId(int id) {
    return id >>> 24 == 1;
  }

  /** Returns the entry at the end of any references, or the last one before they lead nowhere. */
  public @Nullable ResourceEntry follow(int id) {
    ResourceEntry entry = entries.get(id);
    for (int step = 0; entry != null && step < MAX_REFERENCE_CHAIN; step++) {
      ResourceValue value = entry.value();
      ResourceEntry next = value != null && value.isReference() ? entries.get(value.data()) : null;
      if (next == null) {
        break;
      }
      entry = next;
    }
    return entry;
  }

  /** Returns the id of a resource, or 0. */
  public int identifier(String type, String name) {
    for (ResourceEntry entry : entries.values()) {
      if (entry.name().equals(name) && entry.type().equals(type)) {
        return entry.id();
      }
    }
    return 0;
  }

  /** Returns the root element of a resource of type {@code xml}, or null. */
  public @Nullable XmlNode xml(int id) {
    ResourceEntry entry = follow(id);
    ResourceValue value = entry == null ? null : entry.value();
    return value == null || value.text() == null ? null : documents.get(value.text());
  }
}
