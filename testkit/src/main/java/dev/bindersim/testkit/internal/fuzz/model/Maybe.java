package dev.bindersim.testkit.internal.fuzz.model;

/** A fact that the model may not know. It complains only of what is certainly wrong. */
enum Maybe {
  NO,
  UNKNOWN,
  YES;

  static Maybe of(boolean fact) {
    return fact ? YES : NO;
  }

  Maybe and(Maybe other) {
    return compareTo(other) < 0 ? this : other;
  }

  Maybe or(Maybe other) {
    return compareTo(other) > 0 ? this : other;
  }

  Maybe not() {
    return this == UNKNOWN ? UNKNOWN : of(this == NO);
  }

  boolean possible() {
    return this != NO;
  }

  boolean certain() {
    return this == YES;
  }
}
