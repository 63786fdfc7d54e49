package dev.bindersim.testkit.internal.fuzz.check;

import dev.bindersim.testkit.internal.fuzz.view.Command;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import org.jspecify.annotations.Nullable;

/** Looks for some kinds of finding in the steps of one session. */
interface Check {
  default void before(Command command, @Nullable ContentCall call) {}

  void after(Step step);
}
