package dev.bindersim.testkit.internal.trace;

import dev.bindersim.testkit.internal.device.Explained;
import dev.bindersim.testkit.internal.why.Why;
import java.util.List;

/**
 * An explanation as plain data for the page.
 *
 * @param text as {@code why} prints it
 */
record Story(List<Step> steps, List<String> remedies, String text) {
  record Step(String result, String text, String source) {}

  static Story of(Explained explained) {
    return new Story(
        explained.explanation().getStepsList().stream()
            .map(step -> new Step(step.getResult(), step.getText(), step.getSource()))
            .toList(),
        List.copyOf(explained.explanation().getRemediesList()),
        Why.render(explained));
  }
}
