package dev.bindersim.testkit.internal.fuzz.model;

import java.util.EnumSet;
import java.util.Set;

/** The answers that Android could give to one call, to hold its output against. */
final class Prediction {
  final App caller;
  final Call call;
  final Provider provider;

  private final Set<Answer> possible = EnumSet.noneOf(Answer.class);
  private boolean mayFail;

  Prediction(App caller, Call call, Provider provider) {
    this.caller = caller;
    this.call = call;
    this.provider = provider;
    this.mayFail = !call.isOrdinary();
  }

  void allow(Set<Answer> answers) {
    possible.addAll(answers);
  }

  /** From now on only a wrong success or a wrong refusal counts. */
  void allowFailure() {
    mayFail = true;
  }

  void check(Step step, String output) {
    Answer answer = call.answerIn(output);
    String named = Call.callerIn(output);
    if (named != null && !named.equals(caller.name())) {
      step.fail(
          "identity-wrong", provider.component() + " took " + caller.name() + " for " + named);
    } else if (call.isAnsweredForAnotherUri(output)) {
      step.fail("answer-wrong", "the call for " + call.uri().text() + " got `" + output + "`");
    }
    boolean decisive = answer == Answer.ALLOWED || answer.isRefusal();
    if (possible.contains(answer) || answer == Answer.KILLED || (mayFail && !decisive)) {
      return;
    }
    step.fail(
        keyFor(answer),
        "%s should get %s from %s, but got `%s`"
            .formatted(
                caller.name(),
                Answer.either(possible),
                provider.component(),
                output.lines().findFirst().orElse("")));
  }

  private String keyFor(Answer wrong) {
    if (wrong == Answer.ALLOWED) {
      return "access-without-reason";
    } else if (!possible.contains(Answer.ALLOWED) || wrong == Answer.OTHER) {
      return "answer-wrong";
    }
    return wrong.isRefusal() || wrong == Answer.SOFT_DENIAL
        ? "refusal-without-reason"
        : "provider-unreachable";
  }
}
