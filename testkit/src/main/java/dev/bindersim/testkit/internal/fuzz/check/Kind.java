package dev.bindersim.testkit.internal.fuzz.check;

import java.util.Locale;

/** The kinds of finding. */
public enum Kind {
  CRASH,
  SWALLOWED,
  HANG,
  LOST_WRITE,
  TRAVERSAL,
  INJECTION,
  UNGUARDED,
  LEAK,
  MODEL;

  /** As in listings and file names. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
