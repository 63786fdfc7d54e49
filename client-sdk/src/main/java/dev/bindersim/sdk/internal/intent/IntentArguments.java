package dev.bindersim.sdk.internal.intent;

import android.content.ComponentName;
import android.content.Intent;
import android.net.Uri;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the intent arguments of {@code am}: options, then an optional URI, component or package.
 */
public final class IntentArguments {
  /** Takes the options that belong to the command rather than to the intent. */
  public interface OptionHandler {
    /**
     * Returns false if the option is unknown. Its values come from {@link IntentArguments#value}.
     */
    boolean handle(String option, IntentArguments arguments);
  }

  private static final Map<String, Integer> FLAGS =
      Map.ofEntries(
          Map.entry("--grant-read-uri-permission", Intent.FLAG_GRANT_READ_URI_PERMISSION),
          Map.entry("--grant-write-uri-permission", Intent.FLAG_GRANT_WRITE_URI_PERMISSION),
          Map.entry(
              "--grant-persistable-uri-permission", Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION),
          Map.entry("--grant-prefix-uri-permission", Intent.FLAG_GRANT_PREFIX_URI_PERMISSION),
          Map.entry("--exclude-stopped-packages", Intent.FLAG_EXCLUDE_STOPPED_PACKAGES),
          Map.entry("--include-stopped-packages", Intent.FLAG_INCLUDE_STOPPED_PACKAGES),
          Map.entry("--debug-log-resolution", Intent.FLAG_DEBUG_LOG_RESOLUTION),
          Map.entry("--activity-brought-to-front", Intent.FLAG_ACTIVITY_BROUGHT_TO_FRONT),
          Map.entry("--activity-clear-top", Intent.FLAG_ACTIVITY_CLEAR_TOP),
          Map.entry("--activity-clear-when-task-reset", Intent.FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET),
          Map.entry("--activity-exclude-from-recents", Intent.FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS),
          Map.entry("--activity-launched-from-history", Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY),
          Map.entry("--activity-multiple-task", Intent.FLAG_ACTIVITY_MULTIPLE_TASK),
          Map.entry("--activity-no-animation", Intent.FLAG_ACTIVITY_NO_ANIMATION),
          Map.entry("--activity-no-history", Intent.FLAG_ACTIVITY_NO_HISTORY),
          Map.entry("--activity-no-user-action", Intent.FLAG_ACTIVITY_NO_USER_ACTION),
          Map.entry("--activity-previous-is-top", Intent.FLAG_ACTIVITY_PREVIOUS_IS_TOP),
          Map.entry("--activity-reorder-to-front", Intent.FLAG_ACTIVITY_REORDER_TO_FRONT),
          Map.entry("--activity-reset-task-if-needed", Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED),
          Map.entry("--activity-single-top", Intent.FLAG_ACTIVITY_SINGLE_TOP),
          Map.entry("--activity-clear-task", Intent.FLAG_ACTIVITY_CLEAR_TASK),
          Map.entry("--activity-task-on-home", Intent.FLAG_ACTIVITY_TASK_ON_HOME),
          Map.entry("--activity-match-external", Intent.FLAG_ACTIVITY_MATCH_EXTERNAL),
          Map.entry("--receiver-registered-only", Intent.FLAG_RECEIVER_REGISTERED_ONLY),
          Map.entry("--receiver-replace-pending", Intent.FLAG_RECEIVER_REPLACE_PENDING),
          Map.entry("--receiver-foreground", Intent.FLAG_RECEIVER_FOREGROUND),
          Map.entry("--receiver-no-abort", Intent.FLAG_RECEIVER_NO_ABORT),
          Map.entry("--receiver-include-background", Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND));

  /**
   * Options that are enough to make an intent. Android counts some kinds of extra and not others.
   */
  private static final Set<String> NAMING = Set.of("-a", "-d", "-t", "-i", "-c", "-n", "-p");

  private static final Set<String> SUFFICIENT_EXTRAS =
      Set.of(
          "--esa", "--esal", "--ela", "--elal", "--ef", "--efa", "--efal", "--ed", "--eda",
          "--edal");

  private final Deque<String> words;
  private final Intent main = new Intent();
  private Intent current = main;
  private boolean inSelector;
  private boolean supplied;
  private @Nullable Uri data;
  private @Nullable String type;
  private String lastWord = "";

  /** What follows the letter of a short option in the same word, as in {@code -aVIEW}. */
  private @Nullable String attached;

  private IntentArguments(List<String> words) {
    this.words = new ArrayDeque<>(words);
  }

  public static Intent parse(List<String> words) {
    return parse(words, (option, arguments) -> false);
  }

  /**
   * Words after the URI, component or package are ignored, as on Android.
   *
   * @throws IllegalArgumentException with Android's message, if the words describe no intent
   */
  public static Intent parse(List<String> words, OptionHandler handler) {
    return new IntentArguments(words).read(handler);
  }

  /** Consumes the next value of the current option. */
  public String value() {
    String value = attached != null ? attached : words.poll();
    if (value == null) {
      throw new IllegalArgumentException("Argument expected after \"" + lastWord + "\"");
    }
    attached = null;
    lastWord = value;
    return value;
  }

