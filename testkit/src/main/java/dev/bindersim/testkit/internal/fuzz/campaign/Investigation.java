package dev.bindersim.testkit.internal.fuzz.campaign;

import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.fuzz.check.Finding;
import dev.bindersim.testkit.internal.fuzz.check.Kind;
import dev.bindersim.testkit.internal.fuzz.check.Lore;
import dev.bindersim.testkit.internal.fuzz.generate.Callers;
import dev.bindersim.testkit.internal.fuzz.generate.Move;
import dev.bindersim.testkit.internal.fuzz.view.Command;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one finding from its first sight to a short reproducer that fresh devices confirm. */
final class Investigation {
  private static final int REPLAYS = 3;
  private static final int RECENT_MOVES = 6;
  private static final Duration LONGEST = Duration.ofMinutes(5);

  /** The share of the time that shrinking may use; the replays need the rest. */
  private static final double SHRINKING_SHARE = 0.65;

  private final Campaign campaign;
  private final Bench warm;
  private final long run;
  private final String identity;
  private final long startNanos = System.nanoTime();
  private final long budgetNanos;
  private Finding finding;
  private Setup setup;

  Investigation(Campaign campaign, Bench warm, Finding finding, long run) {
    this.campaign = campaign;
    this.warm = warm;
    this.finding = finding;
    this.identity = finding.identity();
    this.run = run;
    this.setup = warm.setup();
    this.budgetNanos = Math.min(campaign.timeLeft().toNanos(), LONGEST.toNanos());
  }

  void conduct(List<Move> history, List<Move> notable) {
    if (!campaign.settings.shrink()) {
      save(history, "not replayed");
      return;
    }
    List<Move> first = firstGuess(history, notable);
    if (first == null) {
      unconfirmed();
      return;
    }
    Shrinker shrinker =
        new Shrinker(
            this::attempt,
            () -> within(SHRINKING_SHARE),
            moves -> save(moves, "seen again, but cut short before its replays"));
    List<Move> shortest = shrinker.shrink(first);
    if (campaign.settings.setup() == null) {
      dropUnusedApps(shortest);
    }
    if (!confirm(shortest) && (shortest.equals(first) || !confirm(first))) {
      unconfirmed();
    }
  }

  /** Tries the parts of the history that usually suffice, before the whole of it. */
  private @Nullable List<Move> firstGuess(List<Move> history, List<Move> notable) {
    List<Move> end = history.subList(Math.max(0, history.size() - 1), history.size());
    List<Move> recent = history.subList(Math.max(0, history.size() - RECENT_MOVES), history.size());
    List<Move> grants =
        history.stream().filter(it -> it.support() && it.lines().get(0).contains(" uri ")).toList();
    Set<List<Move>> guesses = new LinkedHashSet<>();
    if (finding.kind() != Kind.MODEL) {
      List<Move> core = evidence(end);
      guesses.add(concat(grants, core));
      if (finding.evidence().isEmpty()) {
        guesses.add(concat(grants, recent));
      }
      guesses.add(concat(notable, finding.evidence().isEmpty() ? recent : core));
    }
    guesses.add(history);
    for (List<Move> guess : guesses) {
      List<Move> enough = campaign.isStopped() ? null : attempt(guess);
      if (enough != null) {
        return enough;
      }
    }
    return null;
  }

  /** The steps that the check itself points to, in the order that shows its kind. */
  private List<Move> evidence(List<Move> end) {
    List<Move> lines = finding.evidence().stream().map(Move::of).toList();
    if (lines.isEmpty()) {
      return end;
    }
    return switch (finding.kind()) {
      case LEAK -> Collections.nCopies(3, lines.get(0));
      case LOST_WRITE ->
          List.of(lines.get(0), lines.get(1), Move.of(killOfHost(lines.get(1))), lines.get(1));
      case UNGUARDED -> List.of(lines.get(0), lines.get(2), lines.get(1), lines.get(2));
      default -> end.equals(lines.subList(1, 2)) ? lines : concat(lines, end);
    };
  }

