package dev.bindersim.testkit.internal.fuzz.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@code content} command in parts.
 *
 * @param caller the process that makes it; empty for the shell
 * @param operation such as {@code query}
 * @param options all but {@code --uri}, in order
 */
public record ContentCall(String caller, String operation, String uri, List<Option> options) {
  private static final Pattern UNESCAPED_COLON = Pattern.compile("(?<!\\\\):");
  private static final Set<String> DATA = Set.of("--data", "--arg");
  private static final Set<String> WRITES = Set.of("insert", "update", "delete", "write");

  /** An option and its value. That of {@code --bind} and {@code --extra} is KEY:TYPE:TEXT. */
  public record Option(String name, String value) {
    public static Option binding(String name, String key, String type, String text) {
      return new Option(name, escape(key) + ":" + type + ":" + escape(text));
    }

    public boolean isBinding() {
      return name.equals("--bind") || name.equals("--extra");
    }

    public String key() {
      return isBinding() ? field(0) : "";
    }

    public String type() {
      return isBinding() ? field(1) : "s";
    }

    /** What the provider receives. */
    public String text() {
      return isBinding() ? field(2) : value;
    }

    public Option withText(String text) {
      return isBinding() ? binding(name, key(), type(), text) : new Option(name, text);
    }

    private String field(int index) {
      boolean escapes = value.contains("\\");
      String[] fields = escapes ? UNESCAPED_COLON.split(value, 3) : value.split(":", 3);
      String field = index < fields.length ? fields[index] : "";
      return escapes ? field.replaceAll("\\\\(.)", "$1") : field;
    }

    private static String escape(String text) {
      return text.replace("\\", "\\\\").replace(":", "\\:");
    }
  }

  public ContentCall(String caller, String operation, String uri) {
    this(caller, operation, uri, List.of());
  }

  /** The call that a command makes, or null if it is no {@code content} command. */
  public static @Nullable ContentCall of(Command command) {
    List<String> words = command.does("content") ? command.verb() : command.words();
    if (words.size() < 2 || !words.get(0).equals("content")) {
      return null;
    }
    String uri = "";
    List<Option> options = new ArrayList<>();
    for (int i = 2; i + 1 < words.size(); i += 2) {
      if (words.get(i).equals("--uri")) {
        uri = words.get(i + 1);
      } else {
        options.add(new Option(words.get(i), words.get(i + 1)));
      }
    }
    return new ContentCall(command.process(), words.get(1), uri, List.copyOf(options));
  }

  /** Undoes percent coding, leaving what is malformed as it is. */
  public static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException malformed) {
      return text;
    }
  }

  public String line() {
    List<String> words = new ArrayList<>(caller.isEmpty() ? List.of() : List.of("as", caller));
    words.addAll(List.of("content", operation, "--uri", uri));
    options.forEach(option -> words.addAll(List.of(option.name(), option.value())));
    return Word.join(words);
  }

  public String authority() {
    String withUser = uri.substring(authorityStart(), firstOf("/?#", authorityStart()));
    return withUser.substring(withUser.indexOf('@') + 1);
  }

  /** The URI's path, still encoded. */
  public String path() {
    int start = firstOf("/?#", authorityStart());
    return uri.substring(start, firstOf("?#", start));
  }

  /** The path's segments, still encoded. */
  public List<String> segments() {
    return Stream.of(path().split("/")).filter(segment -> !segment.isEmpty()).toList();
  }

  public boolean is(String... operations) {
    return List.of(operations).contains(operation);
  }

  /** Whether Android asks for write access. */
  public boolean writes() {
    return WRITES.contains(operation) || option("--mode").contains("w");
  }

  /** The value of the first option of that name, or an empty one. */
  public String option(String name) {
    for (Option option : options) {
      if (option.name().equals(name)) {
        return option.value();
      }
    }
    return "";
  }

  /** The texts that the caller hands over to be kept or acted on. */
  public List<String> data() {
    return options.stream()
        .filter(option -> option.isBinding() || DATA.contains(option.name()))
        .map(Option::text)
        .toList();
  }

  public ContentCall by(String process) {
    return new ContentCall(process, operation, uri, options);
  }

  public ContentCall at(String newUri) {
    return new ContentCall(caller, operation, newUri, options);
  }

  public ContentCall withOptions(List<Option> replacement) {
    return new ContentCall(caller, operation, uri, List.copyOf(replacement));
  }

  /** Sets an option. The command takes no value that is empty or looks like an option. */
  public ContentCall with(String name, String value) {
    return value.isEmpty() || value.startsWith("--")
        ? without(name)
        : with(new Option(name, value));
  }

  /** Sets an option, in place of any with the same name and key. */
  public ContentCall with(Option added) {
    List<Option> changed = new ArrayList<>(options);
    changed.removeIf(old -> old.name().equals(added.name()) && old.key().equals(added.key()));
    changed.add(added);
    return withOptions(changed);
  }

  public ContentCall without(String... names) {
    List<String> dropped = List.of(names);
    return withOptions(options.stream().filter(old -> !dropped.contains(old.name())).toList());
  }

  /** The same request, free of anything that its caller holds. */
  public ContentCall plain() {
    return without("--hold", "--via");
  }

  private int authorityStart() {
    int scheme = uri.indexOf("://");
    return scheme < 0 ? 0 : scheme + "://".length();
  }

  /** Where the first of these characters stands in the URI, from {@code start} on; else its end. */
  private int firstOf(String characters, int start) {
    int at = start;
    while (at < uri.length() && characters.indexOf(uri.charAt(at)) < 0) {
      at++;
    }
    return at;
  }
}
