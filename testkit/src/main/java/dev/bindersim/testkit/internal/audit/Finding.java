package dev.bindersim.testkit.internal.audit;

import java.util.Locale;

/**
 * One mistake.
 *
 * @param source its place in the manifest, as {@code file:line}
 */
public record Finding(Rule rule, Severity severity, String source, String message, String fix) {
  /** The least grave first. */
  public enum Severity {
    NOTE,
    WARNING,
    ERROR;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The kinds of mistake. Their ids are stable, for those who filter reports. */
  public enum Rule {
    WRITE_OPEN("Writing is left open beside a read permission."),
    UNDEFINED_GUARD("A provider is guarded by a permission that nothing defines."),
    NORMAL_GUARD("A provider is guarded by a permission that any app can get."),
    PATTERN_MISMATCH("A path pattern does not match what it seems to."),
    PATH_RESTRICTS_NOBODY("A path permission shuts nobody out."),
    GRANTS_EVERY_PATH("Every path of a provider can be granted."),
    UNGUARDED("An exported provider asks for no permission at all.");

    private final String description;

    Rule(String description) {
      this.description = description;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String description() {
      return description;
    }
  }
}
