package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.device.Observed;
import dev.bindersim.testkit.internal.fuzz.check.Checks;
import dev.bindersim.testkit.internal.fuzz.check.Lore;
import dev.bindersim.testkit.internal.fuzz.view.Command;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the moves of one run, each from what the steps before it have shown. */
public final class Planner {
  private static final int PERCENT_LEADS = 55;
  private static final int PERCENT_SEQUENCES = 15;
  private static final int CONTEXT_LENGTH = 3;
  private static final int MAX_AUDITED_WRITES = 12;
  private static final int MAX_AUDITED_CALLS = 40;

  /** Enough for a leak to show as a pile. */
  private static final int REPEATS = 2;

  private final World world;
  private final Dice dice;
  private final Memory memory;
  private final CallMaker maker;
  private final Leads leads;
  private final Survey survey;
  private final Attacks attacks;
  private final AccessMoves access;
  private final FaultMoves faults;
  private final Deque<Move> planned = new ArrayDeque<>();

  /** The latest calls that may have changed an app's state. */
  private final Deque<ContentCall> recent = new ArrayDeque<>();

  /** How often this run has taken each route through the apps' code. */
  private final Map<String, Integer> visits = new HashMap<>();

  public Planner(Random random, Set<Feature> banned, Memory memory, Lore lore, Checks checks) {
    this.dice = new Dice(random);
    this.memory = memory;
    this.world = new World(dice, banned, memory, lore, checks);
    this.maker = new CallMaker(world);
    this.leads = new Leads(world, maker);
    this.survey = new Survey(world, maker);
    this.attacks = new Attacks(world, maker);
    this.access = new AccessMoves(world, maker);
    this.faults = new FaultMoves(world, maker);
    world.targets().stream().filter(world::hasCode).forEach(this::open);
  }

  public Move next() {
    while (true) {
      if (planned.isEmpty()) {
        planned.addAll(plan());
      }
      Move move = planned.remove();
      // Now and then even so, since another bug may lie behind a call of the same kind.
      if (!isAvoided(move) || dice.below(200) == 0) {
        return move;
      }
    }
  }

  /** The moves that end a run: known calls are made by the weak, and writes meet a kill. */
  public List<Move> closing() {
    List<Move> moves = new ArrayList<>();
    for (Provider provider : world.targets()) {
      List<ContentCall> writes = new ArrayList<>();
      for (int i = 0; i < MAX_AUDITED_WRITES; i++) {
        world.storingCall(provider).filter(call -> !writes.contains(call)).ifPresent(writes::add);
      }
      Set<ContentCall> calls = new LinkedHashSet<>();
      for (int i = 0; i < MAX_AUDITED_CALLS; i++) {
        world.accepted(provider, call -> call.is("call")).ifPresent(calls::add);
      }
      calls.forEach(call -> moves.addAll(sideEffects(provider, call)));
      if (!writes.isEmpty() && world.mix.allows(Feature.DEATHS)) {
        moves.addAll(faults.durability(provider, writes));
      }
    }
    moves.removeIf(this::isAvoided);
    return moves;
  }

  private boolean isAvoided(Move move) {
    return memory.avoidsAny()
        && move.lines().stream()
            .flatMap(line -> Stream.ofNullable(ContentCall.of(Command.parse(line))))
            .anyMatch(memory::avoids);
  }

