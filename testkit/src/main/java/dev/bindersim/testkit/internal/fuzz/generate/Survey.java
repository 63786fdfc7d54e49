package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Tries each path once with each plain call, as soon as the path or a table is known. Chance alone
 * takes long to put the right columns with the right path, and most bugs lie behind such a call.
 */
final class Survey {
  private static final int MAX_PATHS = 60;
  private static final int MAX_GUESSED_TABLES = 3;

  private final World world;
  private final CallMaker maker;

  Survey(World world, CallMaker maker) {
    this.world = world;
    this.maker = maker;
  }

  /** The calls that have not been tried yet. */
  List<Move> next(Provider provider) {
    Vocabulary known = world.memory.of(provider);
    List<String> paths = known.paths.all();
    String scope = "survey " + provider.component() + " ";
    if (!world.memory.isNew(scope + paths.size() + " " + known.tableColumns.size())) {
      return List.of();
    }
    List<ContentCall> calls = new ArrayList<>();
    String caller = world.strongestCaller(provider);
    for (String path : paths.subList(0, Math.min(paths.size(), MAX_PATHS))) {
      String uri = provider.rootUri() + "/" + path.replace("#", "1").replace("*", "a");
      if (world.memory.isNew(scope + path)) {
        calls.add(new ContentCall(caller, "query", uri));
        calls.add(new ContentCall(caller, "write", uri).with("--data", world.dice.token()));
        calls.add(new ContentCall(caller, "read", uri));
      }
      for (String table : tablesBehind(path, known.tableColumns)) {
        if (world.memory.isNew(scope + path + " " + table)) {
          String operation = path.endsWith("#") ? "update" : "insert";
          calls.add(maker.withEveryColumn(known, new ContentCall(caller, operation, uri), table));
        }
      }
    }
    return calls.stream().filter(this::isAllowed).map(Move::of).toList();
  }

  private boolean isAllowed(ContentCall call) {
    return world.mix.allows(
        call.is("query")
            ? Feature.READS
            : call.is("read", "write") ? Feature.FILES : Feature.WRITES);
  }

  private static List<String> tablesBehind(String path, Map<String, ?> tables) {
    List<String> named = tables.keySet().stream().filter(path::contains).toList();
    return named.isEmpty() ? tables.keySet().stream().limit(MAX_GUESSED_TABLES).toList() : named;
  }
}
