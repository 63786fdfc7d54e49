package dev.bindersim.testkit.internal.fuzz.campaign;

import dev.bindersim.testkit.internal.fuzz.check.Checks;
import dev.bindersim.testkit.internal.fuzz.model.Situation;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Holds;
import dev.bindersim.testkit.internal.fuzz.view.InstalledApp;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What must have happened to a provider with code before "no finding" says anything about it. */
final class CodeSituations {
  private static final List<String> OPERATIONS =
      List.of("query", "insert", "update", "delete", "call", "file");

  private final Tally tally;
  private final Checks checks;

  /** The providers that have taken a write since their process began. */
  private final Set<Provider> written = new HashSet<>();

  CodeSituations(Tally tally, Checks checks) {
    this.tally = tally;
    this.checks = checks;
    for (InstalledApp app : checks.apps().all()) {
      for (Provider provider : app.code().exists() ? app.providers() : List.<Provider>of()) {
        OPERATIONS.forEach(operation -> answered(provider, operation, false));
        calledFromOutside(provider, false);
        diedAfterWrite(provider, false);
        diedWithCursor(provider, false);
      }
    }
    revokedWithCursor(false);
  }

  /** Takes in a step, with what was held before it. */
  void follow(Step step, List<Holds.Hold> held) {
    ContentCall call = step.call();
    Provider provider = checks.apps().codeBehind(call).orElse(null);
    if (call != null && provider != null && step.succeeded()) {
      String operation = call.is("read", "write", "open") ? "file" : call.operation();
      if (OPERATIONS.contains(operation) && (step.wrote() || !call.writes())) {
        answered(provider, operation, true);
        calledFromOutside(provider, checks.apps().isForeign(call, provider));
      }
      if (step.wrote()) {
        written.add(provider);
      }
    }
    for (Provider host : step.deaths() == 0 ? List.<Provider>of() : checks.apps().providers()) {
      if (step.running(host.process()).filter(process -> !process.alive()).isPresent()
          && checks.apps().ownerOf(host).code().exists()) {
        diedAfterWrite(host, written.remove(host));
        diedWithCursor(
            host, cursors(held).anyMatch(it -> host.authorities().contains(it.authority())));
      }
    }
    if (step.command().does("uri", "revoke") && step.succeeded()) {
      revokedWithCursor(cursors(held).anyMatch(it -> step.command().words().contains(it.uri())));
    }
  }

  private static Stream<ContentCall> cursors(List<Holds.Hold> held) {
    return held.stream()
        .flatMap(hold -> Stream.ofNullable(ContentCall.of(hold.line())))
        .filter(call -> call.is("query"));
  }

  private void answered(Provider provider, String operation, boolean reached) {
    String what = operation.equals("file") ? "a file opened" : "a successful " + operation;
    tally.situation(provider.component() + ": " + what, reached);
  }

  private void calledFromOutside(Provider provider, boolean reached) {
    tally.situation(provider.component() + ": an answer to another app", reached);
  }

  private void diedAfterWrite(Provider provider, boolean reached) {
    tally.situation(provider.component() + ": killed after a write", reached);
  }

  private void diedWithCursor(Provider provider, boolean reached) {
    tally.situation(provider.component() + ": killed with a cursor open", reached);
  }

  private void revokedWithCursor(boolean reached) {
    tally.situation(Situation.GRANT_REVOKED_WITH_CURSOR_OPEN.label(), reached);
  }
}
