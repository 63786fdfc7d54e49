package dev.bindersim.testkit.internal.why;

import dev.bindersim.proto.internal.Explanation;
import dev.bindersim.proto.internal.ExplanationStep;
import dev.bindersim.testkit.internal.device.Explained;
import dev.bindersim.testkit.internal.scenario.Palette;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts the reasons that a decision recorded into words. It knows no rule itself. */
public final class Why {
  private static final String STEP = "  %-5s%s\n";

  /** As wide as a step's mark, so that what continues a step lines up with its text. */
  private static final String CONTINUATION = "\n" + " ".repeat(7);

  private Why() {}

  /** The explanations, oldest first, with an empty line between them. */
  public static String render(List<Explained> explanations) {
    return explanations.stream().map(Why::render).collect(Collectors.joining("\n"));
  }

  /** The headline, each check with its outcome and source, and the remedies; ends in a newline. */
  public static String render(Explained explained) {
    Explanation explanation = explained.explanation();
    StringBuilder text = new StringBuilder(headline(explained)).append('\n');
    for (ExplanationStep step : explanation.getStepsList()) {
      String source =
          step.getSource().isEmpty() ? "" : CONTINUATION + "at " + printable(step.getSource());
      text.append(STEP.formatted(mark(step), printable(step.getText()) + source));
    }
    if (explanation.getRemediesCount() > 0) {
      text.append("What would change it:\n");
      for (String remedy : explanation.getRemediesList()) {
        text.append("  - ").append(printable(remedy)).append('\n');
      }
    }
    return text.toString();
  }

  /** One line: what happened, and to whom. */
  public static String headline(Explained explained) {
    String summary = printable(explained.explanation().getSummary());
    return switch (explained.explanation().getOutcome()) {
      case "DIED" -> summary;
      case "REFUSED" -> "Refused (" + printable(explained.subject()) + "): " + summary;
      case "NOT_FOUND" -> "Not found (" + printable(explained.subject()) + "): " + summary;
      default -> "No effect (" + printable(explained.subject()) + "): " + summary;
    };
  }

  /**
   * The explanations that bear on a process or package: it asked, decided or died, or the summary
   * of a refusal names it.
   */
  public static List<Explained> concerning(String name, List<Explained> explanations) {
    Pattern mention = Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "(?![\\w@]|\\.\\w)");
    return explanations.stream()
        .filter(
            explained ->
                mention.matcher(explained.subject()).lookingAt()
                    || mention.matcher(explained.process()).lookingAt()
                    || (!isDeath(explained)
                        && mention.matcher(explained.explanation().getSummary()).find()))
        .toList();
  }

  private static boolean isDeath(Explained explained) {
    return explained.explanation().getOutcome().equals("DIED");
  }

  private static String mark(ExplanationStep step) {
    return switch (step.getResult()) {
      case "PASSED" -> "ok";
      case "FAILED" -> "NO";
      default -> "-";
    };
  }

  /** Names and messages come from apps, which must not forge a line or steer the terminal. */
  public static String printable(String text) {
    return Palette.visible(text).replace("\n", "\\n");
  }
}
