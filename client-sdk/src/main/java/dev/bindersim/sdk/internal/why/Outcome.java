package dev.bindersim.sdk.internal.why;

/** The kinds of answer that {@code why} explains. */
public enum Outcome {
  REFUSED,
  IGNORED,
  NOT_FOUND,
  DIED
}
