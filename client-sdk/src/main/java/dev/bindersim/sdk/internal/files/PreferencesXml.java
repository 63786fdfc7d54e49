package dev.bindersim.sdk.internal.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Android's format for shared preferences. An XML parser would not do: Android writes control
 * characters as references that XML 1.0 forbids, and reads them back.
 */
final class PreferencesXml {
  private static final Pattern TAG =
      Pattern.compile("<(/?)(\\w+)((?:\\s+\\w+=\"[^\"]*+\")*+)\\s*(/?)>([^<]*+)");
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)=\"([^\"]*)\"");
  private static final Pattern REFERENCE = Pattern.compile("&(#?\\w+);");

  private PreferencesXml() {}

  static String write(Map<String, Object> values) {
    StringBuilder xml =
        new StringBuilder("<?xml version='1.0' encoding='utf-8' standalone='yes' ?>\n");
    if (values.isEmpty()) {
      return xml + "<map />\n";
    }
    xml.append("<map>\n");
    values.forEach((key, value) -> xml.append("    ").append(element(key, value)).append('\n'));
    return xml + "</map>\n";
  }

  private static String element(@Nullable String key, Object value) {
    String name = key == null ? "" : " name=\"" + escape(key) + "\"";
    if (value instanceof String text) {
      return "<string" + name + ">" + escape(text) + "</string>";
    }
    if (value instanceof Set<?> members) {
      StringBuilder set = new StringBuilder("<set" + name + ">\n");
      members.forEach(
          member ->
              set.append("        ")
                  .append(member == null ? "<null />" : element(null, member))
                  .append('\n'));
      return members.isEmpty() ? "<set" + name + " />" : set + "    </set>";
    }
    String type =
        value instanceof Integer
            ? "int"
            : value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    return "<" + type + name + " value=\"" + value + "\" />";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default ->
                    escaped.append(
                        c < ' ' || Character.getType(c) == Character.SURROGATE
                            ? "&#" + c + ";"
                            : Character.toString(c));
              }
            });
    return escaped.toString();
  }

  /** Throws IllegalArgumentException if the text is not a whole map. */
  static Map<String, Object> read(String xml) {
    Map<String, Object> values = new HashMap<>();
    Set<@Nullable String> openSet = null;
    boolean complete = false;
    for (Matcher tag = TAG.matcher(xml); tag.find(); ) {
      String type = tag.group(2);
      boolean closing = !tag.group(1).isEmpty();
      boolean empty = !tag.group(4).isEmpty();
      Map<String, String> attributes = attributes(tag.group(3));
      String text = empty ? "" : unescape(tag.group(5));
      if (type.equals("map")) {
        complete = closing || empty;
      } else if (type.equals("set") && !closing) {
        Set<@Nullable String> members = new HashSet<>();
        values.put(attributes.get("name"), members);
        openSet = empty ? null : members;
      } else if (closing) {
        openSet = type.equals("set") ? null : openSet;
      } else if (openSet != null) {
        openSet.add(type.equals("null") ? null : text);
      } else if (!type.equals("null")) {
        values.put(attributes.get("name"), scalar(type, attributes.getOrDefault("value", text)));
      }
    }
    if (!complete) {
      throw new IllegalArgumentException("the map is not closed");
    }
    return values;
  }

  private static Object scalar(String type, String text) {
    return switch (type) {
      case "string" -> text;
      case "int" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "float" -> Float.valueOf(text);
      case "boolean" -> Boolean.valueOf(text);
      default -> throw new IllegalArgumentException("Unknown tag: " + type);
    };
  }

  private static Map<String, String> attributes(String text) {
    Map<String, String> attributes = new HashMap<>();
    for (Matcher attribute = ATTRIBUTE.matcher(text); attribute.find(); ) {
      attributes.put(attribute.group(1), unescape(attribute.group(2)));
    }
    return attributes;
  }

  private static String unescape(String text) {
    return REFERENCE
        .matcher(text)
        .replaceAll(reference -> Matcher.quoteReplacement(character(reference.group(1))));
  }

  private static String character(String name) {
    return switch (name) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      case "apos" -> "'";
      default ->
          Character.toString(
              name.startsWith("#x")
                  ? Integer.parseInt(name.substring(2), 16)
                  : Integer.parseInt(name.substring(1)));
    };
  }
}
