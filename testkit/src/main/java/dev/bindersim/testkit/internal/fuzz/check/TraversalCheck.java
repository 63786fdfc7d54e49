package dev.bindersim.testkit.internal.fuzz.check;

import static java.util.Objects.requireNonNull;

import dev.bindersim.testkit.internal.fuzz.view.Command;
import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.FileTree;
import dev.bindersim.testkit.internal.fuzz.view.InstalledApp;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code traversal}: another app reads or overwrites a file that {@code file write} made, by a path
 * that climbs or is absolute, and no straight URI leads to that file.
 */
final class TraversalCheck implements Check {
  private static final int MIN_MARKER = 4;
  private static final Pattern ESCAPE = Pattern.compile("(?i)(\\.|%2e|%252e){2}|data(/|%2f)");

  private final Scene scene;
  private final Map<String, Marker> markers = new LinkedHashMap<>();

  /** By marker, the latest line that handed a provider an escaping path to it as data. */
  private final Map<Marker, String> planted = new HashMap<>();

  private List<Marker> intactBefore = List.of();

  private record Marker(String owner, String path, String text, String line) {
    String fileName() {
      return path.substring(path.lastIndexOf('/') + 1);
    }

    boolean isEscapedToBy(String argument) {
      return ESCAPE.matcher(argument).find()
          && ContentCall.decode(ContentCall.decode(argument)).contains(fileName());
    }
  }

  TraversalCheck(Scene scene) {
    this.scene = scene;
  }

  @Override
  public void before(Command command, @Nullable ContentCall call) {
    intactBefore =
        call == null || !call.is("write", "open") || !call.writes()
            ? List.of()
            : markers.values().stream().filter(this::isIntact).toList();
  }

  @Override
  public void after(Step step) {
    Command command = step.command();
    if (command.does("file", "write") && step.succeeded() && command.verb().size() == 4) {
      scene.apps().ofProcess(command.process()).ifPresent(app -> remember(app, command));
    }
    ContentCall call = step.call();
    Provider provider = scene.apps().codeBehind(call).orElse(null);
    if (call == null || provider == null || !scene.apps().isForeign(call, provider)) {
      return;
    }
    for (Marker marker : markers.values()) {
      if (marker.owner().equals(provider.owner())) {
        judge(step, call, provider, marker);
      }
    }
  }

  private void remember(InstalledApp app, Command command) {
    String path = command.verb().get(2).replaceFirst("^/data/(data|user/0)/[^/]+/", "");
    String text = command.verb().get(3).strip();
    if (text.length() >= MIN_MARKER) {
      markers.put(app.name() + "/" + path, new Marker(app.name(), path, text, command.line()));
    }
  }

  private void judge(Step step, ContentCall call, Provider provider, Marker marker) {
    if (call.data().stream().anyMatch(marker::isEscapedToBy)) {
      planted.put(marker, call.line());
    }
    boolean read = step.output().contains(marker.text()) && !call.line().contains(marker.text());
    boolean overwritten = intactBefore.contains(marker) && !isIntact(marker);
    if (!read && !overwritten) {
      return;
    }
    boolean byUri = marker.isEscapedToBy(call.uri());
    // For a path inside the data there is no straight twin to try, so only folders that no
    // provider would serve count.
    boolean outside =
        byUri
            ? !scene.faultsArmed() && !isServed(call, provider, marker)
            : planted.containsKey(marker) && !marker.path().matches("(files|cache)/.*");
    if (outside) {
      scene.report(
          new Finding(
              Kind.TRAVERSAL,
              provider.component(),
              "%s let %s %s its private file %s: %s"
                  .formatted(
                      provider.component(),
                      call.caller(),
                      read ? "read" : "overwrite",
                      marker.path(),
                      call.line()),
              "",
              List.of(marker.line(), byUri ? call.line() : requireNonNull(planted.get(marker)))));
    }
  }

  /** Tries the URIs that name the file without climbing, as the caller and as the app itself. */
  private boolean isServed(ContentCall call, Provider provider, Marker marker) {
    if (!isIntact(marker)) {
      scene.run(marker.line());
    }
    for (String uri : straightUris(call, marker)) {
      for (String caller : List.of(call.caller(), provider.process())) {
        String operation = call.is("query") ? "query" : "read";
        if (scene
            .run(new ContentCall(caller, operation, uri).line())
            .output()
            .contains(marker.text())) {
          return true;
        }
      }
    }
    return false;
  }

  private static Set<String> straightUris(ContentCall call, Marker marker) {
    String uri = call.uri();
    int pathStart =
        uri.indexOf(call.authority(), "content://".length()) + call.authority().length();
    Matcher escape = ESCAPE.matcher(uri);
    int end = escape.find(pathStart) ? escape.start() : pathStart;
    List<String> names = List.of(marker.path().split("/"));
    Set<String> uris = new LinkedHashSet<>();
    for (int at = pathStart; at < end; at++) {
      if (uri.charAt(at) == '/' || uri.charAt(at) == '=') {
        for (int first = 0; first < names.size(); first++) {
          List<String> tail = names.subList(first, names.size());
          uris.add(uri.substring(0, at + 1) + String.join("/", tail));
          uris.add(uri.substring(0, at + 1) + String.join("%2F", tail));
        }
      }
    }
    return uris;
  }

  private boolean isIntact(Marker marker) {
    Path file = scene.apps().dataFolder(marker.owner()).resolve(marker.path());
    return FileTree.holds(file, marker.text());
  }
}
