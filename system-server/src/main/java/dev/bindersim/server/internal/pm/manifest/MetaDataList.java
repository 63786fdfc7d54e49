package dev.bindersim.server.internal.pm.manifest;

import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.MetaData;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the {@code <meta-data>} and {@code <property>} children of one element (M35). */
final class MetaDataList {
  private final List<MetaData> metaData = new ArrayList<>();
  private final List<MetaData> properties = new ArrayList<>();

  List<MetaData> metaData() {
    return List.copyOf(metaData);
  }

  List<MetaData> properties() {
    return List.copyOf(properties);
  }

  /** Takes the child if it is one of the two elements, and returns whether it was. */
  boolean accept(Tag child) throws InstallException {
    boolean isProperty = child.name().equals("property");
    if (!isProperty && !child.name().equals("meta-data")) {
      return false;
    }
    MetaData item = read(child);
    if (item != null) {
      (isProperty ? properties : metaData).add(item);
    }
    return true;
  }

  private static @Nullable MetaData read(Tag tag) throws InstallException {
    if (!tag.mentions("name")) {
      throw tag.malformed("<" + tag.name() + "> requires an android:name attribute");
    }
    String name = tag.string("name");
    Value resource = tag.value("resource");
    if (resource != null && resource.resourceId() != 0) {
      return name == null ? null : new MetaData(name, resource.resourceId(), true);
    }
    boolean resourceUnresolved = resource == null && tag.mentions("resource");
    if (!tag.mentions("value") && !resourceUnresolved) {
      throw tag.malformed(
          "<" + tag.name() + "> requires an android:value or android:resource attribute");
    }
    Value value = tag.value("value");
    if (name == null || value == null) {
      return null;
    }
    Object typed =
        switch (value.type()) {
          case SOURCE -> SourceLiterals.any(value.text());
          case STRING -> value.text();
          case BOOLEAN -> SourceLiterals.bool(value.text());
          case INTEGER -> SourceLiterals.integer(value.text());
          case FLOAT -> Float.valueOf(value.text());
          case ARRAY, OTHER, UNRESOLVED ->
              value.resourceId() == 0 ? null : Integer.valueOf(value.resourceId());
        };
    return typed == null ? null : new MetaData(name, typed, false);
  }
}
