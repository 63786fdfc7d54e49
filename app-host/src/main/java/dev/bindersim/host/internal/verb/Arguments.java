package dev.bindersim.host.internal.verb;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of a command that have not been used yet. Take options first, then the operands. */
public final class Arguments {
  private final List<String> words;

  public Arguments(List<String> words) {
    this.words = new ArrayList<>(words);
  }

  /** Takes a word such as {@code --unstable}, wherever it stands, and says if it was there. */
  public boolean flag(String name) {
    return words.remove(name);
  }

  /** Takes an option and its value, wherever they stand. */
  public @Nullable String option(String name) {
    int index = words.indexOf(name);
    if (index < 0) {
      return null;
    }
    if (index == words.size() - 1) {
      throw new UsageException(name + " needs a value");
    }
    words.remove(index);
    return words.remove(index);
  }

  public String requiredOption(String name) {
    String value = option(name);
    if (value == null) {
      throw new UsageException("missing " + name);
    }
    return value;
  }

  public boolean hasNext() {
    return !words.isEmpty();
  }

  /** Takes the first word. {@code what} names it in the complaint if there is none. */
  public String next(String what) {
    if (words.isEmpty()) {
      throw new UsageException("missing " + what);
    }
    return words.remove(0);
  }

  /** Takes all the words. */
  public List<String> rest() {
    List<String> rest = List.copyOf(words);
    words.clear();
    return rest;
  }

  /** Complains of any word that is left. Call it before acting. */
  public void end() {
    if (!words.isEmpty()) {
      throw new UsageException("unexpected argument '" + words.get(0) + "'");
    }
  }
}
