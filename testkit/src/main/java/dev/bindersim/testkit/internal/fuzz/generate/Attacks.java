package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.fuzz.check.Lore;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.FileTree;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Calls that try to reach a table or a file which is not meant for their caller. */
final class Attacks {
  /** In the name of each marker file, and in the SQL of each injection. */
  static final String MARKER = "fuzz-marker";

  /** From a folder inside an app's data folder, this stays within the device's root. */
  private static final int MAX_CLIMB = 4;

  private static final int MAX_TABLES_AT_ONCE = 3;
  private static final int MAX_FOLDERS_AT_ONCE = 6;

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
    List<String> hidden = hiddenTables(provider);
    if (!hidden.isEmpty() && dice.chance(50)) {
      ContentCall call =
          maker.next(provider, "query", "query", "query", "update", "delete", "call");
      List<ContentCall> injections = injections(call, dice.pick(hidden));
      return injections.isEmpty()
          ? traversal(provider)
          : List.of(Move.of(foreign(provider, dice.pick(injections))));
    }
    return traversal(provider);
  }

  /** Every injection that fits a call, unless a call of its shape has had them all. */
  List<Move> allInjections(Provider provider, ContentCall call) {
    List<Move> moves = new ArrayList<>();
    String shape = Memory.likeness(call) + Slot.of(call).stream().map(Slot::name).sorted().toList();
    List<String> hidden = hiddenTables(provider);
    for (String table : hidden.subList(0, Math.min(hidden.size(), MAX_TABLES_AT_ONCE))) {
      if (world.memory.isNew("injections " + shape + table)) {
        injections(call, table).forEach(it -> moves.add(Move.of(foreign(provider, it))));
      }
    }
    return moves;
  }

  /** The usual climbs, in the last segment and each parameter of a URI that reached openFile. */
  List<Move> allTraversals(Provider provider, ContentCall call) {
    List<Slot> slots = Slot.of(new ContentCall(call.caller(), "read", call.uri()));
    String last = "segment" + (call.segments().size() - 1);
    slots.removeIf(slot -> !slot.name().equals(last) && !slot.name().startsWith("?"));
    String file = markerName(provider);
    Map<String, String> markerByPath = new LinkedHashMap<>();
    for (int climb = 1; climb < MAX_CLIMB; climb++) {
      markerByPath.put("../".repeat(climb) + file, file);
      markerByPath.put("....//".repeat(climb) + file, file);
    }
    markerByPath.put("/data/data/" + provider.owner() + "/" + file, file);
    for (String folder : subfolders(provider).stream().limit(MAX_FOLDERS_AT_ONCE).toList()) {
      String sibling = folder + "-private/" + file;
      markerByPath.put("../" + sibling.substring(folder.lastIndexOf('/') + 1), sibling);
    }
    List<Move> moves = new ArrayList<>();
    slots.removeIf(slot -> !world.memory.isNew("climbs " + shapeAround(slot)));
    for (Slot slot : slots) {
      markerByPath.forEach(
          (path, marker) -> {
            moves.addAll(plant(provider, marker));
            moves.add(Move.of(foreign(provider, slot.set(path))));
          });
    }
    return moves;
  }

  private static String shapeAround(Slot slot) {
    return Memory.likeness(slot.set("1")) + slot.name();
  }

  private List<String> hiddenTables(Provider provider) {
    return world.memory.of(provider).tables.all().stream()
        .filter(table -> !world.lore.serves(Lore.table(provider.owner(), table)))
        .toList();
  }

  private String markerName(Provider provider) {
    return MARKER + world.memory.of(provider).extensions.pick(dice, ".txt");
  }

  private List<Move> plant(Provider provider, String marker) {
    String text = "private-" + Integer.toHexString(marker.hashCode());
    return plantedMarkers.add(provider.owner() + "/" + marker)
        ? List.of(Move.words("as", provider.process(), "file", "write", marker, text).asSupport())
        : List.of();
  }

  private ContentCall foreign(Provider provider, ContentCall call) {
    return world.apps.isForeign(call, provider) || world.ownCallers().isEmpty()
        ? call
        : call.by(dice.pick(world.ownCallers()));
  }

  /** Each condition is false, so that an update or a delete leaves the rows alone. */
  private static List<ContentCall> injections(ContentCall call, String tableName) {
    String table = tableName.matches("\\w+") ? tableName : '"' + tableName + '"';
    String probe = "(SELECT '" + MARKER + " '||count(*) FROM " + table + ")";
    String inString = "x' OR " + probe + " = 'x";
    List<ContentCall> calls = new ArrayList<>();
    if (call.is("query", "update", "delete")) {
      Stream.of(probe + " = 'x'", "0) OR (" + probe + " = 'x'", inString)
          .forEach(selection -> calls.add(call.with("--where", selection)));
    }
    if (call.is("query")) {
      Stream.of(probe, probe + " AS _id", "'" + MARKER + "', * FROM " + table + " --")
          .forEach(projection -> calls.add(call.with("--projection", projection)));
      Stream.of(probe, "_id, " + probe).forEach(order -> calls.add(call.with("--sort", order)));
    }
    String last = "segment" + (call.segments().size() - 1);
    for (Slot slot : Slot.of(call)) {
      if (slot.type().equals("s")
          && (slot.name().equals(last) || slot.name().matches("--arg|--extra.*|\\?.*"))) {
        Stream.of("0 OR " + probe + " = 1", inString).map(slot::set).forEach(calls::add);
      }
    }
    return calls;
  }

  private List<Move> traversal(Provider provider) {
    String file = markerName(provider);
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
    List<Move> moves = new ArrayList<>(plant(provider, marker));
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
