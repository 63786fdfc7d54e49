package dev.bindersim.server.internal.am;

import dev.bindersim.sdk.internal.why.Reasons;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The explanation of one death.
 *
 * @param story what led to it, the first cause first; it is passed on to those who die of it
 * @param source the manifest position that bears on the last step
 * @param causePid the process whose death caused this one, or 0
 */
record Obituary(List<String> story, List<String> remedies, @Nullable String source, int causePid) {
  static Obituary of(String step, String... remedies) {
    return new Obituary(List.of(step), List.of(remedies), null, 0);
  }

  Reasons reasons() {
    Reasons reasons = new Reasons();
    story.subList(0, story.size() - 1).forEach(step -> reasons.note("%s", step));
    reasons.failed("%s", story.get(story.size() - 1));
    reasons.at(source);
    remedies.forEach(remedy -> reasons.remedy("%s", remedy));
    return reasons;
  }
}
