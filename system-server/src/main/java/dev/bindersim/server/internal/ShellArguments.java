package dev.bindersim.server.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command's words as Android's shell commands do: options first, then operands. A short
 * option may carry its value ({@code -ncom.example/.Main}), and {@code --} ends the options.
 */
public final class ShellArguments {
  private static final int USER_ALL = -1;
  private static final int USER_CURRENT = -2;

  private final Deque<String> words;
  private String previous;
  private boolean valueAttached;

  /** {@code command} is the word before the first, which a complaint may have to name. */
  public ShellArguments(String command, List<String> words) {
    this.previous = command;
    this.words = new ArrayDeque<>(words);
  }

  /** Takes the next word if it is an option, else returns null. */
  public @Nullable String nextOption() {
    if (valueAttached) {
      throw new IllegalArgumentException("No argument expected after \"" + previous + "\"");
    }
    String word = words.peek();
    if (word == null || !word.startsWith("-")) {
      return null;
    }
    previous = words.remove();
    if (word.equals("--")) {
      return null;
    }
    if (word.length() > 2 && !word.startsWith("--")) {
      words.push(word.substring(2));
      valueAttached = true;
      return word.substring(0, 2);
    }
    return word;
  }

  /** Takes the next word, or returns null at the end. */
  public @Nullable String next() {
    valueAttached = false;
    String word = words.poll();
    if (word != null) {
      previous = word;
    }
    return word;
  }

  /** Takes the next word, which must be there. */
  public String nextRequired() {
    String word = next();
    if (word == null) {
      throw new IllegalArgumentException("Argument expected after \"" + previous + "\"");
    }
    return word;
  }

  /** Takes the value of {@code --user}: a number, {@code all} (-1) or {@code current} (-2). */
  public int nextUser() {
    String word = nextRequired();
    try {
      return switch (word) {
        case "all" -> USER_ALL;
        case "current", "cur" -> USER_CURRENT;
        default -> Integer.parseInt(word);
      };
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("Bad user number: " + word, e);
    }
  }

  public @Nullable String peek() {
    return words.peek();
  }

  /** Takes all the words that are left. */
  public List<String> rest() {
    List<String> rest = List.copyOf(words);
    words.clear();
    valueAttached = false;
    return rest;
  }
}
