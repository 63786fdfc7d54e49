package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Tries each path once with each plain call, and each method once, as soon as they are known.
 * Chance alone takes long to put the right columns with the right path, and most bugs lie behind
 * such a call.
 */
final class Survey {
  private static final int MAX_PATHS = 60;
  private static final int MAX_GUESSED_TABLES = 3;

  /** The app compares it with the names of its own methods, and so gives them away. */
  private static final String UNKNOWN_METHOD = "m";

  private static final Map<String, List<String>> EDGES_BY_TYPE =
      Map.of(
          "s", List.of(""),
          "i", List.of("0", "-1", "2147483647"),
          "l", List.of("0", "-1", "2147483647"));

  private final World world;
  private final CallMaker maker;
  private final List<ContentCall> deletes;

  Survey(World world, CallMaker maker) {
    this.world = world;
    this.maker = maker;
    this.deletes = world.memory.heldDeletes;
  }

  /** The calls that have not been tried yet. */
  List<Move> next(Provider provider) {
    Vocabulary known = world.memory.of(provider);
    List<String> paths = known.paths.all();
    List<String> methods = new ArrayList<>(List.of(UNKNOWN_METHOD));
    methods.addAll(known.methods.all());
    String scope = "survey " + provider.component() + " ";
    if (!world.memory.isNew(
        scope + List.of(paths.size(), known.tableColumns.size(), methods.size()))) {
      return List.of();
    }
    List<ContentCall> calls = new ArrayList<>();
    String caller = world.strongestCaller(provider);
    for (String method : methods) {
      if (world.memory.isNew(scope + "method " + method)) {
        calls.add(new ContentCall(caller, "call", provider.rootUri()).with("--method", method));
      }
    }
    for (String path : paths.subList(0, Math.min(paths.size(), MAX_PATHS))) {
      String uri = provider.rootUri() + "/" + path.replace("#", "1").replace("*", "a");
      if (world.memory.isNew(scope + path)) {
        calls.add(new ContentCall(caller, "query", uri));
        calls.add(new ContentCall(caller, "write", uri).with("--data", world.dice.token()));
        calls.add(new ContentCall(caller, "read", uri));
        calls.add(new ContentCall(caller, "gettype", uri));
        // Single rows go before the whole table does.
        deletes.add(
            path.endsWith("#") ? 0 : deletes.size(), new ContentCall(caller, "delete", uri));
      }
      for (String table : tablesBehind(path, known.tableColumns)) {
        if (world.memory.isNew(scope + path + " " + table)) {
          if (!path.endsWith("#")) {
            calls.add(maker.withEveryColumn(known, new ContentCall(caller, "insert", uri), table));
          }
          calls.add(maker.withEveryColumn(known, new ContentCall(caller, "update", uri), table));
        }
      }
    }
    return allowed(calls);
  }

  /** The deletes that have been held back, each once. */
  List<Move> takeDeletes() {
    List<Move> moves = allowed(deletes);
    deletes.clear();
    return moves;
  }

  /** A call that worked, with each value that has not yet been there at the edges of its type. */
  List<Move> edgesOf(ContentCall call) {
    List<ContentCall> calls = new ArrayList<>();
    for (Slot slot : Slot.of(call)) {
      if (slot.name().matches("--(bind|extra).*")
          && world.memory.isNew(
              String.join(" ", "edges", Memory.likeness(call), slot.name(), slot.type()))) {
        EDGES_BY_TYPE.getOrDefault(slot.type(), List.of()).forEach(it -> calls.add(slot.set(it)));
      }
    }
    return allowed(calls);
  }

  private List<Move> allowed(List<ContentCall> calls) {
    return calls.stream().filter(this::isAllowed).map(Move::of).toList();
  }

  private boolean isAllowed(ContentCall call) {
    return world.mix.allows(
        switch (call.operation()) {
          case "query", "gettype" -> Feature.READS;
          case "read", "write" -> Feature.FILES;
          case "call" -> Feature.CALLS;
          default -> Feature.WRITES;
        });
  }

  private static List<String> tablesBehind(String path, Map<String, ?> tables) {
    List<String> named = tables.keySet().stream().filter(path::contains).toList();
    return named.isEmpty() ? tables.keySet().stream().limit(MAX_GUESSED_TABLES).toList() : named;
  }
}
