package dev.bindersim.testkit.internal.fuzz.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One place in a call where the caller's text goes.
 *
 * @param name tells the places of one call apart
 * @param type that of the binding, and {@code s} elsewhere
 * @param setter gives the call with other text there
 */
record Slot(String name, String type, String text, Function<String, ContentCall> setter) {
  private static final Set<String> NOT_DATA = Set.of("--hold", "--via", "--user", "--mode");

  static List<Slot> of(ContentCall call) {
    List<Slot> slots = new ArrayList<>();
    for (ContentCall.Option option : call.options()) {
      if (!NOT_DATA.contains(option.name())) {
        slots.add(
            new Slot(
                option.name() + option.key(),
                option.type(),
                option.text(),
                text ->
                    option.isBinding()
                        ? call.with(option.withText(text))
                        : option.name().equals("--method") && !isValue(text)
                            ? call
                            : call.with(option.name(), text)));
      }
    }
    if (!call.is("call")) {
      addUriSlots(call, slots);
    }
    return slots;
  }

  /** Percent-codes all that could end a segment or a parameter. */
  static String encode(String text) {
    StringBuilder coded = new StringBuilder();
    for (byte value : text.getBytes(UTF_8)) {
      boolean plain = value > 0 && (Character.isLetterOrDigit(value) || "._-*".indexOf(value) >= 0);
      coded.append(plain ? Character.toString(value) : "%%%02X".formatted(value));
    }
    return coded.toString();
  }

  /** The call with another path, and the same query. */
  static ContentCall withPath(ContentCall call, String encodedPath) {
    int query = call.uri().indexOf('?');
    return call.at(
        "content://"
            + call.authority()
            + (encodedPath.startsWith("/") || encodedPath.isEmpty() ? "" : "/")
            + encodedPath
            + (query < 0 ? "" : call.uri().substring(query)));
  }

  static ContentCall withParameter(ContentCall call, String name, String text) {
    return call.at(
        call.uri() + (call.uri().contains("?") ? "&" : "?") + encode(name) + "=" + encode(text));
  }

  boolean isInUri() {
    return !name.startsWith("--");
  }

  /** The call with that text here, or as it was if the binding's type cannot hold the text. */
  ContentCall set(String newText) {
    boolean fits =
        switch (type) {
          case "i" -> newText.matches("-?\\d{1,9}|2147483647|-2147483648");
          case "l" -> newText.matches("-?\\d{1,18}|9223372036854775807");
          case "f", "d" -> newText.matches("-?\\d{1,18}(\\.\\d+)?");
          default -> true;
        };
    return setter.apply(fits ? newText : text);
  }

  private static boolean isValue(String text) {
    return !text.isEmpty() && !text.startsWith("--");
  }

  private static void addUriSlots(ContentCall call, List<Slot> slots) {
    List<String> segments = call.segments();
    for (int i = 0; i < segments.size(); i++) {
      int index = i;
      slots.add(
          new Slot(
              "segment" + index,
              "s",
              ContentCall.decode(segments.get(index)),
              text -> {
                List<String> changed = new ArrayList<>(segments);
                changed.set(index, encode(text));
                return withPath(call, String.join("/", changed));
              }));
    }
    String uri = call.uri();
    Matcher parameter = Pattern.compile("[?&]([^=&]+)=([^&]*)").matcher(uri);
    while (parameter.find()) {
      String before = uri.substring(0, parameter.start(2));
      String after = uri.substring(parameter.end(2));
      slots.add(
          new Slot(
              "?" + ContentCall.decode(parameter.group(1)),
              "s",
              ContentCall.decode(parameter.group(2)),
              text -> call.at(before + encode(text) + after)));
    }
  }
}
