package dev.bindersim.testkit.internal.fuzz.view;

import dev.bindersim.testkit.internal.shell.ShellSession;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The packages that a user has installed on a device, read when first needed. */
public final class Apps {
  private static final int FIRST_APP_ID = 10_000;
  private static final Pattern PACKAGE = Pattern.compile("package:(\\S+) uid:(\\d+)");
  private static final Pattern CODE_PATH = Pattern.compile("codePath=/(\\S+)");
  private static final Pattern GRANT = Pattern.compile("(\\S+): granted=(true|false)");

  private final ShellSession session;
  private @Nullable List<InstalledApp> known;

  /** The session is used for listings only. */
  public Apps(ShellSession session) {
    this.session = session;
  }

  /** Makes the next question look at the device again. */
  public void forget() {
    known = null;
  }

  /** Sorted by name. */
  public List<InstalledApp> all() {
    if (known == null) {
      known =
          PACKAGE
              .matcher(session.run("pm list packages -U").output())
              .results()
              .filter(match -> Integer.parseInt(match.group(2)) >= FIRST_APP_ID)
              .map(match -> read(match.group(1), Integer.parseInt(match.group(2))))
              .sorted(Comparator.comparing(InstalledApp::name))
              .toList();
    }
    return known;
  }

  public List<Provider> providers() {
    return all().stream().flatMap(app -> app.providers().stream()).toList();
  }

  public boolean anyHasCode() {
    for (InstalledApp app : all()) {
      if (app.code().exists()) {
        return true;
      }
    }
    return false;
  }

  /** The provider that a call goes to, if its app has code. */
  public Optional<Provider> codeBehind(@Nullable ContentCall call) {
    if (call == null || !anyHasCode()) {
      return Optional.empty();
    }
    String authority = call.authority();
    return all().stream()
        .filter(app -> app.code().exists())
        .flatMap(app -> app.providers().stream())
        .filter(provider -> provider.authorities().contains(authority))
        .findFirst();
  }

  public InstalledApp ownerOf(Provider provider) {
    return all().stream()
        .filter(app -> app.name().equals(provider.owner()))
        .findFirst()
        .orElseThrow();
  }

  /** The app that a process of user 0 belongs to. */
  public Optional<InstalledApp> ofProcess(String process) {
    return all().stream()
        .filter(app -> process.startsWith(app.name() + ":") || app.processes().contains(process))
        .findFirst();
  }

  /** Whether an app with another uid than the provider's makes the call. */
  public boolean isForeign(ContentCall call, Provider provider) {
    return ofProcess(call.caller())
        .filter(caller -> caller.appId() != ownerOf(provider).appId())
        .isPresent();
  }

  /** The host's path of a package's data folder in user 0. */
  public Path dataFolder(String packageName) {
    return root().resolve("data/user/0").resolve(packageName);
  }

  private Path root() {
    return session.shell().device().root();
  }

  private InstalledApp read(String name, int appId) {
    List<List<String>> facts =
        session
            .run(List.of("describe", name))
            .output()
            .lines()
            .map(line -> List.of(line.split(" ")))
            .filter(fact -> fact.size() > 1)
            .toList();
    List<Provider> providers = new ArrayList<>();
    List<InstalledApp.Component> components = new ArrayList<>();
    Map<String, Integer> defined = new TreeMap<>();
    for (List<String> fact : facts) {
      switch (fact.get(0)) {
        case "provider" -> providers.add(provider(name, fact, facts));
        case "activity", "service", "receiver" ->
            components.add(
                new InstalledApp.Component(fact.get(0), fact.get(1), value(fact, "process")));
        case "permission" ->
            defined.put(fact.get(1), Integer.decode(value(fact, "protectionLevel")));
        default -> {}
      }
    }
    providers.removeIf(provider -> provider.authorities().get(0).isEmpty());
    String dump = session.run(List.of("dumpsys", "package", name)).output();
    Map<String, Boolean> runtime = new TreeMap<>();
    int section = dump.indexOf("runtime permissions:");
    GRANT
        .matcher(section < 0 ? "" : dump.substring(section))
        .results()
        .forEach(grant -> runtime.putIfAbsent(grant.group(1), grant.group(2).equals("true")));
    Matcher codePath = CODE_PATH.matcher(dump);
    Path folder = root().resolve(codePath.find() ? codePath.group(1) : "data/app/" + name);
    return new InstalledApp(
        name, appId, providers, components, defined, runtime, new AppCode(folder));
  }

  private static Provider provider(String owner, List<String> fact, List<List<String>> facts) {
    List<Provider.PathRule> rules = new ArrayList<>();
    for (List<String> rule : facts) {
      if (rule.get(0).endsWith("-permission") && rule.get(1).equals(fact.get(1))) {
        String[] pattern = rule.get(2).split(":", 2);
        rules.add(
            new Provider.PathRule(
                pattern[0], pattern[1], value(rule, "read"), value(rule, "write")));
      }
    }
    return new Provider(
        owner,
        fact.get(1),
        value(fact, "process"),
        List.of(value(fact, "authorities").split(";", -1)),
        value(fact, "exported").equals("true"),
        value(fact, "read"),
        value(fact, "write"),
        value(fact, "grantUriPermissions").equals("true"),
        rules);
  }

  private static String value(List<String> fact, String key) {
    return fact.stream()
        .filter(field -> field.startsWith(key + "=") && !field.equals(key + "=null"))
        .map(field -> field.substring(key.length() + 1))
        .findFirst()
        .orElse("");
  }
}
