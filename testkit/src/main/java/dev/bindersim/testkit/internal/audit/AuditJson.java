package dev.bindersim.testkit.internal.audit;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import dev.bindersim.proto.internal.PatternFacts;
import dev.bindersim.proto.internal.ProviderFacts;
import dev.bindersim.testkit.internal.audit.AuditReport.App;
import dev.bindersim.testkit.internal.audit.AuditReport.Row;
import java.util.Locale;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The whole report, for programs. */
public final class AuditJson {
  static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  private static final int FORMAT_VERSION = 1;

  private AuditJson() {}

  public static String render(AuditReport report) {
    JsonObject json = new JsonObject();
    json.addProperty("formatVersion", FORMAT_VERSION);
    json.add("packages", GSON.toJsonTree(report.apps().stream().map(AuditJson::app).toList()));
    return GSON.toJson(json) + "\n";
  }

  private static JsonObject app(App app) {
    JsonObject json = new JsonObject();
    json.addProperty("package", app.packageName());
    json.addProperty("file", app.file());
    json.add("assumed", GSON.toJsonTree(app.assumptions()));
    JsonObject levels = new JsonObject();
    new TreeMap<>(app.guards())
        .forEach(
            (name, guard) ->
                levels.addProperty(name, guard.getLevel().isEmpty() ? null : guard.getLevel()));
    json.add("protectionLevels", levels);
    json.add(
        "providers", GSON.toJsonTree(app.providers().stream().map(AuditJson::provider).toList()));
    return json;
  }

  private static JsonObject provider(AuditReport.Provider provider) {
    ProviderFacts facts = provider.facts();
    JsonObject json = new JsonObject();
    json.addProperty("component", facts.getComponent());
    json.add("authorities", GSON.toJsonTree(facts.getAuthoritiesList().stream().toList()));
    json.addProperty("source", facts.getSource());
    json.addProperty("enabled", facts.getEnabled());
    json.addProperty("exported", facts.getExported());
    json.addProperty("readPermission", Guard.of(facts, Operation.READ).orElse(null));
    json.addProperty("writePermission", Guard.of(facts, Operation.WRITE).orElse(null));
    json.add("paths", GSON.toJsonTree(provider.rows().stream().map(AuditJson::row).toList()));
    json.add(
        "findings", GSON.toJsonTree(provider.findings().stream().map(AuditJson::finding).toList()));
    return json;
  }

  private static JsonObject row(Row row) {
    JsonObject json = new JsonObject();
    json.addProperty("uri", row.uri());
    json.add("pattern", pattern(row));
    json.addProperty("grantableByOwner", row.grantable());
    JsonObject access = new JsonObject();
    for (Caller caller : Caller.values()) {
      JsonObject answers = new JsonObject();
      for (Operation operation : Operation.values()) {
        answers.add(operation.word(), answer(row.answer(operation, caller)));
      }
      access.add(caller.key(), answers);
    }
    json.add("access", access);
    return json;
  }

  private static @Nullable JsonObject pattern(Row row) {
    PatternFacts pattern = row.pattern();
    if (pattern == null) {
      return null;
    }
    JsonObject json = new JsonObject();
    json.addProperty("element", row.element());
    json.addProperty("attribute", pattern.getAttribute());
    json.addProperty("value", pattern.getPattern());
    json.addProperty("source", pattern.getSource());
    return json;
  }

  private static JsonObject answer(Answer answer) {
    JsonObject json = new JsonObject();
    json.addProperty("result", answer.result().name().toLowerCase(Locale.ROOT));
    if (!answer.isOpen()) {
      json.add("reasons", GSON.toJsonTree(answer.reasons()));
    }
    return json;
  }

  private static JsonObject finding(Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("rule", finding.rule().id());
    json.addProperty("severity", finding.severity().word());
    json.addProperty("source", finding.source());
    json.addProperty("message", finding.message());
    json.addProperty("fix", finding.fix());
    return json;
  }
}
