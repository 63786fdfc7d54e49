package dev.bindersim.testkit.internal.audit;

import java.util.Locale;

/** Who tries a provider. Each app has all that the one before it has. */
public enum Caller {
  NO_PERMISSIONS("no permissions"),
  NORMAL("normal"),
  DANGEROUS("dangerous"),
  SAME_SIGNER("same signer"),
  SHELL("shell");

  private final String heading;

  Caller(String heading) {
    this.heading = heading;
  }

  String heading() {
    return heading;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
