package dev.bindersim.host.internal.content;

import dev.bindersim.host.internal.verb.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A typed value, written {@code NAME:TYPE:VALUE}. A backslash protects the next character. */
record Binding(String name, @Nullable Object value) {
  static Binding parse(@Nullable String text) {
    List<String> fields = text == null ? List.of() : fields(text);
    if (fields.size() != 3) {
      throw new UsageException("Binding not well formed: " + text);
    }
    try {
      return new Binding(fields.get(0), typed(fields.get(1), fields.get(2)));
    } catch (NumberFormatException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  void putInto(BiConsumer<String, @Nullable Object> target) {
    target.accept(name, value);
  }

  private static @Nullable Object typed(String type, String text) {
    // Android takes a capital for every type but the string.
    return switch (type) {
      case "s" -> text;
      case "b", "B" -> Boolean.valueOf(text);
      case "i", "I" -> Integer.valueOf(text);
      case "l", "L" -> Long.valueOf(text);
      case "f", "F" -> Float.valueOf(text);
      case "d", "D" -> Double.valueOf(text);
      case "n", "N" -> null;
      default -> throw new UsageException("Unsupported type: " + type);
    };
  }

  private static List<String> fields(String text) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean escaped = false;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (escaped || (next != '\\' && next != ':')) {
        field.append(next);
      } else if (next == ':') {
        fields.add(field.toString());
        field.setLength(0);
      }
      escaped = !escaped && next == '\\';
    }
    if (escaped) {
      throw new UsageException("Invalid escaping");
    }
    fields.add(field.toString());
    return fields;
  }
}
