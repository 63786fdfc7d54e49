package dev.bindersim.host.internal.content;

import dev.bindersim.host.internal.verb.UsageException;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code content}, and the options that each takes beside the URI and user. */
enum Subcommand {
  QUERY(Set.of("--projection", "--where", "--sort", "--extra"), Set.of("--hold")),
  INSERT(Set.of("--bind", "--extra"), Set.of()),
  UPDATE(Set.of("--bind", "--where", "--extra"), Set.of()),
  DELETE(Set.of("--where", "--extra"), Set.of("--bind")),
  CALL(Set.of("--method", "--arg", "--extra"), Set.of()),
  GETTYPE(Set.of(), Set.of()),
  READ(Set.of(), Set.of()),
  WRITE(Set.of(), Set.of("--data")),
  /** Only the verb has it. */
  OPEN(Set.of(), Set.of("--mode", "--data", "--hold"));

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> androidOptions;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> verbOptions;

  Subcommand(Set<String> androidOptions, Set<String> verbOptions) {
    this.androidOptions = androidOptions;
    this.verbOptions = verbOptions;
  }

  static Subcommand named(@Nullable String word, boolean asVerb) {
    for (Subcommand operation : values()) {
      if (operation.name().toLowerCase(Locale.ROOT).equals(word) && (asVerb || operation != OPEN)) {
        return operation;
      }
    }
    throw new UsageException("Unsupported operation: " + word);
  }

  boolean takes(String option, boolean asVerb) {
    return option.equals("--uri")
        || option.equals("--user")
        || androidOptions.contains(option)
        || (asVerb && (option.equals("--via") || verbOptions.contains(option)));
  }
}
