package dev.bindersim.testkit.internal.shell.syntax;

import dev.bindersim.testkit.internal.shell.syntax.Script.Command;
import dev.bindersim.testkit.internal.shell.syntax.Script.Condition;
import dev.bindersim.testkit.internal.shell.syntax.Script.Direction;
import dev.bindersim.testkit.internal.shell.syntax.Script.Pipeline;
import dev.bindersim.testkit.internal.shell.syntax.Script.Redirect;
import dev.bindersim.testkit.internal.shell.syntax.Script.Statement;
import java.util.ArrayList;
import java.util.List;

/** Splits a command line as {@code sh} does. There are no patterns, loops or subshells. */
public final class ScriptParser {
  /** The longest command line, in characters. */
  public static final int MAX_LENGTH = 4 * 1024 * 1024;

  /** The most words and expansions of a line. Each costs far more memory than its characters. */
  static final int MAX_WORDS = 100_000;

  private static final int MAX_NESTING = 16;
  private static final int MAX_PIPELINE = 32;
  private static final int END = -1;

  private final String line;
  private int position;
  private int nesting;
  private int wordCount;

  private ScriptParser(String line) {
    this.line = line;
  }

  /**
   * Parses one command line, which may hold several commands.
   *
   * @throws ShellSyntaxException if it is malformed or past a limit
   */
  public static Script parse(String line) {
    if (line.length() > MAX_LENGTH) {
      throw new ShellSyntaxException("the line is longer than " + MAX_LENGTH + " characters");
    }
    if (line.indexOf('\0') >= 0) {
      throw new ShellSyntaxException("the line contains a NUL character");
    }
    return new ScriptParser(line).script();
  }

  private Script script() {
    List<Statement> statements = new ArrayList<>();
    skipBlanksAndNewlines();
    while (!atEndOfScript()) {
      List<Pipeline> pipelines = pipelines();
      boolean background = take("&");
      if (!background) {
        take(";");
      }
      statements.add(new Statement(pipelines, background));
      skipBlanksAndNewlines();
    }
    return new Script(List.copyOf(statements));
  }

  private List<Pipeline> pipelines() {
    List<Pipeline> pipelines = new ArrayList<>();
    pipelines.add(pipeline(Condition.ALWAYS));
    while (line.startsWith("&&", position) || line.startsWith("||", position)) {
      Condition condition = peek() == '&' ? Condition.ON_SUCCESS : Condition.ON_FAILURE;
      position += 2;
      skipBlanksAndNewlines();
      pipelines.add(pipeline(condition));
    }
    return List.copyOf(pipelines);
  }

  private Pipeline pipeline(Condition condition) {
    List<Command> commands = new ArrayList<>();
    commands.add(command());
    while (!line.startsWith("||", position) && take("|")) {
      if (commands.size() == MAX_PIPELINE) {
        throw new ShellSyntaxException("a pipeline has at most " + MAX_PIPELINE + " commands");
      }
      skipBlanksAndNewlines();
      commands.add(command());
    }
    return new Pipeline(condition, List.copyOf(commands));
  }

  private Command command() {
    List<Word> words = new ArrayList<>();
    List<Redirect> redirects = new ArrayList<>();
    for (skipBlanks(); ; skipBlanks()) {
      if (atRedirect()) {
        redirects.add(redirect());
      } else if (atEndOfWord()) {
        break;
      } else {
        words.add(word());
      }
    }
    if (words.isEmpty() && redirects.isEmpty()) {
      throw new ShellSyntaxException("a command is missing " + where());
    }
    return new Command(List.copyOf(words), List.copyOf(redirects));
  }

  private boolean atRedirect() {
    int operator = peek() >= '0' && peek() <= '2' ? peekAt(1) : peek();
    return operator == '<' || operator == '>';
  }

  private Redirect redirect() {
    int descriptor = peek() == '<' ? 0 : 1;
    if (Character.isDigit(peek())) {
      descriptor = line.charAt(position++) - '0';
    }
    Direction direction;
    if (take(">>")) {
      direction = Direction.APPEND;
    } else if (take(">&")) {
      direction = Direction.DUPLICATE;
    } else {
      direction = line.charAt(position++) == '<' ? Direction.READ : Direction.WRITE;
    }
    if ((descriptor == 0) != (direction == Direction.READ)) {
      throw new ShellSyntaxException("stream 0 can only be read, and 1 and 2 only written");
    }
    skipBlanks();
    if (atEndOfWord()) {
      throw new ShellSyntaxException(
          "a file name is missing " + where() + "; put < and > in quotes to use them as text");
    }
    return new Redirect(descriptor, direction, word());
  }

