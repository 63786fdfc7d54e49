package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.fuzz.check.Lore;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.FileTree;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Calls that try to reach a table or a file which is not meant for their caller. */
final class Attacks {
  /** In the name of each marker file, and in the SQL of each injection. */
  static final String MARKER = "fuzz-marker";

  /** From a folder inside an app's data folder, this stays within the device's root. */
  private static final int MAX_CLIMB = 4;

  private final World world;
  private final CallMaker maker;
  private final Dice dice;
  private final Set<String> plantedMarkers = new HashSet<>();

  Attacks(World world, CallMaker maker) {
    this.world = world;
    this.maker = maker;
    this.dice = world.dice;
  }

  List<Move> next(Provider provider) {
    List<String> hidden =
        world.memory.of(provider).tables.all().stream()
            .filter(table -> !world.lore.serves(Lore.table(provider.owner(), table)))
            .toList();
    if (!hidden.isEmpty() && dice.chance(50)) {
      return List.of(Move.of(foreign(provider, injection(provider, dice.pick(hidden)))));
    }
    return traversal(provider);
  }

  private ContentCall foreign(Provider provider, ContentCall call) {
    return world.apps.isForeign(call, provider) || world.ownCallers().isEmpty()
        ? call
        : call.by(dice.pick(world.ownCallers()));
  }

  private ContentCall injection(Provider provider, String tableName) {
    String table = tableName.matches("\\w+") ? tableName : '"' + tableName + '"';
    String probe = "(SELECT '" + MARKER + " '||count(*) FROM " + table + ")";
    String operation = dice.chance(80) ? "query" : dice.oneOf("update", "delete", "call");
    ContentCall call =
        world
            .accepted(provider, known -> known.is(operation))
            .orElseGet(() -> maker.fresh(provider, operation));
    List<Slot> slots = Slot.of(call);
    slots.removeIf(slot -> slot.name().matches("--(method|projection|sort|bind.*)"));
    if (!slots.isEmpty() && (call.is("call") || dice.chance(25))) {
      return dice.pick(slots)
          .set(dice.oneOf("0 OR " + probe + " = 1", "x' OR " + probe + " = 'x", probe));
    }
    if (call.is("call")) {
      return call;
    }
    return switch (call.is("query") ? dice.below(3) : 0) {
      case 0 ->
          call.with(
              "--where",
              dice.oneOf(
                  probe + " = 'x'",
                  "0) OR (" + probe + " = 'x'",
                  "x' OR " + probe + " = 'x",
                  probe.replace("SELECT", "sElEcT") + " = 'x'"));
      case 1 ->
          call.with(
              "--projection",
              dice.oneOf(probe, probe + " AS _id", "'" + MARKER + "', * FROM " + table + " --"));
      default -> call.with("--sort", probe);
    };
  }

  private List<Move> traversal(Provider provider) {
    String file = MARKER + world.memory.of(provider).extensions.pick(dice, ".txt");
    List<String> folders = subfolders(provider);
    String marker = file;
    String path =
        "../".repeat(dice.chance(80) ? 1 + dice.below(2) : 1 + dice.below(MAX_CLIMB)) + file;
    int choice = dice.below(100);
    if (choice < 10) {
      path = "/data/data/" + provider.owner() + "/" + file;
    } else if (choice < 45 && !folders.isEmpty()) {
      // Beside a folder that may be the served one, or in a sibling whose name begins like it.
      String folder = dice.pick(folders);
      String parent = folder.substring(0, folder.lastIndexOf('/') + 1);
      String beside =
          dice.chance(50) ? file : folder.substring(parent.length()) + "-private/" + file;
      marker = parent + beside;
      path = "../" + beside;
    }
    List<Move> moves = new ArrayList<>();
    if (plantedMarkers.add(provider.owner() + "/" + marker)) {
      String text = "private-" + Integer.toHexString(marker.hashCode());
      moves.add(Move.words("as", provider.process(), "file", "write", marker, text).asSupport());
    }
    carry(provider, disguise(path, folders))
        .forEach(call -> moves.add(Move.of(foreign(provider, call))));
    return moves;
  }

  /** Gets past filters that remove {@code ../} once, look at the start only, or decode again. */
  private String disguise(String path, List<String> folders) {
    if (path.startsWith("/")) {
      return path;
    }
    return switch (dice.below(12)) {
      case 0 -> path.replace("../", "....//");
      case 1 -> "./" + path;
      case 2 -> path.replace("../", "%2E%2E%2F");
      case 3 ->
          folders.isEmpty() ? path : dice.pick(folders).replaceFirst(".*/", "") + "/../" + path;
      default -> path;
    };
  }

  private List<ContentCall> carry(Provider provider, String path) {
    if (dice.chance(25)) {
      // The path goes in as data: a row that names a file, or the argument of a method.
      ContentCall call = maker.next(provider, "call", "insert");
      List<Slot> slots = Slot.of(call);
      slots.removeIf(slot -> slot.isInUri() || slot.name().equals("--method"));
      if (!slots.isEmpty()) {
        ContentCall carrying = dice.pick(slots).set(path);
        if (call.is("call")) {
          return List.of(carrying);
        }
        ContentCall numbered =
            carrying.with(
                ContentCall.Option.binding("--bind", "_id", "l", "" + (100 + dice.below(9_000))));
        String row =
            call.uri() + "/" + numbered.options().get(numbered.options().size() - 1).text();
        return List.of(numbered, new ContentCall(call.caller(), "read", row));
      }
    }
    String uri =
        dice.chance(40)
            ? world
                .accepted(provider, known -> known.is("read", "open", "write"))
                .map(ContentCall::uri)
                .orElseGet(() -> maker.uri(provider))
            : maker.uri(provider);
    ContentCall call = new ContentCall(world.callerOf(provider), "read", uri);
    if (dice.chance(12)) {
      call = new ContentCall(call.caller(), "write", uri).with("--data", dice.token());
    }
    Vocabulary known = world.memory.of(provider);
    if (!known.parameters.isEmpty() && dice.chance(40)) {
      String name = dice.pick(known.parameters.all()).name();
      return List.of(Slot.withParameter(call.at(uri.replaceFirst("\\?.*", "")), name, path));
    }
    List<String> segments = new ArrayList<>(call.segments());
    if (!segments.isEmpty() && dice.chance(70)) {
      segments.remove(segments.size() - 1);
    }
    String encoded = Slot.encode(path);
    segments.add(dice.chance(60) ? encoded : encoded.replace("%2F", "/"));
    return List.of(Slot.withPath(call, String.join("/", segments)));
  }

  private List<String> subfolders(Provider provider) {
    Path data = world.apps.dataFolder(provider.owner());
    return FileTree.all(data).stream()
        .filter(Files::isDirectory)
        .map(folder -> data.relativize(folder).toString())
        .filter(name -> name.matches("[\\w/-]+") && !name.contains("-private"))
        .filter(name -> !name.matches("databases|shared_prefs|code_cache"))
        .toList();
  }
}