  /** Learns from a step. Returns whether a later step may depend on it more than on others. */
  public boolean observe(Step step) {
    learnFacts(step);
    ContentCall call = step.call();
    Provider provider = world.apps.codeBehind(call).orElse(null);
    if (call == null || provider == null) {
      return step.deaths() > 0;
    }
    planned.addAll(survey.next(provider));
    List<Observed> served = step.facts("call");
    if (served.isEmpty() || step.command().background()) {
      return step.deaths() > 0;
    }
    String outcome = step.succeeded() ? "ok" : step.output().split("[:\n]", 2)[0];
    String route =
        call.operation() + " " + served.get(served.size() - 1).fields().get(0) + " " + outcome;
    ContentCall plain = call.plain();
    List<Hint> hints = served.stream().flatMap(fact -> Hint.in(fact).stream()).toList();
    Vocabulary known = memory.of(provider);
    hints.forEach(known::learn);
    boolean innocent = !plain.line().contains(Attacks.MARKER);
    if (step.succeeded() && innocent) {
      known.learn(plain, step.output());
    }
    boolean isNew = innocent && memory.isNew(route + " " + shape(plain, step));
    if (innocent) {
      // If the like of this call has gone another way before, the calls before it may be why.
      boolean firstOfItsKind = memory.isNew("kind " + Memory.likeness(plain));
      List<ContentCall> context =
          memory.contexts.computeIfAbsent(
              route, unused -> firstOfItsKind ? List.of() : List.copyOf(recent));
      leads.follow(provider, plain, route, hints, context);
      if (!recent.isEmpty()) {
        leads.followBehind(provider, recent.getLast(), plain, route, hints);
      }
      if (isNew) {
        keep(provider, plain, step, context);
      }
      if (step.wrote() && !plain.is("delete")) {
        followWrite(provider, plain, route);
      }
    }
    boolean mayChangeState = step.wrote() || (step.status() == 0 && call.is("call"));
    int visit = visits.merge(route, 1, Integer::sum);
    if (mayChangeState && innocent) {
      recent.addLast(plain);
      if (recent.size() > CONTEXT_LENGTH) {
        recent.removeFirst();
      }
    }
    return isNew || (mayChangeState && visit <= 3);
  }

  /** Code that builds its SQL from the path takes one route for all tables. */
  private static String shape(ContentCall call, Step step) {
    return step.statements().stream()
        .flatMap(it -> Stream.concat(it.read().stream(), it.changed().stream()))
        .distinct()
        .collect(Collectors.joining(",", call.authority() + " ", step.wrote() ? " wrote" : ""));
  }

  private void learnFacts(Step step) {
    for (Observed fact : step.facts()) {
      if (!fact.kind().equals("call") && !fact.kind().equals("statement")) {
        for (Provider provider : world.targets()) {
          if (world.apps.ownerOf(provider).appId() == fact.process().uid()) {
            memory.of(provider).learn(fact);
          }
        }
      }
    }
  }

  /** A call that did something new is repeated, tried by the other callers, and built upon. */
  private void keep(Provider provider, ContentCall call, Step step, List<ContentCall> context) {
    List<ContentCall> sequence = Stream.concat(context.stream(), Stream.of(call)).toList();
    memory.sequences.add(sequence);
    if (step.status() == 0) {
      memory.accepted.add(call);
    }
    for (int i = 0; i < REPEATS; i++) {
      planned.addLast(Move.of(call));
    }
    if (step.wrote() || (call.is("call") && step.status() == 0)) {
      planned.addAll(survey.edgesOf(call));
    }
    for (String other : world.ownCallers()) {
      if (!other.equals(call.caller())) {
        planned.addLast(Move.of(call.by(other)));
      }
    }
    if (call.is("call") && step.status() == 0) {
      planned.addAll(sideEffects(provider, call));
      leads.pair(sequence);
    }
    if (world.mix.allows(Feature.ATTACKS)) {
      if (call.is("read", "write", "open")) {
        planned.addAll(attacks.allTraversals(provider, call));
      } else if (step.status() == 0 && !step.statements().isEmpty()) {
        planned.addAll(attacks.allInjections(provider, call));
      }
    }
  }

  /** A new way of writing gets a token to carry, and a new place is put to a kill at once. */
  private void followWrite(Provider provider, ContentCall write, String route) {
    String place =
        write.operation()
            + " "
            + write.authority()
            + " "
            + write.segments().stream().findFirst().orElse("");
    if (write.data().stream().noneMatch(text -> text.length() < 100 && Dice.isOwn(text))) {
      if (memory.isNew("unmarked " + place + " " + route)) {
        for (Slot slot : Slot.of(write)) {
          if (slot.type().equals("s") && slot.name().matches("--(bind|data).*")) {
            planned.addLast(Move.of(slot.set(dice.token())));
          }
        }
      }
    } else if (memory.isNew("stored " + place + " " + route)) {
      memory.stored.add(write);
      if (world.mix.allows(Feature.DEATHS)
          && memory.stored.all().size() <= MAX_AUDITED_WRITES
          && memory.isNew("durable " + place)) {
        planned.addAll(faults.durability(provider, List.of(write)));
      }
    }
  }

  /** Shows whether a call by a caller with few rights changes what a query answers. */
  private List<Move> sideEffects(Provider provider, ContentCall call) {
    List<Move> moves = new ArrayList<>();
    for (String weak : world.weakCallers(provider)) {
      world
          .storingCall(provider)
          .ifPresent(
              write -> {
                Move view = Move.of(faults.viewOf(provider, write));
                moves.addAll(
                    List.of(Move.of(maker.renewed(write)), view, Move.of(call.by(weak)), view));
              });
    }
    return moves;
  }

