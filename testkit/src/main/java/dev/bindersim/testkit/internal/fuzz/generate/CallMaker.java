package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes up provider calls from what is known of a provider, and varies known ones. */
final class CallMaker {
  private static final List<String> EDGE_NUMBERS =
      List.of("0", "-1", "1", "100", "1000", "65536", "2147483647", "-2147483648");
  private static final List<String> EDGE_TEXTS =
      List.of(
          "",
          " ",
          "'",
          "\"",
          "%",
          "%s",
          "a b",
          "a,b",
          "a/b",
          "a=b",
          "null",
          "true",
          "é中",
          "{}",
          "[",
          "0",
          "-1",
          "1.5",
          "x".repeat(300),
          "y".repeat(5_000));
  private static final List<String> STAND_IN_PATHS = List.of("", "a", "a/1", "b", "b/1", "c");

  private final World world;
  private final Dice dice;

  CallMaker(World world) {
    this.world = world;
    this.dice = world.dice;
  }

  /** A call of one of these operations: a new one, or a variation of one that was accepted. */
  ContentCall next(Provider provider, String... operations) {
    String operation = dice.oneOf(operations);
    Optional<ContentCall> known =
        dice.chance(55) ? world.accepted(provider, call -> call.is(operation)) : Optional.empty();
    if (known.isEmpty()) {
      return fresh(provider, operation);
    }
    ContentCall call = renewed(known.get());
    return dice.chance(35) ? call : mutate(provider, call);
  }

  ContentCall fresh(Provider provider, String operation) {
    ContentCall call = new ContentCall(world.callerOf(provider), operation, uri(provider));
    if (!world.hasCode(provider) && !world.grants.isEmpty() && dice.chance(30)) {
      World.Grant grant = dice.pick(world.grants);
      call = call.by(grant.receiver()).at(grant.uri() + (dice.chance(25) ? "/1" : ""));
    }
    Vocabulary known = world.memory.of(provider);
    call =
        switch (operation) {
          case "call" ->
              call.at(provider.rootUri())
                  .with(
                      "--method", (dice.chance(60) ? known.methods : known.words).pick(dice, "m"));
          case "open" -> call.with("--mode", dice.oneOf("r", "r", "w", "wt", "wa", "rw", "rwt"));
          case "write" -> call.with("--data", dice.token());
          default -> call;
        };
    if (!world.hasCode(provider)) {
      return call;
    }
    if (call.is("insert", "update")) {
      call = withRow(known, call);
    }
    while (dice.chance(call.is("call") ? 60 : 35)) {
      call = withMore(known, call);
    }
    return call;
  }

  /** The same call with new tokens in its data, so that its effect can be told from the last. */
  ContentCall renewed(ContentCall call) {
    ContentCall result = call;
    for (ContentCall.Option option : call.options()) {
      if (option.name().matches("--bind|--data") && option.text().matches("zq\\w+")) {
        result = result.with(option.withText(dice.token()));
      }
    }
    return result;
  }

  ContentCall mutate(Provider provider, ContentCall call) {
    Vocabulary known = world.memory.of(provider);
    List<Slot> slots = Slot.of(call);
    int choice = dice.below(100);
    if (choice < 15) {
      return call.by(world.callerOf(provider));
    }
    if (choice < 25 && !call.is("call")) {
      return call.at(uri(provider));
    }
    if (choice < 35 && !call.options().isEmpty()) {
      List<ContentCall.Option> options = new ArrayList<>(call.options());
      ContentCall.Option dropped = options.remove(dice.below(options.size()));
      return dropped.name().matches("--method|--mode|--data") ? call : call.withOptions(options);
    }
    if (choice < 43 && !call.options().isEmpty()) {
      ContentCall.Option old = dice.pick(call.options());
      return old.isBinding() ? call.with(binding(known, old.name(), old.key(), anyType())) : call;
    }
    if (choice < 75 && !slots.isEmpty()) {
      Slot slot = dice.pick(slots);
      return slot.set(dice.chance(50) ? edge(slot.type()) : value(known, slot.type()));
    }
    return withMore(known, call);
  }

  String uri(Provider provider) {
    Vocabulary known = world.memory.of(provider);
    String root = "content://" + dice.pick(provider.authorities());
    if (!world.hasCode(provider)) {
      String path = dice.chance(50) ? known.paths.pick(dice, "a") : dice.pick(STAND_IN_PATHS);
      return path.isEmpty() ? root : root + "/" + path;
    }
    if (!known.uris.isEmpty() && dice.chance(25)) {
      return known.uris.pick(dice, root);
    }
    String pattern =
        !known.paths.isEmpty() && dice.chance(85)
            ? known.paths.pick(dice, "")
            : dice.oneOf("", "*", "*", "*", "*/#", "*/*", known.words.pick(dice, "*"));
    StringBuilder uri = new StringBuilder(provider.rootUri());
    for (String segment : pattern.split("/", 0)) {
      uri.append(segment.isEmpty() ? "" : "/" + fill(known, segment));
    }
    return dice.chance(4) ? uri + dice.oneOf("/", "/1", "/x") : uri.toString();
  }

  ContentCall.Option binding(Vocabulary known, String option, String key, String type) {
    String chosen = type.isEmpty() ? (dice.chance(75) ? "s" : anyType()) : type;
    return ContentCall.Option.binding(option, key, chosen, value(known, chosen));
  }