  private String killOfHost(Move query) {
    ContentCall call = ContentCall.of(Command.parse(query.lines().get(0)));
    return Word.join(
        List.of("kill", "-9", warm.checks().apps().codeBehind(call).orElseThrow().process()));
  }

  /** Apps with code are tried on the device at hand, which is far cheaper than a fresh one. */
  private @Nullable List<Move> attempt(List<Move> moves) {
    if (finding.kind() == Kind.MODEL || !warmHasCode()) {
      return onFreshDevice(setup, moves, campaign.lore);
    }
    warm.reset(false);
    return play(warm, moves);
  }

  private boolean warmHasCode() {
    return warm.checks().apps().anyHasCode();
  }

  private @Nullable List<Move> onFreshDevice(Setup with, List<Move> moves, Lore lore) {
    try (Bench fresh = Bench.open(campaign.zygote, with, lore, false)) {
      fresh.install(callersIn(moves));
      return play(fresh, moves);
    }
  }

  /** Returns the moves up to the one that showed the finding, or null if none did. */
  private @Nullable List<Move> play(Bench bench, List<Move> moves) {
    int played = 0;
    try {
      for (Move move : moves) {
        if (campaign.isStopped() || shows(bench.checks().takeFindings())) {
          return campaign.isStopped() ? null : moves.subList(0, played);
        }
        played++;
        move.lines().forEach(bench::run);
      }
      return shows(bench.checks().conclude()) && !campaign.isStopped() ? moves : null;
    } catch (DeviceException e) {
      if (bench.equals(warm)) {
        throw e;
      }
      return shows(bench.checks().takeFindings()) && !campaign.isStopped()
          ? moves.subList(0, played)
          : null;
    }
  }

  private boolean shows(List<Finding> findings) {
    Optional<Finding> same =
        findings.stream().filter(it -> it.identity().equals(identity)).findAny();
    same.ifPresent(sight -> finding = sight);
    return same.isPresent();
  }

  /** Only generated apps are dropped: a user's setup stays whole. */
  private void dropUnusedApps(List<Move> moves) {
    for (Setup.Line install : setup.lines()) {
      Setup smaller = setup.without(install);
      if (within(SHRINKING_SHARE)
          && !smaller.lines().isEmpty()
          && onFreshDevice(smaller, moves, campaign.lore) != null) {
        setup = smaller;
      }
    }
  }

  /** Replays as {@code bindersim run} would: on fresh devices that know nothing yet. */
  private boolean confirm(List<Move> moves) {
    int tries = 0;
    int hits = 0;
    // A hang has to be waited out each time, so one sight is enough.
    while (tries < REPLAYS && (hits == 0 || (finding.kind() != Kind.HANG && within(1)))) {
      boolean hit = onFreshDevice(setup, moves, new Lore()) != null;
      if (campaign.isStopped()) {
        return true;
      }
      tries++;
      hits += hit ? 1 : 0;
      if (hits > 0) {
        save(moves, "reproduced %d of %d times on fresh devices".formatted(hits, tries));
      }
    }
    return hits > 0;
  }

  private void unconfirmed() {
    if (!campaign.isStopped()) {
      campaign.withdraw(finding);
      campaign.lore.note("seen in run " + run + ", but not on a replay: " + finding.line());
    }
  }

  private void save(List<Move> moves, String reliability) {
    campaign.save(
        finding,
        new Reproducer(
            finding, campaign.settings.seed(), run, reliability, setup, callersIn(moves), moves));
  }

  private List<Callers.Caller> callersIn(List<Move> moves) {
    return warm.callers().stream()
        .filter(
            caller -> moves.stream().anyMatch(it -> it.lines().toString().contains(caller.name())))
        .toList();
  }

  private boolean within(double share) {
    return !campaign.isStopped() && System.nanoTime() - startNanos < share * budgetNanos;
  }

  private static List<Move> concat(List<Move> first, List<Move> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
