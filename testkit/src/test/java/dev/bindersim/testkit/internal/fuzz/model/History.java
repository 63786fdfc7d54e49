package dev.bindersim.testkit.internal.fuzz.model;

import dev.bindersim.testkit.internal.device.ArmedFault;
import dev.bindersim.testkit.internal.device.ExitEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A made-up device, whose every answer a test dictates. */
final class History implements DeviceView {
  private final Map<String, Integer> processes = new HashMap<>();
  private final List<ExitEntry> exits = new ArrayList<>();
  private final List<ArmedFault> armed = new ArrayList<>();
  private final Map<String, List<String>> listings = new HashMap<>();
  private final Map<String, String> files = new HashMap<>();
  private final List<Violation> violations = new ArrayList<>();
  private final ModelChecker model = new ModelChecker(this);
  private long nowMillis;
  private int lastPid = 100;

  /** Installs an app that sees all others; {@code facts} are more lines of {@code describe}. */
  void install(String name, String options, String... facts) {
    installTargeting(29, name, options, facts);
  }

  void installTargeting(int sdk, String name, String options, String... facts) {
    List<String> lines = new ArrayList<>(List.of(facts));
    lines.add("package %s targetSdk=%d sharedUserId=null".formatted(name, sdk));
    listings.put("describe " + name, lines);
    listings
        .computeIfAbsent("pm list packages -3", unused -> new ArrayList<>())
        .add("package:" + name);
    files.put(name + ".xml", "<manifest package=\"" + name + "\"/>");
    run("pm install " + options + " " + name + ".xml", "Success");
  }

  /** The line of {@code describe} for a provider whose authority is its package's name. */
  static String provider(String app, boolean exported, String read, String write) {
    return "provider %s/.P authorities=%s exported=%b read=%s write=%s grantUriPermissions=true process=%s"
        .formatted(app, app, exported, read, write, app);
  }

  void start(String... names) {
    for (String name : names) {
      launch(name);
      run("as " + name + " start", "");
    }
  }

  /** The process comes up during the next line. */
  void launch(String name) {
    processes.put(name, ++lastPid);
  }

  void die(String name, String reason) {
    exits.add(
        new ExitEntry(Objects.requireNonNull(processes.remove(name)), name, 10_000, reason, null));
  }

  void arm(String process, String point, String action, boolean clientsFirst) {
    armed.add(new ArmedFault(process, point, action, 1, clientsFirst));
    run("fault " + process + " " + point + " " + action, "");
  }

  void fire() {
    armed.clear();
  }

  void lists(String command, String... lines) {
    listings.put(command, List.of(lines));
  }

  void sleep(int seconds) {
    nowMillis += seconds * 1_000L;
    run("sleep " + seconds, "");
  }

  void reboot() {
    processes.clear();
    run("reboot", "");
  }

  void run(String line, String output) {
    violations.addAll(model.step(line, output));
  }

  /** Has {@code app} query a URI, and be answered by a stand-in. */
  void query(String app, String uri, String options) {
    run(
        "as %s content query --uri %s %s".formatted(app, uri, options),
        "Row: 0 uri=%s, caller=%s".formatted(uri, app));
  }

  List<String> keys() {
    return violations.stream().map(Violation::key).toList();
  }

  ModelChecker model() {
    return model;
  }

  @Override
  public boolean hasVirtualClock() {
    return true;
  }

  @Override
  public long uptimeMillis() {
    return nowMillis;
  }

  @Override
  public Map<String, Integer> processes() {
    return Map.copyOf(processes);
  }

  @Override
  public List<ExitEntry> exits() {
    return List.copyOf(exits);
  }

  @Override
  public List<ArmedFault> armedFaults() {
    return List.copyOf(armed);
  }

  @Override
  public List<String> list(String... command) {
    return listings.getOrDefault(String.join(" ", command), List.of());
  }

  @Override
  public Optional<String> read(String fileName) {
    return Optional.ofNullable(files.get(fileName));
  }
}
