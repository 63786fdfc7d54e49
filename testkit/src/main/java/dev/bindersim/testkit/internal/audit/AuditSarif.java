package dev.bindersim.testkit.internal.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.testkit.internal.audit.AuditReport.App;
import dev.bindersim.testkit.internal.audit.Finding.Rule;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The findings as SARIF 2.1.0, which code-scanning services and editors read. */
public final class AuditSarif {
  private static final Pattern LINE = Pattern.compile(":([1-9]\\d{0,8})$");

  private AuditSarif() {}

  public static String render(AuditReport report) {
    List<Object> results = new ArrayList<>();
    for (App app : report.apps()) {
      for (AuditReport.Provider provider : app.providers()) {
        provider.findings().forEach(finding -> results.add(result(app, provider, finding)));
      }
    }
    List<?> rules = Arrays.stream(Rule.values()).map(AuditSarif::rule).toList();
    Object driver = sorted(Map.of("name", "bindersim", "rules", rules));
    Object run = sorted(Map.of("tool", Map.of("driver", driver), "results", results));
    return AuditJson.GSON.toJson(
            sorted(
                Map.of(
                    "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
                    "version", "2.1.0",
                    "runs", List.of(run))))
        + "\n";
  }

  private static Object rule(Rule rule) {
    return sorted(Map.of("id", rule.id(), "shortDescription", Map.of("text", rule.description())));
  }

  private static Object result(App app, AuditReport.Provider provider, Finding finding) {
    String component = provider.facts().getComponent();
    Map<String, Object> physical =
        sorted(Map.of("artifactLocation", Map.of("uri", uri(app.file()))));
    Matcher line = LINE.matcher(finding.source());
    // A line of the manifest inside an archive is no line of the archive.
    if (line.find()
        && finding.source().equals(app.file() + line.group())
        && app.file().endsWith(".xml")) {
      physical.put("region", Map.of("startLine", Integer.parseInt(line.group(1))));
    }
    Object location =
        sorted(
            Map.of(
                "physicalLocation",
                physical,
                "logicalLocations",
                List.of(Map.of("fullyQualifiedName", component))));
    String text = component + ": " + finding.message() + " " + finding.fix();
    return sorted(
        Map.of(
            "ruleId", finding.rule().id(),
            "level", finding.severity().word(),
            "message", Map.of("text", withoutLinks(text)),
            "locations", List.of(location)));
  }

  /** SARIF reads {@code [text](target)} in a message as a link. */
  private static String withoutLinks(String text) {
    return text.replace("](", "] (");
  }

  private static String uri(String file) {
    Path path = Path.of(file).normalize();
    return path.isAbsolute()
        ? path.toUri().toASCIIString()
        : URLEncoder.encode(path.toString(), UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  /** The order of {@code Map.of} differs from run to run. */
  private static Map<String, Object> sorted(Map<String, Object> members) {
    return new TreeMap<>(members);
  }
}