  private @Nullable String nextOption() {
    if (attached != null) {
      throw new IllegalArgumentException("No argument expected after \"" + lastWord + "\"");
    }
    if (words.isEmpty() || !words.element().startsWith("-")) {
      return null;
    }
    lastWord = words.remove();
    if (lastWord.length() > 2 && !lastWord.startsWith("--")) {
      attached = lastWord.substring(2);
      return lastWord.substring(0, 2);
    }
    return lastWord.equals("--") ? null : lastWord;
  }

  private Intent read(OptionHandler handler) {
    for (String option = nextOption(); option != null; option = nextOption()) {
      supplied |= SUFFICIENT_EXTRAS.contains(option) || (!inSelector && NAMING.contains(option));
      if (!readField(option) && !readExtra(option) && !handler.handle(option, this)) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    current.setDataAndType(data, type);
    if (inSelector) {
      main.setSelector(current);
    }
    if (!words.isEmpty()) {
      underlay(target(words.remove()));
    } else if (inSelector) {
      underlay(Intent.makeMainActivity(null));
    } else if (!supplied) {
      throw new IllegalArgumentException("No intent supplied");
    }
    return main;
  }

  private boolean readField(String option) {
    switch (option) {
      case "-a" -> current.setAction(value());
      case "-d" -> data = Uri.parse(value());
      case "-t" -> type = value();
      case "-i" -> current.setIdentifier(value());
      case "-c" -> current.addCategory(value());
      case "-n" -> current.setComponent(component(value()));
      case "-p" -> current.setPackage(value());
      case "-f" -> current.setFlags(Integer.decode(value()));
      case "--selector" -> {
        current.setDataAndType(data, type);
        current = new Intent();
        inSelector = true;
      }
      default -> {
        current.addFlags(FLAGS.getOrDefault(option, 0));
        return FLAGS.containsKey(option);
      }
    }
    return true;
  }

  private boolean readExtra(String option) {
    switch (option) {
      case "-e", "--es" -> current.putExtra(value(), value());
      case "--esn" -> current.putExtra(value(), (String) null);
      case "--ez" -> current.putExtra(value(), truth(value().toLowerCase(Locale.ROOT)));
      case "--ei" -> current.putExtra(value(), Integer.decode(value()).intValue());
      case "--el" -> current.putExtra(value(), Long.parseLong(value()));
      case "--ef" -> current.putExtra(value(), Float.parseFloat(value()));
      case "--ed" -> current.putExtra(value(), Double.parseDouble(value()));
      case "--eu" -> current.putExtra(value(), Uri.parse(value()));
      case "--ecn" -> current.putExtra(value(), component(value()));
      case "--esa" -> current.putExtra(value(), strings().toArray(String[]::new));
      case "--eia" -> current.putExtra(value(), numbers().mapToInt(Integer::decode).toArray());
      case "--ela" -> current.putExtra(value(), numbers().mapToLong(Long::parseLong).toArray());
      case "--eda" ->
          current.putExtra(value(), numbers().mapToDouble(Double::parseDouble).toArray());
      case "--efa" -> current.putExtra(value(), floats(numbers().toList()));
      case "--esal" -> putList(value(), strings());
      case "--eial" -> putList(value(), numbers().map(Integer::decode));
      case "--elal" -> putList(value(), numbers().map(Long::valueOf));
      case "--efal" -> putList(value(), numbers().map(Float::valueOf));
      case "--edal" -> putList(value(), numbers().map(Double::valueOf));
      default -> {
        return false;
      }
    }
    return true;
  }

  private Stream<String> numbers() {
    return Arrays.stream(value().split(",", 0));
  }

  /** A backslash protects a comma, and stays in the string. */
  private Stream<String> strings() {
    return Arrays.stream(value().split("(?<!\\\\),", 0));
  }

  private void putList(String key, Stream<?> items) {
    current.putExtra(key, new ArrayList<>(items.toList()));
  }

  private static float[] floats(List<String> texts) {
    float[] values = new float[texts.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.parseFloat(texts.get(i));
    }
    return values;
  }

  private static boolean truth(String word) {
    try {
      return switch (word) {
        case "true", "t" -> true;
        case "false", "f" -> false;
        default -> Integer.decode(word) != 0;
      };
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("Invalid boolean value: " + word, e);
    }
  }

  private static ComponentName component(String word) {
    ComponentName name = ComponentName.unflattenFromString(word);
    if (name == null) {
      throw new IllegalArgumentException("Bad component name: " + word);
    }
    return name;
  }

  private static Intent target(String word) {
    if (!word.contains(":")) {
      return word.contains("/")
          ? Intent.makeMainActivity(ComponentName.unflattenFromString(word))
          : Intent.makeMainActivity(null).setPackage(word);
    }
    try {
      return Intent.parseUri(
          word, Intent.URI_INTENT_SCHEME | Intent.URI_ANDROID_APP_SCHEME | Intent.URI_ALLOW_UNSAFE);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** The target fills in what the options left open; its categories go with its action. */
  private void underlay(Intent target) {
    Set<String> categories = target.getCategories();
    if (main.getAction() != null && categories != null) {
      List.copyOf(categories).forEach(target::removeCategory);
    }
    main.fillIn(target, Intent.FILL_IN_COMPONENT | Intent.FILL_IN_SELECTOR);
  }
}
