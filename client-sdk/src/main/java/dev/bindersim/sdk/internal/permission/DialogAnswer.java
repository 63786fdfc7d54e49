package dev.bindersim.sdk.internal.permission;

import org.jspecify.annotations.Nullable;

/** The button that the user presses in each permission dialog that a request shows (R34). */
public enum DialogAnswer {
  /** The most that the dialog offers. */
  ALLOW,
  /** "Only this time"; the same as {@link #ALLOW} in a dialog without that button. */
  ALLOW_ONCE,
  DENY,
  /** Leaves the dialog unanswered, which changes nothing. */
  DISMISS;

  /** The answer that the shell calls by this word, or null. */
  public static @Nullable DialogAnswer named(String word) {
    return switch (word) {
      case "allow" -> ALLOW;
      case "once" -> ALLOW_ONCE;
      case "deny" -> DENY;
      case "dismiss" -> DISMISS;
      default -> null;
    };
  }
}