  private String fill(Vocabulary known, String segment) {
    if (segment.equals("#")) {
      return dice.chance(85)
          ? Integer.toString(1 + dice.below(3))
          : dice.oneOf("0", "999", "99999999999", known.numbers.pick(dice, "7").replace("-", ""));
    }
    if (!segment.equals("*")) {
      return segment;
    }
    return switch (dice.below(6)) {
      case 0, 1 -> dice.oneOf("a", "b") + known.extensions.pick(dice, ".txt");
      case 2 -> Integer.toString(1 + dice.below(3));
      case 3 -> dice.oneOf("a", "b");
      default -> Slot.encode(known.words.pick(dice, "a"));
    };
  }

  /** The write with a plain value for each of a table's columns but its id. */
  ContentCall withEveryColumn(Vocabulary known, ContentCall write, String table) {
    ContentCall result = write;
    for (Vocabulary.Key column : known.tableColumns.getOrDefault(table, List.of())) {
      if (!column.name().equals("_id")) {
        String value = column.type().equals("s") ? dice.token() : "1";
        result =
            result.with(ContentCall.Option.binding("--bind", column.name(), column.type(), value));
      }
    }
    return result;
  }

  private ContentCall withRow(Vocabulary known, ContentCall call) {
    ContentCall result = call;
    int share = dice.chance(60) ? 100 : 50;
    for (Vocabulary.Key column : known.rows.pick(dice, List.of())) {
      if (dice.chance(column.name().equals("_id") ? 8 : share)) {
        result = result.with(binding(known, "--bind", column.name(), column.type()));
      }
    }
    return result.options().isEmpty() && dice.chance(80) ? withColumn(known, result) : result;
  }

  private ContentCall withColumn(Vocabulary known, ContentCall call) {
    Vocabulary.Key column = key(known, known.columns);
    return call.with(binding(known, "--bind", column.name(), column.type()));
  }

  /** Adds one of the optional parts that the operation takes. */
  private ContentCall withMore(Vocabulary known, ContentCall call) {
    if (!call.is("call") && !known.parameters.isEmpty() && dice.chance(25)) {
      Vocabulary.Key parameter = key(known, known.parameters);
      return Slot.withParameter(call, parameter.name(), value(known, parameter.type()));
    }
    if (call.is("open") && call.option("--mode").equals("r")) {
      return call.with("--data", dice.token());
    }
    if (!call.is("query", "insert", "update", "delete", "call")) {
      return call;
    }
    if (dice.chance(call.is("call") ? 50 : known.extras.isEmpty() ? 0 : 10)) {
      Vocabulary.Key extra = key(known, known.extras);
      return call.with(binding(known, "--extra", extra.name(), extra.type()));
    }
    String column = key(known, known.columns).name();
    return switch (call.operation() + dice.below(3)) {
      case "call0", "call1", "call2" -> call.with("--arg", value(known, dice.oneOf("s", "s", "i")));
      case "insert0", "insert1", "insert2", "update0" -> withColumn(known, call);
      case "query0" ->
          call.with(
              "--projection",
              dice.oneOf(column, column + ":" + key(known, known.columns).name(), "count(*)"));
      case "query1" -> call.with("--sort", column + dice.oneOf("", " ASC", " DESC"));
      default -> call.with("--where", selection(known, column));
    };
  }

  private String selection(Vocabulary known, String column) {
    return switch (dice.below(8)) {
      case 0, 1 -> "_id = " + (1 + dice.below(3));
      case 2 -> column + " = '" + known.words.pick(dice, "a") + "'";
      case 3 -> column + " LIKE '%'";
      case 4 -> column + " IS NULL";
      case 5 -> column + " = ?";
      case 6 -> dice.oneOf("1", "0", "1 = 1");
      default -> dice.oneOf("(", "'", known.words.pick(dice, "a"));
    };
  }

  private Vocabulary.Key key(Vocabulary known, Pool<Vocabulary.Key> keys) {
    Vocabulary.Key guess = new Vocabulary.Key(known.words.pick(dice, "name"), "");
    return dice.chance(90) ? keys.pick(dice, guess) : guess;
  }

  private String value(Vocabulary known, String type) {
    if (dice.chance(8)) {
      return edge(type);
    }
    return switch (type) {
      case "s" ->
          dice.chance(70)
              ? dice.token()
              : dice.chance(70) ? known.words.pick(dice, "a") : dice.oneOf("a", "b", "1", "2");
      case "b" -> Boolean.toString(dice.chance(70));
      case "n" -> "";
      default ->
          switch (dice.below(4)) {
            case 0 -> known.numbers.pick(dice, "2").replaceFirst("(\\d{9})\\d+", "$1");
            case 1 -> Integer.toString(10_000 + dice.below(90_000));
            default -> Integer.toString(dice.below(4));
          };
    };
  }

  private String edge(String type) {
    return switch (type) {
      case "s" -> dice.pick(EDGE_TEXTS);
      case "b" -> "false";
      case "n" -> "";
      default -> dice.pick(EDGE_NUMBERS);
    };
  }

  private String anyType() {
    return dice.oneOf("s", "i", "l", "b", "d", "n");
  }
}
