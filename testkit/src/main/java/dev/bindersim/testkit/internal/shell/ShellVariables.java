package dev.bindersim.testkit.internal.shell;

import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A session's variables. All are exported, since no command runs outside the shell. */
public final class ShellVariables {
  private static final Pattern ASSIGNMENT = Pattern.compile("[A-Za-z_]\\w*=");

  private final Map<String, String> values = new ConcurrentHashMap<>();

  /** Whether the word has the form {@code NAME=VALUE}. */
  static boolean isAssignment(Word word) {
    return !word.parts().isEmpty()
        && word.parts().get(0) instanceof Word.Text text
        && isAssignment(text.text());
  }

  /** Whether the text has the form {@code NAME=VALUE}. */
  public static boolean isAssignment(String text) {
    return ASSIGNMENT.matcher(text).lookingAt();
  }

  /** Carries out {@code NAME=VALUE}. */
  public void assign(String assignment) {
    int equals = assignment.indexOf('=');
    values.put(assignment.substring(0, equals), assignment.substring(equals + 1));
  }

  /** The value, or null if it is not set. */
  public @Nullable String get(String name) {
    return values.get(name);
  }

  /** A sorted copy. */
  public SortedMap<String, String> all() {
    return new TreeMap<>(values);
  }
}
