package dev.bindersim.testkit.internal.fuzz.check;

import dev.bindersim.testkit.internal.fuzz.model.ModelChecker;
import dev.bindersim.testkit.internal.fuzz.model.Situation;
import dev.bindersim.testkit.internal.fuzz.model.Violation;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.StepObserver;
import java.util.List;
import java.util.Set;

/** {@code model}: tells the model every step, and reports what it finds. */
final class ModelCheck implements Check {
  private final Scene scene;
  private final Lore lore;
  private final ModelChecker model;
  private boolean judging;

  /** The model can only follow a device from its start. */
  ModelCheck(Scene scene, Lore lore, ShellSession session) {
    this.lore = lore;
    this.scene = scene;
    this.model = ModelChecker.on(session);
    this.judging = scene.apps().all().isEmpty();
  }

  @Override
  public void after(Step step) {
    if (!judging) {
      return;
    }
    String line = step.command().line();
    boolean standInsOnly = !scene.apps().anyHasCode();
    if (step.status() == StepObserver.UNFINISHED) {
      judging = false;
      if (standInsOnly) {
        String detail = "step-unfinished: with stand-ins alone, the device gave up on: ";
        report(new Violation("step-unfinished", detail + line));
      }
      return;
    }
    boolean followed = model.followsEverything();
    List<Violation> violations = model.step(line, step.output());
    violations.forEach(this::report);
    if (standInsOnly && followed && violations.isEmpty() && !model.followsEverything()) {
      lore.note("the model could not check all of Android's rules after: " + line);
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
