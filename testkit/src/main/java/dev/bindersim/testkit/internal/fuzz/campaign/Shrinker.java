package dev.bindersim.testkit.internal.fuzz.campaign;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.testkit.internal.fuzz.generate.Callers;
import dev.bindersim.testkit.internal.fuzz.generate.Move;
import dev.bindersim.testkit.internal.fuzz.view.Command;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes a sequence shorter and plainer for as long as it still shows its finding. */
final class Shrinker {
  private static final int SHORT_TEXT = 12;

  /** Runs moves from a clean state. */
  interface Trial {
    /** Returns as many of the moves as it took to show the finding, or null if they did not. */
    @Nullable List<Move> attempt(List<Move> moves);
  }

  private final Trial trial;
  private final BooleanSupplier inTime;
  private final Consumer<List<Move>> onProgress;
  private final Set<List<Move>> failed = new HashSet<>();
  private List<Move> best = List.of();

  Shrinker(Trial trial, BooleanSupplier inTime, Consumer<List<Move>> onProgress) {
    this.trial = trial;
    this.inTime = inTime;
    this.onProgress = onProgress;
  }

  /** Shrinks moves that are known to show the finding: steps, then arguments, then callers. */
  List<Move> shrink(List<Move> showing) {
    best = List.copyOf(showing);
    onProgress.accept(best);
    dropMoves();
    dropFaults();
    simplifyArguments();
    mergeCallers();
    return best;
  }

  /** Delta debugging, with pieces that halve. Early moves go first: they matter least often. */
  private void dropMoves() {
    int size = Math.max(1, best.size() / 2);
    while (best.size() > 1 && inTime.getAsBoolean()) {
      int start = 0;
      while (start < best.size() && best.size() > 1) {
        List<Move> rest = new ArrayList<>(best);
        rest.subList(start, Math.min(start + size, best.size())).clear();
        start += !rest.isEmpty() && accept(rest) ? 0 : size;
      }
      if (size == 1) {
        return;
      }
      size = Math.max(1, Math.min(size / 2, best.size() / 2));
    }
  }

  /** A call inside a move with faults may show the finding by itself. */
  private void dropFaults() {
    for (Move move : best) {
      for (String line : move.lines().size() > 1 ? move.lines() : List.<String>of()) {
        Move alone = Move.of(line.replaceFirst(" &$", ""));
        if (line.startsWith("as ") && best.contains(move)) {
          accept(best.stream().map(it -> it.equals(move) ? alone : it).toList());
        }
      }
    }
  }

  private void simplifyArguments() {
    for (ContentCall original : calls()) {
      ContentCall call = original;
      ContentCall bare =
          call.withOptions(call.options().stream().filter(Shrinker::isRequired).toList());
      if (replace(call, bare)) {
        continue;
      }
      for (ContentCall.Option option : original.options()) {
        List<ContentCall.Option> rest = new ArrayList<>(call.options());
        rest.remove(option);
        List<ContentCall> simpler = new ArrayList<>();
        if (!isRequired(option)) {
          simpler.add(call.withOptions(rest));
        }
        if (option.type().equals("s") && option.text().matches(".*(.)\\1{" + SHORT_TEXT + "}")) {
          simpler.add(call.with(option.withText(option.text().substring(0, SHORT_TEXT))));
        }
        for (ContentCall candidate : simpler) {
          if (replace(call, candidate)) {
            call = candidate;
            break;
          }
        }
      }
    }
  }

  /** Each of the fuzzer's own callers that can go is an install fewer. */
  private void mergeCallers() {
    List<String> callers =
        calls().stream().map(ContentCall::caller).filter(Callers::isOwn).distinct().toList();
    for (String kept : callers.size() > 1 ? callers : List.<String>of()) {
      if (accept(rewritten(call -> Callers.isOwn(call.caller()) ? call.by(kept) : call))) {
        return;
      }
    }
  }

  private static boolean isRequired(ContentCall.Option option) {
    return option.name().matches("--(method|mode|data)");
  }

  private List<ContentCall> calls() {
    return best.stream().flatMap(move -> callOf(move).stream()).distinct().toList();
  }

  /** Replaces a call wherever it stands, since some findings need the very same call twice. */
  private boolean replace(ContentCall old, ContentCall simpler) {
    return !old.equals(simpler) && accept(rewritten(call -> call.equals(old) ? simpler : call));
  }

  private List<Move> rewritten(UnaryOperator<ContentCall> change) {
    return best.stream()
        .map(move -> callOf(move).map(change).map(call -> Move.of(call.line())).orElse(move))
        .toList();
  }

  private static Optional<ContentCall> callOf(Move move) {
    return move.lines().size() == 1
        ? Optional.ofNullable(ContentCall.of(Command.parse(move.lines().get(0))))
        : Optional.empty();
  }

  @CanIgnoreReturnValue
  private boolean accept(List<Move> candidate) {
    if (!inTime.getAsBoolean() || failed.contains(candidate)) {
      return false;
    }
    List<Move> showing = trial.attempt(candidate);
    if (showing == null) {
      failed.add(candidate);
      return false;
    }
    best = List.copyOf(showing);
    onProgress.accept(best);
    return true;
  }
}
