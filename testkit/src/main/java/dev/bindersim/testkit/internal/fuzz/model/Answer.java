package dev.bindersim.testkit.internal.fuzz.model;

import java.util.Set;
import java.util.stream.Collectors;

/** How a request to a provider ended, as its caller sees it. */
enum Answer {
  ALLOWED("an answer"),
  SOFT_DENIAL("a quiet denial"),
  REFUSED_ACQUIRE("a refusal to open the provider"),
  REFUSED_CALL("a refusal of the call"),
  NO_PROVIDER("no provider"),
  DEAD_OBJECT("a DeadObjectException"),
  KILLED("the caller's death"),
  OTHER("something else");

  private final String words;

  Answer(String words) {
    this.words = words;
  }

  /** Whether the caller must have had the provider's binder. */
  boolean cameFromProvider() {
    return this == ALLOWED || this == SOFT_DENIAL || this == REFUSED_CALL;
  }

  boolean isRefusal() {
    return this == REFUSED_ACQUIRE || this == REFUSED_CALL;
  }

  static String either(Set<Answer> answers) {
    return answers.stream().map(answer -> answer.words).collect(Collectors.joining(" or "));
  }
}
