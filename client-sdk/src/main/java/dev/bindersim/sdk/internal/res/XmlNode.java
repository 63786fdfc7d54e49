package dev.bindersim.sdk.internal.res;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element of a compiled XML file, or the text between elements.
 *
 * @param namespace empty for none
 * @param name empty for text
 */
public record XmlNode(
    String namespace,
    String name,
    int line,
    List<Attribute> attributes,
    List<XmlNode> children,
    @Nullable String text) {

  /**
   * An attribute.
   *
   * @param nameId the resource id of its name, or 0
   * @param raw the text as written, if that was kept
   */
  public record Attribute(
      String namespace, String name, int nameId, @Nullable String raw, ResourceValue value) {
    public @Nullable String asText() {
      return raw != null ? raw : value.asText();
    }
  }

  public static XmlNode ofText(String text, int line) {
    return new XmlNode("", "", line, List.of(), List.of(), text);
  }

  /** Returns the text of the attribute that has this name and no namespace. */
  public @Nullable String attribute(String attributeName) {
    for (Attribute attribute : attributes) {
      if (attribute.namespace().isEmpty() && attribute.name().equals(attributeName)) {
        return attribute.asText();
      }
    }
    return null;
  }
}
