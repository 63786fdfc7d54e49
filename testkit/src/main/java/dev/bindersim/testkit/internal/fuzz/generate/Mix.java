package dev.bindersim.testkit.internal.fuzz.generate;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** How much of each {@link Feature} one run uses. */
final class Mix {
  private static final int PERCENT_OFF = 20;

  private final Map<Feature, Double> weights = new EnumMap<>(Feature.class);
  private final Set<Feature> banned;
  private double total;

  Mix(Dice dice, boolean appsHaveCode, Set<Feature> banned) {
    this.banned = banned;
    for (Feature feature : Feature.values()) {
      double weight = feature.weight(appsHaveCode) * (0.5 + 1.5 * dice.fraction());
      if (!dice.chance(PERCENT_OFF) && !banned.contains(feature) && weight > 0) {
        weights.put(feature, weight);
        total += weight;
      }
    }
    if (weights.isEmpty()) {
      weights.put(Feature.READS, 1.0);
      total = 1;
    }
  }

  boolean has(Feature feature) {
    return weights.containsKey(feature);
  }

  /** Whether the user allows it, whatever this run has switched off. */
  boolean allows(Feature feature) {
    return !banned.contains(feature);
  }

  Feature draw(Dice dice) {
    double left = dice.fraction() * total;
    Feature drawn = Feature.READS;
    for (Map.Entry<Feature, Double> entry : weights.entrySet()) {
      drawn = entry.getKey();
      left -= entry.getValue();
      if (left < 0) {
        break;
      }
    }
    return drawn;
  }
}
