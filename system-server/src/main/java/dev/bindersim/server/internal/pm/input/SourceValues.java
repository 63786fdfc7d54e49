package dev.bindersim.server.internal.pm.input;

import android.util.TypedValue;
import dev.bindersim.sdk.internal.res.ResourceValue;
import dev.bindersim.sdk.internal.res.XmlNode;
import dev.bindersim.server.internal.pm.manifest.SourceLiterals;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compiles the text of source resources into typed values, as the build tool does. */
final class SourceValues {
  private static final Pattern NUMBER =
      Pattern.compile(
          "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)(px|dp|dip|sp|pt|in|mm|%|%p|)");
  private static final List<String> UNITS = List.of("px", "dip", "sp", "pt", "in", "mm");

  /** By radix: how many of a dimension's 23 bits are a fraction. */
  private static final int[] FRACTION_BITS = {0, 7, 15, 23};

  private final ResourceIds ids;

  SourceValues(ResourceIds ids) {
    this.ids = ids;
  }

  ResourceValue reference(String text) {
    int slash = text.indexOf('/');
    int id =
        slash < 0 || text.startsWith("?")
            ? 0
            : ids.id(text.substring(1, slash).replaceFirst("^[+*]", ""), text.substring(slash + 1));
    return id == 0
        ? ResourceValue.unresolved(text)
        : ResourceValue.of(TypedValue.TYPE_REFERENCE, id);
  }

  /** Compiles an element's content. Only a reference makes a string anything else. */
  ResourceValue content(SourceXml.Node element, boolean isString) {
    ResourceValue typed =
        element.children().isEmpty() ? typed(element.text().strip(), isString) : null;
    return typed != null ? typed : ResourceValue.string(stringValue(element.text()));
  }

  XmlNode document(SourceXml.Node element) {
    List<XmlNode.Attribute> attributes = new ArrayList<>();
    for (SourceXml.Attribute written : element.attributes()) {
      if (!written.namespace().equals(SourceManifest.TOOLS)) {
        String text = SourceLiterals.unescape(written.value());
        ResourceValue value =
            Objects.requireNonNullElse(
                typed(written.value().strip(), false), ResourceValue.string(text));
        attributes.add(
            new XmlNode.Attribute(
                written.namespace(), written.name(), 0, value.isReference() ? null : text, value));
      }
    }
    List<XmlNode> children = new ArrayList<>();
    element.children().forEach(child -> children.add(document(child)));
    if (children.isEmpty() && !element.text().isBlank()) {
      children.add(XmlNode.ofText(element.text(), element.line()));
    }
    return new XmlNode(
        "",
        element.name().substring(element.name().indexOf(':') + 1),
        element.line(),
        attributes,
        children,
        null);
  }

  private @Nullable ResourceValue typed(String text, boolean onlyReferences) {
    if (text.equals("@null") || text.equals("@empty")) {
      return text.equals("@null")
          ? ResourceValue.of(TypedValue.TYPE_REFERENCE, 0)
          : ResourceValue.of(TypedValue.TYPE_NULL, 1);
    }
    if (SourceResources.isReference(text)) {
      return reference(text);
    }
    if (onlyReferences) {
      return null;
    }
    Boolean bool = SourceLiterals.bool(text);
    if (bool != null) {
      return ResourceValue.of(TypedValue.TYPE_INT_BOOLEAN, bool ? -1 : 0);
    }
    Integer integer = SourceLiterals.integer(text);
    if (integer != null) {
      return ResourceValue.of(
          text.startsWith("0x") ? TypedValue.TYPE_INT_HEX : TypedValue.TYPE_INT_DEC, integer);
    }
    Integer color = SourceLiterals.color(text);
    return color != null ? ResourceValue.of(colorType(text), color) : number(text);
  }

  private static int colorType(String text) {
    return switch (text.length() - 1) {
      case 3 -> TypedValue.TYPE_INT_COLOR_RGB4;
      case 4 -> TypedValue.TYPE_INT_COLOR_ARGB4;
      case 6 -> TypedValue.TYPE_INT_COLOR_RGB8;
      default -> TypedValue.TYPE_INT_COLOR_ARGB8;
    };
  }

  private static @Nullable ResourceValue number(String text) {
    Matcher written = NUMBER.matcher(text);
    if (text.length() > 64 || !written.matches()) {
      return null;
    }
    float number = Float.parseFloat(written.group(1));
    String unit = written.group(2);
    if (unit.isEmpty()) {
      return ResourceValue.of(TypedValue.TYPE_FLOAT, Float.floatToIntBits(number));
    }
    return unit.startsWith("%")
        ? ResourceValue.of(TypedValue.TYPE_FRACTION, complex(number / 100) | (unit.length() - 1))
        : ResourceValue.of(
            TypedValue.TYPE_DIMENSION,
            complex(number) | UNITS.indexOf(unit.equals("dp") ? "dip" : unit));
  }

  /** Takes the radix that keeps the most of the fraction. */
  private static int complex(float number) {
    int radix = number == (int) number ? 0 : 3;
    while (radix > 0 && Math.abs(Math.scalb(number, FRACTION_BITS[radix])) >= 1 << 23) {
      radix--;
    }
    return ((int) Math.scalb(number, FRACTION_BITS[radix]) << 8) | (radix << 4);
  }

  /** In a string resource, white space collapses except between quotes, which themselves go. */
  private static String stringValue(String written) {
    StringBuilder kept = new StringBuilder();
    String text = written.strip();
    boolean quoted = false;
    boolean afterSpace = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean space = !quoted && Character.isWhitespace(c);
      if (c == '\\' && i + 1 < text.length()) {
        kept.append(c).append(text.charAt(++i));
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!space || !afterSpace) {
        kept.append(space ? ' ' : c);
      }
      afterSpace = space;
    }
    return SourceLiterals.unescape(kept.toString());
  }
}
