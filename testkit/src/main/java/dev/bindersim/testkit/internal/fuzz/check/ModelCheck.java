package dev.bindersim.testkit.internal.fuzz.check;

import dev.bindersim.testkit.internal.fuzz.model.ModelChecker;
import dev.bindersim.testkit.internal.fuzz.model.Situation;
import dev.bindersim.testkit.internal.fuzz.model.Violation;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.StepObserver;
import java.util.List;
import java.util.Set;

/**
 * {@code model}. The model knows what stand-ins do, and not what an app's code does, so it stops
 * judging once code is installed.
 */
final class ModelCheck implements Check {
  private final Scene scene;
  private final ModelChecker model;
  private boolean judging;

  /** The model can only follow a device from its start. */
  ModelCheck(Scene scene, ShellSession session) {
    this.scene = scene;
    this.model = ModelChecker.on(session);
    this.judging = scene.apps().all().isEmpty();
  }

  @Override
  public void after(Step step) {
    if (judging && step.status() == StepObserver.UNFINISHED) {
      judging = false;
      String detail = "step-unfinished: with stand-ins alone, the device gave up on: ";
      report(new Violation("step-unfinished", detail + step.command().line()));
    }
    judging = judging && !scene.apps().anyHasCode();
    if (judging) {
      model.step(step.command().line(), step.output()).forEach(this::report);
    }
  }

  void audit() {
    if (judging) {
      model.audit().forEach(this::report);
    }
  }

  List<String> closingSteps() {
    return judging ? model.closingSteps() : List.of();
  }

  Set<Situation> reached() {
    return model.reached();
  }

  private void report(Violation violation) {
    scene.report(new Finding(Kind.MODEL, violation.key(), violation.detail()));
  }
}
