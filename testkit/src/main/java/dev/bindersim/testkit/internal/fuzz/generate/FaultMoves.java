package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.fuzz.check.Checks;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.InstalledApp;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Moves that hurt: exceptions, hangs, races and deaths. No fault outlasts its move. */
final class FaultMoves {
  private static final String CLEAR = "fault --clear";
  private static final String OUTWAIT = "sleep " + Checks.LONGEST_CALL_TIMEOUT_SECONDS;

  private final World world;
  private final CallMaker maker;
  private final Dice dice;

  FaultMoves(World world, CallMaker maker) {
    this.world = world;
    this.maker = maker;
    this.dice = world.dice;
  }

  /** A call that throws, or that hangs while something else happens. */
  Move fault() {
    Provider provider = world.provider();
    ContentCall call = anyCall(provider);
    if (dice.chance(40)) {
      String type = dice.oneOf("IllegalStateException", "SecurityException", "RuntimeException");
      return Move.of(arm(provider, point(call), "throw=java.lang." + type), call.line(), CLEAR);
    }
    List<String> lines =
        new ArrayList<>(List.of(arm(provider, point(call), "hang"), call.line() + " &", CLEAR));
    if (world.mix.has(Feature.DEATHS) && dice.chance(25)) {
      lines.add(kill(dice.chance(60) ? provider.process() : call.caller()));
      if (call.is("gettype")) {
        lines.add(OUTWAIT);
      }
    } else {
      lines.add(anyCall(dice.chance(60) ? provider : world.provider()).line() + " &");
    }
    lines.addAll(List.of(Word.join(List.of("resume", provider.process())), "wait"));
    return new Move(lines, false);
  }

  Move death() {
    List<String> live = world.liveProcesses();
    Provider provider = world.provider();
    String victim = live.isEmpty() || dice.chance(50) ? provider.process() : dice.pick(live);
    String owner = world.apps.ofProcess(victim).map(InstalledApp::name).orElse(provider.owner());
    return switch (dice.below(12)) {
      case 0, 1, 2 -> Move.of(kill(victim));
      case 3 -> Move.words("am", "force-stop", owner);
      case 4 -> Move.words("am", dice.oneOf("kill", "crash", "force-stop"), owner);
      case 5, 6 -> whileStarting(provider);
      default -> {
        ContentCall call = anyCall(provider);
        String point = point(call);
        yield cutOff(List.of(arm(provider, point, fatal())), call, point);
      }
    };
  }

  /** A write, the query that shows it, the provider's death, and the same query again. */
  List<Move> durability(Provider provider, List<ContentCall> writes) {
    List<Move> moves = new ArrayList<>();
    Set<Move> views = new LinkedHashSet<>();
    for (ContentCall write : writes) {
      moves.add(Move.of(maker.renewed(write)));
      views.add(Move.of(viewOf(provider, write)));
    }
    moves.addAll(views);
    moves.add(Move.of(kill(provider.process())));
    moves.addAll(views);
    return moves;
  }

  /** The call that would show what a write has done. */
  ContentCall viewOf(Provider provider, ContentCall write) {
    ContentCall direct =
        new ContentCall(
            write.caller(),
            write.is("write") ? "read" : "query",
            write.uri().replaceFirst("\\?.*", ""));
    return write.is("write") || dice.chance(75)
        ? direct
        : world
            .accepted(provider, call -> call.is("query") && call.options().isEmpty())
            .orElse(direct);
  }

  Move race() {
    Provider provider = world.provider();
    boolean code = world.hasCode(provider);
    List<String> words = new ArrayList<>(List.of("parallel"));
    if (code) {
      words.addAll(List.of("--times", "5"));
    }
    for (int count = 2 + dice.below(2); count > 0; count--) {
      ContentCall call = world.accepted(provider, any -> true).orElseGet(() -> anyCall(provider));
      if (!world.memory.avoids(call)) {
        words.add(call.line());
      }
    }
    return words.size() > (code ? 3 : 1) ? Move.of(Word.join(words)) : Move.of("procs");
  }

  private Move whileStarting(Provider provider) {
    String point = dice.oneOf("attach", "onCreate", "onCreate:after");
    String times = dice.chance(15) ? " --times " + (2 + dice.below(3)) : "";
    List<String> lines = List.of(kill(provider.process()), arm(provider, point, fatal() + times));
    return cutOff(lines, anyCall(provider), point);
  }

  /**
   * Adds the call that meets a fatal fault. Only a timer ends the wait for a type, or for a process
   * that dies before it has attached (P19, P41).
   */
  private static Move cutOff(List<String> before, ContentCall call, String point) {
    List<String> lines = new ArrayList<>(before);
    lines.addAll(
        call.is("gettype") || point.equals("attach")
            ? List.of(call.line() + " &", CLEAR, OUTWAIT, "wait")
            : List.of(call.line(), CLEAR));
    return new Move(lines, false);
  }

  private ContentCall anyCall(Provider provider) {
    return maker.next(
        provider, "query", "query", "insert", "update", "delete", "call", "gettype", "open");
  }

  private String fatal() {
    return (dice.chance(80) ? "kill" : "crash") + (dice.chance(40) ? " --clients-first" : "");
  }

  private String point(ContentCall call) {
    String method =
        switch (call.operation()) {
          case "gettype" -> "getType";
          case "open" -> "openFile";
          default -> call.operation();
        };
    return dice.chance(40) ? method + ":after" : method;
  }

  private static String arm(Provider provider, String point, String action) {
    return "fault " + Word.quote(provider.process()) + " " + point + " " + action;
  }

  private static String kill(String process) {
    return Word.join(List.of("kill", "-9", process));
  }
}
