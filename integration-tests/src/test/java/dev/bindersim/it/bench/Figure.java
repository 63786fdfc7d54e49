package dev.bindersim.it.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One line of the report: samples of a quantity, each taken beside one of its baseline. */
final class Figure {
  static final String HEADING =
      "| What | Measured | Baseline | Ratio (least to most) | Target | |\n"
          + "| --- | --- | --- | --- | --- | --- |";

  private final String what;
  private final String unit;
  private final double target;
  private final boolean atLeast;
  private final List<Double> measured = new ArrayList<>();
  private final List<Double> baselines = new ArrayList<>();

  private Figure(String what, String unit, double target, boolean atLeast) {
    this.what = what;
    this.unit = unit;
    this.target = target;
    this.atLeast = atLeast;
  }

  static Figure atMost(double ratio, String what, String unit) {
    return new Figure(what, unit, ratio, false);
  }

  static Figure atLeast(double ratio, String what, String unit) {
    return new Figure(what, unit, ratio, true);
  }

  static Figure withoutTarget(String what, String unit) {
    return atMost(Double.NaN, what, unit);
  }

  void add(double value, double baseline) {
    measured.add(value);
    baselines.add(baseline);
  }

  /** A row of a Markdown table, with medians. */
  String row() {
    List<Double> ratios = new ArrayList<>();
    for (int i = 0; i < measured.size(); i++) {
      ratios.add(measured.get(i) / baselines.get(i));
    }
    ratios.sort(null);
    double ratio = median(ratios);
    return String.format(
        Locale.ROOT,
        "| %s | %,.0f %s | %,.0f %s | %.2f (%.2f to %.2f) | %s |",
        what,
        median(measured),
        unit,
        median(baselines),
        unit,
        ratio,
        ratios.get(0),
        ratios.get(ratios.size() - 1),
        verdict(ratio));
  }

  private String verdict(double ratio) {
    if (Double.isNaN(target)) {
      return "none | ";
    }
    boolean met = atLeast ? ratio >= target : ratio <= target;
    return (atLeast ? "≥ " : "≤ ") + target + " | " + (met ? "met" : "missed");
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
