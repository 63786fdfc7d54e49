package dev.bindersim.server.internal.pm.manifest;

import java.util.List;
import java.util.Map;

/**
 * An element of a manifest, whether that was text or binary.
 *
 * @param line the line on which it starts, from 1
 * @param attributes those in Android's namespace, by local name
 * @param plainAttributes those without a namespace, such as {@code package}
 */
public record ManifestElement(
    String name,
    int line,
    Map<String, Value> attributes,
    Map<String, String> plainAttributes,
    List<ManifestElement> children) {

  /** Returns a copy with other children. */
  public ManifestElement withChildren(List<ManifestElement> replacement) {
    return new ManifestElement(name, line, attributes, plainAttributes, replacement);
  }
}
