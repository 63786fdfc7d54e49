package dev.bindersim.testkit.internal.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.proto.internal.Explanation;
import dev.bindersim.proto.internal.ExplanationStep;
import dev.bindersim.proto.internal.PathPermissionFacts;
import dev.bindersim.proto.internal.PatternFacts;
import dev.bindersim.proto.internal.ProviderFacts;
import dev.bindersim.testkit.internal.audit.AuditReport.Row;
import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.Explained;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.ShellResult;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.Uids;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Tries one provider for real, from each caller's own process. It knows no access rule. */
final class Trials {
  private final ShellSession shell;
  private final RunningDevice device;
  private final String owner;
  private final ProviderFacts provider;

  Trials(ShellSession shell, String owner, ProviderFacts provider) {
    this.shell = shell;
    this.device = shell.shell().device();
    this.owner = owner;
    this.provider = provider;
  }

  /** A row for the paths that no pattern singles out, then one for each pattern that can match. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    if (provider.hasOtherPath()) {
      rows.add(row(provider.getOtherPath(), null, null));
    }
    for (PathPermissionFacts path : provider.getPathPermissionsList()) {
      if (path.getPattern().hasExample()) {
        rows.add(row(path.getPattern().getExample(), "path-permission", path.getPattern()));
      }
    }
    for (PatternFacts pattern : provider.getGrantPatternsList()) {
      if (pattern.hasExample() && !pattern.getMatchesEverything()) {
        rows.add(row(pattern.getExample(), "grant-uri-permission", pattern));
      }
    }
    return rows;
  }

  boolean isOpenToAll(Operation operation, String path) {
    return attempt(operation, Caller.NO_PERMISSIONS, uri(path)).isOpen();
  }

  private Row row(String path, @Nullable String element, @Nullable PatternFacts pattern) {
    String uri = uri(path);
    Map<Operation, Map<Caller, Answer>> answers = new EnumMap<>(Operation.class);
    for (Operation operation : Operation.values()) {
      Map<Caller, Answer> byCaller = new EnumMap<>(Caller.class);
      for (Caller caller : Caller.values()) {
        byCaller.put(caller, attempt(operation, caller, uri));
      }
      answers.put(operation, byCaller);
    }
    return new Row(uri, element, pattern, canGrant(owner, uri), answers);
  }

  private Answer attempt(Operation operation, Caller caller, String uri) {
    return explained(
        switch (operation) {
          case READ -> () -> content(caller, "Row: ", "query", "--uri", uri);
          // Unlike an insert, a file that is opened for writing fails even when it is only ignored.
          case WRITE -> () -> content(caller, "", "write", "--uri", uri);
          case CALL ->
              () -> content(caller, "Result: Bundle", "call", "--uri", uri, "--method", "m");
          case GET_TYPE -> () -> content(caller, "Result: vnd.", "gettype", "--uri", uri);
          case GRANT -> () -> canGrant(CallerApps.packageOf(caller), uri);
        });
  }

  private Answer explained(BooleanSupplier attempt) {
    long before = device.explanations().lastSequence();
    if (attempt.getAsBoolean()) {
      return Answer.OPEN;
    }
    List<Explained> since = device.explanations().since(before);
    Explanation last =
        since.isEmpty()
            ? Explanation.getDefaultInstance()
            : since.get(since.size() - 1).explanation();
    if (last.getOutcome().equals("DIED")) {
      throw new DeviceException("cannot try " + provider.getComponent() + ": " + last.getSummary());
    }
    return new Answer(
        last.getOutcome().equals("IGNORED") ? Answer.Result.IGNORED : Answer.Result.REFUSED,
        last.getStepsList().stream()
            .filter(step -> step.getResult().equals("FAILED"))
            .map(ExplanationStep::getText)
            .distinct()
            .toList());
  }

  /** Whether the call reached the stand-in, whose answer starts with {@code expected}. */
  private boolean content(Caller caller, String expected, String... arguments) {
    List<String> words = new ArrayList<>();
    if (caller != Caller.SHELL) {
      words.addAll(List.of("as", CallerApps.packageOf(caller)));
    }
    words.add("content");
    words.addAll(List.of(arguments));
    ShellResult result = shell.run(words);
    if (result.misuse() != null) {
      throw new DeviceException("cannot try " + provider.getComponent() + ": " + result.misuse());
    }
    return result.status() == 0 && result.output().startsWith(expected);
  }

  private boolean canGrant(String granter, String uri) {
    String target = CallerApps.packageOf(Caller.NO_PERMISSIONS);
    List<String> words = List.of("audit", "grant", granter, target, uri);
    return device.run(device.systemServer(), words, Uids.SYSTEM).status() == 0;
  }

  private String uri(String path) {
    return "content://" + encoded(provider.getAuthorities(0)) + encoded(path).replace("%2F", "/");
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
