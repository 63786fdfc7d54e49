package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.fuzz.view.Command;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What one line of runs has learnt about its apps, and the sequences worth going on from. */
public final class Memory {
  private static final int MAX_SEQUENCES = 1_500;
  private static final int MAX_STATES = 200_000;

  private final Map<Provider, Vocabulary> vocabularies = new HashMap<>();
  private final Set<String> states = new HashSet<>();
  private final Set<String> avoided = new HashSet<>();
  private final Map<String, String> firstRoutes = new HashMap<>();
  private final Set<String> stateful = new HashSet<>();

  /**
   * The survey's deletes, which wait for the calls that may need the rows, if need be for a run.
   */
  final List<ContentCall> heldDeletes = new ArrayList<>();

  /** Each ends in a call that reached something new. */
  final Pool<List<ContentCall>> sequences = new Pool<>(MAX_SEQUENCES);

  /** Calls that succeeded, one for each way through the app's code. */
  final Pool<ContentCall> accepted = new Pool<>(400);

  /** Acknowledged writes of a token, by which the write can be found again. */
  final Pool<ContentCall> stored = new Pool<>(100);

  /** For each route through the app's code, the calls that came before its first sight. */
  final Map<String, List<ContentCall>> contexts = new HashMap<>();

  /** Calls that promise new code, the most promising first. They outlast a run. */
  final Deque<List<ContentCall>> leads = new ArrayDeque<>();

  /** The lines of the sequences. */
  public List<List<String>> export() {
    return sequences.all().stream()
        .map(calls -> calls.stream().map(ContentCall::line).toList())
        .toList();
  }

  /** Takes in the sequences of an earlier campaign, to be run first. */
  public void adopt(List<List<String>> exported) {
    for (List<String> lines : exported) {
      List<ContentCall> calls =
          lines.stream()
              .map(Command::parse)
              .flatMap(command -> Stream.ofNullable(ContentCall.of(command)))
              .toList();
      if (!calls.isEmpty()) {
        sequences.add(calls);
        leads.addLast(calls);
      }
    }
  }

  /** Keeps away from a call that is known to cost a process its life, and from its like. */
  public void avoid(Step step) {
    ContentCall call = step.call();
    if (call != null) {
      avoided.add(likeness(call));
    }
  }

  boolean avoidsAny() {
    return !avoided.isEmpty();
  }

  boolean avoids(ContentCall call) {
    return avoidsAny() && avoided.contains(likeness(call));
  }

  Vocabulary of(Provider provider) {
    return vocabularies.computeIfAbsent(provider, Vocabulary::new);
  }

  /** Whether this is the first sight of a state. */
  boolean isNew(String state) {
    return states.size() < MAX_STATES && states.add(state);
  }

  /** Notes a call's route, and returns whether a call like it has taken two with the same words. */
  boolean dependsOnState(ContentCall call, String route) {
    if (firstRoutes.size() < MAX_STATES
        && !firstRoutes.computeIfAbsent(call.line(), unused -> route).equals(route)) {
      stateful.add(likeness(call));
    }
    return stateful.contains(likeness(call));
  }

  static String likeness(ContentCall call) {
    String where = call.is("call") ? call.option("--method") : call.path();
    return String.join(
        " ", call.authority(), call.operation(), where.replaceAll("\\d+|zq\\w+", "#"));
  }
}