  private void countWord() {
    if (++wordCount > MAX_WORDS) {
      throw new ShellSyntaxException("the line has more than " + MAX_WORDS + " words");
    }
  }

  private Word word() {
    countWord();
    Parts parts = new Parts();
    while (!atEndOfWord()) {
      char next = line.charAt(position++);
      switch (next) {
        case '\'' -> singleQuoted(parts);
        case '"' -> doubleQuoted(parts);
        case '$' -> expansion(parts, false);
        case '\\' -> {
          if (!take("\n")) {
            parts.text().append(peek() == END ? '\\' : line.charAt(position++));
          }
        }
        default -> parts.text().append(next);
      }
    }
    return parts.finish();
  }

  private void singleQuoted(Parts parts) {
    int end = line.indexOf('\'', position);
    if (end < 0) {
      throw new ShellSyntaxException("the ' in column " + position + " is never closed");
    }
    parts.text().append(line, position, end);
    position = end + 1;
  }

  private void doubleQuoted(Parts parts) {
    int column = position;
    parts.text(); // Even "" is a word.
    while (!take("\"")) {
      if (peek() == END) {
        throw new ShellSyntaxException("the \" in column " + column + " is never closed");
      }
      char next = line.charAt(position++);
      if (next == '$') {
        expansion(parts, true);
      } else if (next == '\\' && "$`\"\\".indexOf(peek()) >= 0) {
        parts.text().append(line.charAt(position++));
      } else if (next != '\\' || !take("\n")) {
        parts.text().append(next);
      }
    }
  }

  /** Reads what follows a {@code $}. */
  private void expansion(Parts parts, boolean quoted) {
    int start = position - 1;
    if (take("(")) {
      countWord();
      parts.add(new Word.Substitution(substitution(start + 1), quoted));
      return;
    }
    boolean braced = take("{");
    String name = take("?") ? "?" : variableName();
    if (name.isEmpty() || (braced && !take("}"))) {
      position = start + 1;
      parts.text().append('$');
    } else {
      countWord();
      parts.add(new Word.Variable(name, line.substring(start, position), quoted));
    }
  }

  private Script substitution(int column) {
    if (++nesting > MAX_NESTING) {
      throw new ShellSyntaxException("$(...) is nested more than " + MAX_NESTING + " deep");
    }
    Script script = script();
    nesting--;
    if (!take(")")) {
      throw new ShellSyntaxException("the $( in column " + column + " is never closed");
    }
    return script;
  }

  private String variableName() {
    int start = position;
    while (peek() == '_'
        || (peek() < 128 && Character.isLetter(peek()))
        || (position > start && peek() >= '0' && peek() <= '9')) {
      position++;
    }
    return line.substring(start, position);
  }

  private void skipBlanks() {
    while (take(" ") || take("\t") || take("\r") || take("\\\n")) {
      // Taking it was all there was to do.
    }
    if (peek() == '#') {
      int end = line.indexOf('\n', position);
      position = end < 0 ? line.length() : end;
    }
  }

  private void skipBlanksAndNewlines() {
    do {
      skipBlanks();
    } while (take("\n"));
  }

  private boolean atEndOfScript() {
    return peek() == END || (nesting > 0 && peek() == ')');
  }

  private boolean atEndOfWord() {
    return atEndOfScript() || " \t\r\n;&|<>".indexOf(peek()) >= 0;
  }

  private String where() {
    return peek() == END || peek() == '\n'
        ? "at the end of the line"
        : "before the " + line.charAt(position) + " in column " + (position + 1);
  }

  private boolean take(String text) {
    boolean present = line.startsWith(text, position);
    if (present) {
      position += text.length();
    }
    return present;
  }

  private int peek() {
    return peekAt(0);
  }

  private int peekAt(int offset) {
    return position + offset < line.length() ? line.charAt(position + offset) : END;
  }

  /** Collects a word, merging neighbouring text. */
  private static final class Parts {
    private final List<Word.Part> parts = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private boolean hasText;

    StringBuilder text() {
      hasText = true;
      return text;
    }

    void add(Word.Part part) {
      closeText();
      parts.add(part);
    }

    Word finish() {
      closeText();
      return new Word(List.copyOf(parts));
    }

    private void closeText() {
      if (hasText) {
        parts.add(new Word.Text(text.toString()));
        text.setLength(0);
        hasText = false;
      }
    }
  }
}
