package dev.bindersim.testkit.internal.fuzz.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An installed package.
 *
 * @param uid stands for its uid: the name of its shared user, or else its own
 * @param defined the protection level of each permission that it defines
 * @param activities the process of each activity, by its short component name
 */
record App(
    String name,
    String uid,
    String signer,
    int targetSdk,
    Set<String> requested,
    Map<String, Integer> defined,
    List<Provider> providers,
    Map<String, String> activities,
    PlainManifest manifest) {

  static final App SHELL =
      new App(
          "com.android.shell",
          "com.android.shell",
          "platform",
          33,
          Set.of(),
          Map.of(),
          List.of(),
          Map.of(),
          PlainManifest.NONE);

  private static final String SHARED = "shared user ";

  /** Reads the lines of {@code describe}, which are sorted, and each a kind, a name and facts. */
  static App described(String name, List<String> lines, String signer, PlainManifest manifest) {
    List<Words> facts =
        lines.stream().map(line -> new Words(List.of(line.split(" ", -1)))).toList();
    String uid = name;
    int targetSdk = 0;
    Set<String> requested = new HashSet<>();
    Map<String, Integer> defined = new HashMap<>();
    List<Provider> providers = new ArrayList<>();
    Map<String, String> activities = new HashMap<>();
    for (Words fact : facts) {
      switch (fact.at(0)) {
        case "package" -> {
          String shared = optional(fact, "sharedUserId");
          uid = shared == null ? name : SHARED + shared;
          targetSdk = Integer.parseInt(value(fact, "targetSdk"));
        }
        case "uses-permission" -> requested.add(fact.at(1));
        case "permission" -> defined.put(fact.at(1), levelOf(fact));
        case "provider" -> providers.add(provider(fact, facts, manifest));
        case "activity" -> activities.put(fact.at(1), value(fact, "process"));
        default -> {}
      }
    }
    return new App(
        name, uid, signer, targetSdk, requested, defined, providers, activities, manifest);
  }

  /** Whether it runs under a uid of the platform's, for which the rules differ (D5, P23). */
  boolean hasPlatformUid() {
    return uid.startsWith(SHARED + "android.");
  }

  private static int levelOf(Words fact) {
    String level = value(fact, "protectionLevel");
    return level.matches("0x\\p{XDigit}{1,7}") ? Integer.decode(level) : -1;
  }

  private static Provider provider(Words fact, List<Words> facts, PlainManifest manifest) {
    List<Provider.GuardedPath> guardedPaths = new ArrayList<>();
    List<PathRule> grantPaths = new ArrayList<>();
    for (Words other : facts) {
      String[] matcher = other.at(2).split(":", 2);
      if (other.at(1).equals(fact.at(1)) && matcher.length == 2) {
        PathRule rule = new PathRule(matcher[0], matcher[1]);
        if (other.at(0).equals("path-permission")) {
          guardedPaths.add(new Provider.GuardedPath(rule, guard(other)));
        } else if (other.at(0).equals("grant-uri-permission")) {
          grantPaths.add(rule);
        }
      }
    }
    String authorities = value(fact, "authorities");
    return new Provider(
        fact.at(1),
        List.of(authorities.split(";", -1)),
        value(fact, "process"),
        value(fact, "exported").equals("true"),
        manifest.multiprocess().contains(authorities),
        guard(fact),
        guardedPaths,
        value(fact, "grantUriPermissions").equals("true"),
        grantPaths);
  }

  private static Provider.Guard guard(Words fact) {
    return new Provider.Guard(optional(fact, "read"), optional(fact, "write"));
  }

  private static @Nullable String optional(Words fact, String key) {
    String value = value(fact, key);
    return value.equals("null") ? null : value;
  }

  private static String value(Words fact, String key) {
    return fact.all().stream()
        .filter(word -> word.startsWith(key + "="))
        .map(word -> word.substring(key.length() + 1))
        .findFirst()
        .orElse("");
  }
}
