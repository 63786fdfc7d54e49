package dev.bindersim.testkit.internal.fuzz.model;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A request to a provider: a {@code content} operation, {@code acquire}, {@code observe} or {@code
 * notify}.
 *
 * @param via the held client that it goes through
 * @param hold the name under which its result is kept
 */
record Call(
    String operation, Address uri, Words words, @Nullable String via, @Nullable String hold) {
  static final Set<String> VERBS = Set.of("content", "acquire", "observe", "notify");

  private static final Set<String> FILE_OPERATIONS = Set.of("read", "write", "open");
  private static final Set<String> FILE_MODES = Set.of("r", "w", "wt", "wa", "rw", "rwt");
  private static final Set<String> VALUED_OPTIONS =
      Set.of(
          "--uri --via --hold --mode --method --arg --data --bind --extra --where --sort --projection --user"
              .split(" ", -1));

  /** Beyond this a call may fail for its size alone (B41). */
  private static final int SMALL_CHARS = 20_000;

  private static final Pattern ROW = Pattern.compile("Row: 0 uri=(.*), caller=(\\S*)");
  private static final Pattern BUNDLE = Pattern.compile("Result: Bundle\\[\\{caller=(\\S*)}]");

  static Call of(Words verb) {
    boolean content = verb.at(0).equals("content");
    String operand =
        verb.from(1).without(Set.of("--unstable", "--descendants"), VALUED_OPTIONS).at(0);
    String uri =
        content
            ? String.valueOf(verb.after("--uri"))
            : verb.at(0).equals("acquire") ? "content://" + operand : operand;
    // What the model cannot place goes to no provider that it knows.
    boolean placed =
        !verb.has("--user") && !(verb.at(0).equals("acquire") && !operand.matches("[\\w.-]+"));
    return new Call(
        content ? operand : verb.at(0),
        Address.of(placed ? uri : ""),
        verb,
        verb.after("--via"),
        verb.after("--hold"));
  }

  boolean is(String name) {
    return operation.equals(name);
  }

  /** P52: these pass gate 1, but take no reference. */
  boolean isForObservers() {
    return is("observe") || is("notify");
  }

  /** The direction that gate 2 checks (P33), or 0 for none. */
  int mode() {
    return switch (operation) {
      case "query", "read" -> Modes.READ;
      case "insert", "update", "delete", "write" -> Modes.WRITE;
      case "open" -> fileMode().contains("w") ? Modes.WRITE : Modes.READ;
      default -> 0;
    };
  }

  /** Whether the resolver starts with an unstable reference, and tries once more (D20). */
  boolean isRetried() {
    return is("query") || FILE_OPERATIONS.contains(operation);
  }

  /** Whether its fault point is {@code point}, before or after the provider's code. */
  boolean reaches(String point) {
    String method = FILE_OPERATIONS.contains(operation) ? "openFile" : operation;
    return point.equalsIgnoreCase(method) || point.equalsIgnoreCase(method + ":after");
  }

  /** Whether nothing in its arguments could make it fail. */
  boolean isOrdinary() {
    return uri.path() != null
        && (!is("open") || FILE_MODES.contains(fileMode()))
        && words.all().stream().mapToInt(String::length).sum() < SMALL_CHARS;
  }

  /** Reads the output of a request to a stand-in (P33, P49). */
  Answer answerIn(String output) {
    if (output.equals("Killed")) {
      return Answer.KILLED;
    } else if (output.contains("SecurityException: Permission Denial: opening provider ")) {
      return Answer.REFUSED_ACQUIRE;
    } else if (output.contains("SecurityException: Permission Denial: ")) {
      return Answer.REFUSED_CALL;
    } else if (output.equals("android.os.DeadObjectException")) {
      return Answer.DEAD_OBJECT;
    } else if (isSuccess(output)) {
      return Answer.ALLOWED;
    } else if (isSoftDenial(output)) {
      return Answer.SOFT_DENIAL;
    }
    return isMissingProvider(output) ? Answer.NO_PROVIDER : Answer.OTHER;
  }

  /** The package that a stand-in says called it, if the output has one. */
  static @Nullable String callerIn(String output) {
    Matcher row = ROW.matcher(output);
    Matcher bundle = BUNDLE.matcher(output);
    return row.matches() ? row.group(2) : bundle.matches() ? bundle.group(1) : null;
  }

  /** Whether a stand-in's row names another URI, as when two replies change places. */
  boolean isAnsweredForAnotherUri(String output) {
    Matcher row = ROW.matcher(output);
    return uri.path() != null && row.matches() && !row.group(1).equals(uri.text());
  }

  /** Whether the output of any provider, stand-in or not, shows that something is now held. */
  boolean yieldedSomething(String output) {
    return is("query")
        ? output.equals("No result found.")
            || (output.startsWith("Row: 0 ")
                && output.lines().allMatch(line -> line.startsWith("Row: ")))
        : isSuccess(output);
  }

  private boolean isSuccess(String output) {
    return switch (operation) {
      case "query", "call" -> callerIn(output) != null;
      case "insert" ->
          output.startsWith("Result: content://") && !isSoftDenial(output) && uri.path() != null;
      case "update", "delete" -> output.equals("Result: 1");
      case "gettype" -> output.equals("Result: vnd.android.cursor.dir/stand-in");
      case "read" -> output.equals("stand-in");
      case "open" -> output.equals("Result: opened");
      default -> output.isEmpty();
    };
  }

  private boolean isSoftDenial(String output) {
    return switch (operation) {
      case "query" -> output.equals("No result found.");
      case "insert" -> output.equals("Result: " + uri.text() + "/0");
      case "update", "delete" -> output.equals("Result: 0");
      default -> output.equals("java.io.FileNotFoundException: App op not allowed");
    };
  }

  private boolean isMissingProvider(String output) {
    return switch (operation) {
      case "query", "gettype", "acquire" -> output.equals("Result: null");
      case "observe", "notify" -> output.contains("SecurityException: Failed to find provider ");
      case "read", "write", "open" -> output.contains("FileNotFoundException: No content provider");
      default -> output.startsWith("java.lang.IllegalArgumentException: Unknown ");
    };
  }

  private String fileMode() {
    return String.valueOf(words.after("--mode"));
  }
}
