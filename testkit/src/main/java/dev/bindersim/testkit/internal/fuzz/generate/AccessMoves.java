package dev.bindersim.testkit.internal.fuzz.generate;

import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.Holds;
import dev.bindersim.testkit.internal.fuzz.view.InstalledApp;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Moves that change who may do what, and who holds what. */
final class AccessMoves {
  private static final int MAX_HOLDS = 8;
  private static final int MAX_GRANTS = 12;
  private static final String PLATFORM = "android.permission.";

  /** Runtime permissions whose app op has their name. */
  private static final Pattern WITH_OP =
      Pattern.compile(
          "android\\.permission\\.((READ|WRITE)_(CONTACTS|CALENDAR|CALL_LOG)|READ_SMS)");

  private final World world;
  private final CallMaker maker;
  private final Dice dice;

  AccessMoves(World world, CallMaker maker) {
    this.world = world;
    this.maker = maker;
    this.dice = world.dice;
  }

  Move hold() {
    List<Holds.Hold> holds = world.holds.all();
    if (!holds.isEmpty() && dice.chance(holds.size() >= MAX_HOLDS ? 70 : 25)) {
      return Move.of(dice.pick(holds).closingLine());
    }
    List<Holds.Hold> clients = holds.stream().filter(it -> it.verb().equals("acquire")).toList();
    if (!clients.isEmpty() && dice.chance(45)) {
      return viaClient(dice.pick(clients));
    }
    Provider provider = world.provider();
    if (dice.chance(50)) {
      return Move.of(
          maker.next(provider, "query", "query", "open").with("--hold", world.freshName()));
    }
    List<String> words = new ArrayList<>(List.of("as", world.callerOf(provider), "acquire"));
    if (dice.chance(55)) {
      words.add("--unstable");
    }
    words.addAll(List.of(dice.pick(provider.authorities()), "--hold", world.freshName()));
    return Move.of(Word.join(words));
  }

  private Move viaClient(Holds.Hold client) {
    Provider provider =
        world.apps.providers().stream()
            .filter(it -> !Collections.disjoint(it.authorities(), client.line().verb()))
            .findFirst()
            .orElseGet(world::provider);
    ContentCall call =
        maker.next(
            provider, "query", "query", "insert", "update", "delete", "call", "gettype", "open");
    call = call.by(client.process().listedName()).with("--via", client.name());
    return Move.of(
        call.is("query", "open") && dice.chance(20)
            ? call.with("--hold", world.freshName())
            : call);
  }

  Move grant() {
    if (world.grants.isEmpty() || dice.chance(35)) {
      Provider provider = world.provider();
      String giver = dice.chance(75) ? provider.owner() : world.app().name();
      return give(giver, maker.uri(provider).replaceFirst("\\?.*", ""));
    }
    World.Grant grant = dice.pick(world.grants);
    String uri = grant.uri() + (dice.chance(15) ? "/1" : "");
    return switch (dice.below(9)) {
      case 0 -> give(grant.receiver(), uri);
      case 1 -> Move.words("as", grant.giver(), "uri", "revoke", uri, modes());
      case 2 ->
          Move.words(
              "as", grant.giver(), "uri", "revoke", "--from", grant.receiver(), uri, modes());
      case 3, 4 -> Move.words("as", grant.receiver(), "uri", "take", uri, modes());
      case 5 -> Move.words("as", grant.receiver(), "uri", "release", uri, modes());
      case 6 -> Move.words("as", grant.receiver(), "uri", "check", uri, modes());
      case 7 ->
          Move.words("as", world.process(), "uri", dice.oneOf("check", "revoke"), uri, modes());
      default ->
          Move.of(
              new ContentCall(grant.receiver(), "query", uri).with("--hold", world.freshName()));
    };
  }

  private Move give(String giver, String uri) {
    InstalledApp receiver = world.app();
    if (world.grants.size() == MAX_GRANTS) {
      world.grants.remove(0);
    }
    world.grants.add(new World.Grant(giver, receiver.name(), uri));
    String flags =
        modes() + (dice.chance(40) ? ",persistable" : "") + (dice.chance(30) ? ",prefix" : "");
    List<InstalledApp.Component> screens =
        receiver.components().stream().filter(it -> it.kind().equals("activity")).toList();
    if (screens.isEmpty() || receiver.code().exists() || dice.chance(70)) {
      return Move.words("as", giver, "uri", "grant", receiver.name(), uri, flags);
    }
    List<String> words =
        new ArrayList<>(
            List.of("as", giver, "am", "start", "-n", dice.pick(screens).name(), "-d", uri));
    for (String flag : flags.split(",", -1)) {
      words.add("--grant-" + flag + "-uri-permission");
    }
    return Move.of(Word.join(words));
  }

  Move permission() {
    InstalledApp app = world.app();
    if (app.runtime().isEmpty()) {
      return Move.words("as", app.name(), "permission", "check", PLATFORM + "INTERNET");
    }
    String permission = dice.pick(List.copyOf(app.runtime().keySet()));
    Matcher op = WITH_OP.matcher(permission);
    if (op.matches() && dice.chance(50)) {
      return Move.words(
          "appops", "set", "--uid", app.name(), op.group(1), dice.oneOf("ignore", "allow"));
    }
    // Revoking from a running app kills it.
    if (world.mix.has(Feature.DEATHS) && dice.chance(12)) {
      return Move.words("pm", "revoke", app.name(), permission);
    }
    return dice.chance(50)
        ? Move.words("pm", "grant", app.name(), permission)
        : Move.words("as", app.name(), "permission", "check", permission);
  }

  Move component() {
    InstalledApp app = world.app();
    Provider provider = world.provider();
    if (app.components().isEmpty() || dice.chance(35)) {
      String uri = maker.uri(provider);
      return dice.chance(50) && world.holds.all().size() < MAX_HOLDS
          ? Move.words(
              "as", world.process(), "observe", uri, "--descendants", "--hold", world.freshName())
          : Move.words("as", provider.process(), "notify", uri);
    }
    InstalledApp.Component component = dice.pick(app.components());
    String name = component.name();
    String caller = world.process();
    return switch (component.kind()) {
      case "activity" ->
          dice.chance(70)
              ? Move.words("as", component.process(), "am", "finish", name)
              : Move.words("as", caller, "am", "start", "-n", name);
      case "service" ->
          dice.chance(30) && world.holds.all().size() < MAX_HOLDS
              ? Move.words("as", caller, "bind", "-n", name, "--hold", world.freshName())
              : Move.words(
                  "as", caller, "am", dice.oneOf("startservice", "stopservice"), "-n", name);
      default -> Move.words("as", caller, "am", "broadcast", "-n", name, "-a", "fuzz.ACTION");
    };
  }

  private String modes() {
    return dice.oneOf("read", "read", "write", "read,write");
  }
}
