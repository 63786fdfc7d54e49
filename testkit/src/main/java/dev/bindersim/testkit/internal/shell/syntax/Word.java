package dev.bindersim.testkit.internal.shell.syntax;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One word of a command line, with its quotes removed and its expansions still to do. */
public record Word(List<Part> parts) {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w@%+=:,./-]+");
  private static final Pattern BLANKS = Pattern.compile("[ \t\n]+");

  /** A piece of a word. */
  public sealed interface Part {}

  /** Text that stands for itself. */
  public record Text(String text) implements Part {}

  /** {@code $NAME} or {@code ${NAME}}; {@code source} is how it was spelled. */
  public record Variable(String name, String source, boolean quoted) implements Part {}

  /** {@code $(COMMAND)}. */
  public record Substitution(Script script, boolean quoted) implements Part {}

  /** Supplies the values of expansions. */
  public interface Values {
    /** The variable's value, or null if it is not set. */
    @Nullable String variable(String name);

    /** Runs the script and returns what it printed. */
    String outputOf(Script script) throws IOException, InterruptedException;
  }

  /** The word's text, if nothing in it expands. */
  public Optional<String> literal() {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      if (!(part instanceof Text piece)) {
        return Optional.empty();
      }
      text.append(piece.text());
    }
    return Optional.of(text.toString());
  }

  /**
   * The arguments that this word becomes. Unlike in {@code sh}, a variable that is not set stays as
   * typed, because {@code Outer$Inner} and {@code ${applicationId}} are everyday words here.
   */
  public List<String> expand(Values values) throws IOException, InterruptedException {
    Fields fields = new Fields();
    for (Part part : parts) {
      if (part instanceof Text text) {
        fields.append(text.text());
      } else if (part instanceof Variable variable) {
        String value = values.variable(variable.name());
        fields.appendExpansion(value == null ? variable.source() : value, variable.quoted());
      } else if (part instanceof Substitution substitution) {
        String output = values.outputOf(substitution.script());
        int end = output.length();
        while (end > 0 && output.charAt(end - 1) == '\n') {
          end--;
        }
        fields.appendExpansion(output.substring(0, end), substitution.quoted());
      }
    }
    return fields.finish();
  }

  /** Spells {@code text} so that the shell reads it back as exactly one word. */
  public static String quote(String text) {
    return NEEDS_NO_QUOTES.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** A command line that the shell splits into exactly {@code words}. */
  public static String join(List<String> words) {
    return words.stream().map(Word::quote).collect(Collectors.joining(" "));
  }

  private static final class Fields {
    private final List<String> finished = new ArrayList<>();
    private @Nullable StringBuilder open;
    private long length;

    void append(String text) {
      length += text.length();
      if (length > ScriptParser.MAX_LENGTH) {
        throw new ShellSyntaxException(
            "a word expands to more than " + ScriptParser.MAX_LENGTH + " characters");
      }
      open = open == null ? new StringBuilder(text) : open.append(text);
    }

    void appendExpansion(String value, boolean quoted) {
      if (quoted) {
        append(value);
        return;
      }
      String[] pieces = BLANKS.split(value, ScriptParser.MAX_WORDS + 1);
      if (finished.size() + pieces.length > ScriptParser.MAX_WORDS) {
        throw new ShellSyntaxException(
            "a word expands to more than " + ScriptParser.MAX_WORDS + " words");
      }
      for (int i = 0; i < pieces.length; i++) {
        if (i > 0) {
          closeField();
        }
        if (!pieces[i].isEmpty()) {
          append(pieces[i]);
        }
      }
    }

    List<String> finish() {
      closeField();
      return finished;
    }

    private void closeField() {
      if (open != null) {
        finished.add(open.toString());
        open = null;
      }
    }
  }
}
