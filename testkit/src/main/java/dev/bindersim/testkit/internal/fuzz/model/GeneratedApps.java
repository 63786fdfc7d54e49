package dev.bindersim.testkit.internal.fuzz.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes up a few apps with stand-in components, which differ in all that the rules look at. */
public final class GeneratedApps {
  private static final List<String> NAMES = List.of("ant", "bee", "cat", "doe");
  private static final List<String> LEVELS = List.of("normal", "dangerous", "signature");
  private static final String UNDEFINED = "gen.UNDEFINED";

  /** Dangerous permissions that have an app op. */
  private static final List<String> PLATFORM =
      List.of("android.permission.READ_CONTACTS", "android.permission.WRITE_CALENDAR");

  private static final List<String> MATCHERS =
      List.of(
          "path=\"/a\"",
          "path=\"/a/1\"",
          "pathPrefix=\"/a\"",
          "pathPrefix=\"/b\"",
          "pathPrefix=\"/b/\"",
          "pathPattern=\"/.*/1\"",
          "pathSuffix=\"/1\"");

  private final Random random;
  private final List<String> names;
  private final List<String> permissions = new ArrayList<>(PLATFORM);

  /** The apps before this index share a uid. */
  private final int sharing;

  private final StringBuilder script = new StringBuilder();
  private final StringBuilder files = new StringBuilder();

  private GeneratedApps(Random random) {
    this.random = random;
    this.names = NAMES.subList(0, chance(30) ? 4 : 3);
    this.sharing = names.size() == 4 || chance(15) ? 2 : 0;
    // Whether the definer is installed before or after a requester matters (R17).
    LEVELS.forEach(level -> permissions.add(permission(pick(names), level)));
  }

  /** The text of a scenario that installs the apps: its steps, then their inline manifests. */
  public static String setUp(Random random) {
    GeneratedApps apps = new GeneratedApps(random);
    apps.names.forEach(apps::add);
    return apps.script.toString() + apps.files;
  }

  private void add(String name) {
    boolean shares = names.indexOf(name) < sharing;
    String signer = shares || chance(30) ? " --cert team" : chance(10) ? " --cert platform" : "";
    script.append(
        "$ pm install%s%s %s.xml\nSuccess\n".formatted(chance(65) ? " -g" : "", signer, name));
    line(0, "-- %s.xml --".formatted(name));
    line(0, "<manifest xmlns:android=\"http://schemas.android.com/apk/res/android\"");
    line(
        2,
        "package=\"gen.%s\"%s>"
            .formatted(name, shares ? attribute("sharedUserId", "gen.shared") : ""));
    boolean seesEverything = chance(30);
    line(1, "<uses-sdk%s/>".formatted(attribute("targetSdkVersion", seesEverything ? "29" : "33")));
    addPermissions(name);
    if (!seesEverything) {
      addQueries(name);
    }
    line(1, "<application>");
    addProvider("First", name);
    addProvider("Second", name + "2");
    if (chance(50)) {
      addProvider("Third", name + "3");
    }
    line(2, "<activity android:name=\".Screen\" android:exported=\"true\"/>");
    if (chance(40)) {
      line(2, "<service android:name=\".Work\" android:exported=\"true\"/>");
    }
    line(1, "</application>");
    line(0, "</manifest>");
  }

  private void addPermissions(String name) {
    for (String level : LEVELS) {
      if (permissions.contains(permission(name, level))) {
        line(
            1,
            "<permission%s%s/>"
                .formatted(
                    attribute("name", permission(name, level)),
                    attribute("protectionLevel", level)));
      }
    }
    for (String permission : Stream.concat(permissions.stream(), Stream.of(UNDEFINED)).toList()) {
      if (chance(70)) {
        line(1, "<uses-permission%s/>".formatted(attribute("name", permission)));
      }
    }
  }

  private void addQueries(String name) {
    if (chance(25)) {
      line(1, "<uses-permission android:name=\"android.permission.QUERY_ALL_PACKAGES\"/>");
      return;
    }
    line(1, "<queries>");
    for (String other : names) {
      if (!other.equals(name) && chance(75)) {
        line(
            2,
            chance(60)
                ? "<package%s/>".formatted(attribute("name", "gen." + other))
                : "<provider%s/>".formatted(attribute("authorities", other)));
      }
    }
    line(1, "</queries>");
  }

  private void addProvider(String className, String authority) {
    line(
        2,
        "<provider"
            + attribute("name", "." + className)
            + attribute(
                "authorities", chance(20) ? authority + ";" + authority + ".alias" : authority)
            + attribute("exported", Boolean.toString(chance(75)))
            + guards(70)
            + (chance(60) ? attribute("grantUriPermissions", "true") : "")
            + (chance(10) ? attribute("process", ":remote") : "")
            + (chance(15) ? attribute("multiprocess", "true") : "")
            + ">");
    while (chance(35)) {
      String guards = guards(100);
      line(3, "<path-permission android:%s%s/>".formatted(pick(MATCHERS), guards));
    }
    while (chance(25)) {
      line(3, "<grant-uri-permission android:%s/>".formatted(pick(MATCHERS)));
    }
    line(2, "</provider>");
  }

  private String guards(int percent) {
    if (!chance(percent)) {
      return "";
    }
    return switch (random.nextInt(5)) {
      case 0 -> guard("readPermission");
      case 1 -> guard("writePermission");
      case 2 -> guard("permission");
      default -> guard("readPermission") + guard("writePermission");
    };
  }

  private String guard(String attribute) {
    return attribute(attribute, chance(5) ? UNDEFINED : pick(permissions));
  }

  private static String permission(String app, String level) {
    return "gen." + app + "." + level;
  }

  private static String attribute(String name, String value) {
    return " android:" + name + "=\"" + value + "\"";
  }

  private void line(int depth, String text) {
    files.append("  ".repeat(depth)).append(text).append('\n');
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
