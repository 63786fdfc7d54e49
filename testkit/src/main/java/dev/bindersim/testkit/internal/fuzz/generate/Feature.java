package dev.bindersim.testkit.internal.fuzz.generate;

import java.util.Locale;

/** The parts of the vocabulary, each of which a run may do without. */
public enum Feature {
  READS(22, 24),
  WRITES(12, 26),
  CALLS(4, 20),
  FILES(5, 12),
  ATTACKS(0, 12),
  HOLDS(18, 3),
  GRANTS(18, 1),
  PERMISSIONS(4, 0.2),
  COMPONENTS(5, 1),
  CLOCK(3, 0.7),
  LISTINGS(3, 0),
  PARALLEL(1, 0.8),
  FAULTS(1.5, 0.3),
  DEATHS(1.2, 0.15),
  REBOOTS(0.08, 0.01);

  private final double forStandIns;
  private final double forCode;

  /** A death costs as much as a thousand calls, which the weights allow for. */
  Feature(double forStandIns, double forCode) {
    this.forStandIns = forStandIns;
    this.forCode = forCode;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  double weight(boolean appsHaveCode) {
    return appsHaveCode ? forCode : forStandIns;
  }
}