  private void open(Provider provider) {
    if (!provider.exported() && provider.grantable()) {
      List<String> uris = new ArrayList<>(List.of(provider.rootUri()));
      provider.rules().forEach(rule -> uris.add(provider.rootUri() + rule.example()));
      List<String> callers = world.ownCallers();
      for (String uri : uris) {
        for (String caller : callers) {
          String modes = caller.equals(callers.get(callers.size() - 1)) ? "read,write" : "read";
          planned.add(
              Move.words("as", provider.process(), "uri", "grant", caller, uri, modes + ",prefix")
                  .asSupport());
        }
      }
    }
    // While the process is fresh, nothing but this write can explain what its death changes.
    if (world.mix.has(Feature.DEATHS) && dice.chance(40)) {
      world
          .storingCall(provider)
          .ifPresent(write -> planned.addAll(faults.durability(provider, List.of(write))));
    }
  }

  private List<Move> plan() {
    List<Move> deletes = survey.takeDeletes();
    if (!deletes.isEmpty()) {
      return deletes;
    }
    if (!memory.leads.isEmpty() && dice.chance(PERCENT_LEADS)) {
      List<Move> lead = replay(memory.leads.removeFirst());
      if (!lead.isEmpty()) {
        return lead;
      }
    }
    if (!memory.sequences.isEmpty() && dice.chance(PERCENT_SEQUENCES)) {
      List<Move> longer = extend();
      if (!longer.isEmpty()) {
        return longer;
      }
    }
    Provider provider = world.provider();
    return switch (world.mix.draw(dice)) {
      case READS -> single(maker.next(provider, "query", "query", "query", "gettype"));
      case WRITES -> single(maker.next(provider, "insert", "insert", "update", "delete"));
      case CALLS -> single(maker.next(provider, "call"));
      case FILES -> single(maker.next(provider, "read", "write", "open"));
      case ATTACKS -> attacks.next(dice.pick(world.targets()));
      case HOLDS -> List.of(access.hold());
      case GRANTS -> List.of(access.grant());
      case PERMISSIONS -> List.of(access.permission());
      case COMPONENTS -> List.of(access.component());
      case CLOCK ->
          List.of(Move.words("sleep", dice.oneOf("0.5", "1", "5", "6", "10", "21", "61")));
      case LISTINGS -> List.of(Move.of(dice.oneOf("refs", "grants", "procs", "exits")));
      case PARALLEL -> List.of(faults.race());
      case FAULTS -> List.of(faults.fault());
      case DEATHS -> List.of(faults.death());
      case REBOOTS -> List.of(Move.of("reboot"));
    };
  }

  /** Some bugs count calls, so one call is sometimes made many times. */
  private List<Move> single(ContentCall call) {
    boolean burst = world.apps.anyHasCode() && dice.chance(4);
    return Collections.nCopies(burst ? 3 + dice.below(dice.chance(80) ? 6 : 30) : 1, Move.of(call));
  }

  /** A kept sequence, the newer the likelier, with one or two more calls. */
  private List<Move> extend() {
    List<List<ContentCall>> kept = memory.sequences.all();
    int reach = dice.chance(50) ? Math.min(kept.size(), 8) : kept.size();
    List<ContentCall> calls = new ArrayList<>(kept.get(kept.size() - 1 - dice.below(reach)));
    ContentCall end = calls.get(calls.size() - 1);
    Provider provider = world.providerOf(end).orElse(null);
    if (provider == null) {
      return List.of();
    }
    if (dice.chance(10) && end.is("call")) {
      return sideEffects(provider, end);
    }
    if (dice.chance(30)) {
      calls.set(calls.size() - 1, maker.mutate(provider, end));
    }
    do {
      List<ContentCall> other = dice.pick(kept);
      calls.add(other.get(other.size() - 1));
    } while (dice.chance(40));
    return replay(calls);
  }

  /** A corpus may come from another setup, whose apps are not here. */
  private List<Move> replay(List<ContentCall> calls) {
    return calls.stream()
        .filter(call -> world.providerOf(call).isPresent())
        .filter(call -> world.apps.ofProcess(call.caller()).isPresent())
        .map(Move::of)
        .toList();
  }
}
