package dev.bindersim.server.internal.pm.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bindersim.sdk.internal.res.ResourceEntry;
import dev.bindersim.sdk.internal.res.XmlNode;
import dev.bindersim.server.internal.pm.manifest.ManifestElement;
import dev.bindersim.server.internal.pm.manifest.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns an APK's manifest into the element tree. */
final class BinaryManifest {
  /** Android knows an attribute by its id alone. The name beside it may be missing, or a lie. */
  private static final Map<Integer, String> ATTRIBUTE_NAMES = attributeNames();

  private final Map<Integer, ResourceEntry> entries;
  private final ManifestValues.Variation variation;

  BinaryManifest(Map<Integer, ResourceEntry> entries, ManifestValues.Variation variation) {
    this.entries = entries;
    this.variation = variation;
  }

  ManifestElement convert(XmlNode node) throws IOException {
    Map<String, Value> attributes = new LinkedHashMap<>();
    Map<String, String> plain = new LinkedHashMap<>();
    for (XmlNode.Attribute attribute : node.attributes()) {
      String name = ATTRIBUTE_NAMES.get(attribute.nameId());
      Value value = name == null ? null : ManifestValues.of(attribute.value(), entries, variation);
      if (name != null && value != null) {
        // Only the id of android:resource counts, so it may be one of Android's own.
        attributes.putIfAbsent(
            name,
            name.equals("resource")
                ? new Value(Value.Type.OTHER, "", value.resourceId(), false)
                : value);
      }
      String text = attribute.asText();
      if (attribute.namespace().isEmpty() && name == null && text != null) {
        plain.putIfAbsent(attribute.name(), text);
      }
    }
    List<ManifestElement> children = new ArrayList<>();
    for (XmlNode child : node.children()) {
      if (child.text() == null) {
        children.add(convert(child));
      }
    }
    return new ManifestElement(node.name(), node.line(), attributes, plain, children);
  }

  private static Map<Integer, String> attributeNames() {
    try (InputStream table =
        requireNonNull(BinaryManifest.class.getResourceAsStream("manifest-attributes.tsv"))) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t", 2))
          .collect(Collectors.toUnmodifiableMap(row -> Integer.decode(row[0]), row -> row[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
