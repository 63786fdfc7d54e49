package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.device.Observed;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The names that one provider is known to understand, or that its app's code contains. */
final class Vocabulary {
  private static final Pattern NAME = Pattern.compile("[\\w.-]{1,60}");
  private static final Pattern PATH = Pattern.compile("/?[\\w#*-][\\w#*.-]*(/[\\w#*.-]*)*");
  private static final Pattern COLUMN = Pattern.compile("(?:^Row: 0 |, )(\\w{1,40})=");
  private static final Pattern URI = Pattern.compile("content://[\\w.@-]+[\\w/%.-]*");
  private static final Pattern BUNDLE_VALUE = Pattern.compile("=([\\w.-]{1,60})(?=, |}])");

  /** A column, an extra or a query parameter; the type is a binding's, or empty if unknown. */
  record Key(String name, String type) {}

  /** Paths with {@code #} and {@code *}, without the leading slash. */
  final Pool<String> paths = new Pool<>(200);

  /** URIs that have been answered, or that came in answers. */
  final Pool<String> uris = new Pool<>(60);

  final Pool<String> words = new Pool<>(3_000);
  final Pool<String> methods = new Pool<>(100);
  final Pool<String> numbers = new Pool<>(100);
  final Pool<String> tables = new Pool<>(200);
  final Pool<String> extensions = new Pool<>(10);
  final Pool<Key> columns = new Pool<>(300);
  final Pool<Key> extras = new Pool<>(100);
  final Pool<Key> parameters = new Pool<>(50);

  /** The columns that belong together: those of a table, or of one answer. */
  final Pool<List<Key>> rows = new Pool<>(100);

  final Map<String, List<Key>> tableColumns = new LinkedHashMap<>();

  private final Provider provider;

  Vocabulary(Provider provider) {
    this.provider = provider;
    for (Provider.PathRule rule : provider.rules()) {
      String example = rule.example().substring(1);
      paths.add(example);
      paths.add(example + (example.endsWith("/") ? "1" : "/1"));
      paths.add(example + "b");
    }
  }

  /**
   * Whether a text can stand in a line. Paths that are absolute or climb are left out: an app that
   * deletes what it is told to would do so on the host.
   */
  static boolean isSafe(String text) {
    return !text.startsWith("/")
        && !text.startsWith("file:")
        && !text.contains("..")
        && text.chars().allMatch(c -> c >= ' ' && c < 0x7f);
  }

  /** Takes in a fact from the provider's app. */
  void learn(Observed fact) {
    List<String> fields = fact.fields();
    switch (fact.kind()) {
      case "constants" -> fields.forEach(this::learnConstant);
      case "path" -> {
        String path = fields.get(1).replaceFirst("^/", "");
        if (provider.authorities().contains(fields.get(0)) && isSafe(path)) {
          paths.add(path);
        }
      }
      case "table" -> learnTable(fields);
      default -> {}
    }
  }

  void learn(Hint hint) {
    Key key = new Key(hint.first(), hint.type());
    switch (hint.role()) {
      case "extra" -> extras.add(key);
      case "value" -> columns.add(key);
      case "parameter" -> parameters.add(key);
      case "number" -> numbers.add(hint.first());
      default -> {}
    }
  }

  /** Takes in the answer to a call that succeeded. */
  void learn(ContentCall call, String output) {
    String first = output.lines().findFirst().orElse("");
    if (call.is("query")) {
      // Sorted, because a projection map made with Map.of has another order in each process.
      List<Key> row =
          COLUMN
              .matcher(first)
              .results()
              .map(match -> match.group(1))
              .sorted()
              .map(name -> new Key(name, ""))
              .toList();
      row.forEach(columns::add);
      if (!row.isEmpty()) {
        rows.add(row);
      }
    } else if (call.is("call")) {
      BUNDLE_VALUE
          .matcher(first)
          .results()
          .map(match -> match.group(1))
          .filter(value -> isSafe(value) && !Dice.isOwn(value) && !value.matches("\\d{5,}"))
          .forEach(words::add);
    }
    URI.matcher(first).results().forEach(match -> learnUri(match.group()));
    if (!call.is("call", "gettype")) {
      learnUri(call.uri());
    }
  }

  private void learnUri(String uri) {
    ContentCall parts = new ContentCall("", "", uri);
    if (provider.authorities().contains(parts.authority())
        && uri.length() < 120
        && isSafe(ContentCall.decode(uri))
        && !uri.contains(Attacks.MARKER)) {
      uris.add(uri);
    }
  }

  private void learnConstant(String text) {
    if (text.startsWith("content://")) {
      learnUri(text);
    } else if (text.matches("\\.[a-z0-9]{2,4}")) {
      extensions.add(text);
    } else if (text.contains("/") && !text.contains(".") && PATH.matcher(text).matches()) {
      words.add(text.replaceFirst("^/", ""));
    } else if (NAME.matcher(text).matches() && isSafe(text)) {
      words.add(text);
    }
  }

  private void learnTable(List<String> fields) {
    if (!fields.stream().allMatch(Vocabulary::isSafe)) {
      return;
    }
    tables.add(fields.get(0));
    words.add(fields.get(0));
    List<Key> row = new ArrayList<>();
    for (int i = 1; i + 1 < fields.size(); i += 2) {
      String declared = fields.get(i + 1).toUpperCase(Locale.ROOT);
      String type =
          declared.contains("INT") ? "l" : declared.matches("REAL|FLOAT|DOUBLE") ? "d" : "s";
      row.add(new Key(fields.get(i), type));
    }
    row.forEach(columns::add);
    rows.add(row);
    tableColumns.put(fields.get(0), row);
  }
}
