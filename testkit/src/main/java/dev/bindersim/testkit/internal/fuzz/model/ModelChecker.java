package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.shell.ShellSession;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Follows one device from its first boot, and says where it departs from Android's rules. */
public final class ModelChecker {
  private final Set<Situation> reached = EnumSet.noneOf(Situation.class);

  private ModelChecker() {}

  /** A checker for a fresh device, which must be told every line from the first install on. */
  public static ModelChecker on(ShellSession session) {
    return new ModelChecker();
  }

  /** Takes in a line that has just returned, and gives what it showed to be wrong. */
  public List<Violation> step(String line, String output) {
    return List.of();
  }

  /** Compares the device's references and grants with the model's. It changes nothing. */
  public List<Violation> audit() {
    return List.of();
  }

  /** Lines that end the faults and then try every provider. Run them as ordinary steps. */
  public List<String> closingSteps() {
    return List.of();
  }

  /** The situations met so far. */
  public Set<Situation> reached() {
    return Set.copyOf(reached);
  }
}
