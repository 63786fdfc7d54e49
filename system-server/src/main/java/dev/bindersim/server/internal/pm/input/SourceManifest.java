package dev.bindersim.server.internal.pm.input;

import dev.bindersim.server.internal.pm.manifest.ManifestElement;
import dev.bindersim.server.internal.pm.manifest.NameSyntax;
import dev.bindersim.server.internal.pm.manifest.SourceLiterals;
import dev.bindersim.server.internal.pm.manifest.Value;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Does to a source manifest what Gradle and the build tool would, and gives the element tree. */
final class SourceManifest {
  static final String ANDROID = "http://schemas.android.com/apk/res/android";
  static final String TOOLS = "http://schemas.android.com/tools";
  private static final Set<String> ONLY_SHOWN = Set.of("label", "description", "versionName");

  private final InputRequest request;
  private final SourceResources resources;
  private final Map<String, String> placeholders;

  /** The line on which each placeholder without a value is first used. */
  private final Map<String, Integer> missing = new LinkedHashMap<>();

  SourceManifest(InputRequest request, SourceResources resources) {
    this.request = request;
    this.resources = resources;
    this.placeholders = new HashMap<>(request.placeholders());
  }

  ManifestElement compile(SourceXml.Node root) throws InstallException, IOException {
    if (!root.name().equals("manifest")) {
      return new ManifestElement(root.name(), root.line(), Map.of(), Map.of(), List.of());
    }
    String packageName = packageName(root);
    placeholders.put("applicationId", packageName);
    ManifestElement manifest = convert(root);
    refuseMissingPlaceholders();
    List<ManifestElement> children = new ArrayList<>();
    ManifestElement sdk = null;
    for (ManifestElement child : manifest.children()) {
      if (!child.name().equals("uses-sdk")) {
        children.add(
            child.name().equals("application")
                ? withAliasesAfterTargets(child, packageName)
                : child);
      } else if (sdk == null) {
        sdk = child;
      } else {
        children.add(withTarget(child, child.line()));
      }
    }
    children.add(0, withTarget(sdk, root.line()));
    Map<String, String> plain = new HashMap<>(manifest.plainAttributes());
    plain.put("package", packageName);
    return new ManifestElement("manifest", root.line(), manifest.attributes(), plain, children);
  }

  private String packageName(SourceXml.Node root) throws InstallException {
    if (request.packageName() != null) {
      return request.packageName();
    }
    String written = root.attribute("", "package");
    String name = written == null ? null : substitute(written, root.line());
    if (name == null || missing.containsKey("applicationId")) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_BAD_PACKAGE_NAME,
          request.displayName()
              + " names no package, as Gradle supplies that; give it with --package NAME");
    }
    return name;
  }

  private void refuseMissingPlaceholders() throws InstallException {
    if (missing.isEmpty()) {
      return;
    }
    StringJoiner uses = new StringJoiner(", ");
    StringJoiner options = new StringJoiner(" ");
    missing.forEach(
        (key, line) -> {
          uses.add("${" + key + "} (line " + line + ")");
          options.add("--placeholder " + key + "=VALUE");
        });
    throw new InstallException(
        InstallCode.INSTALL_PARSE_FAILED_MANIFEST_MALFORMED,
        request.displayName() + " has no value for " + uses + "; add " + options);
  }

  private ManifestElement convert(SourceXml.Node node) throws InstallException, IOException {
    Map<String, Value> attributes = new LinkedHashMap<>();
    Map<String, String> plain = new LinkedHashMap<>();
    for (SourceXml.Attribute attribute : node.attributes()) {
      if (attribute.namespace().equals(ANDROID) && !isOverridden(node, attribute)) {
        Value value = value(attribute.name(), substitute(attribute.value(), node.line()));
        if (value != null) {
          attributes.put(attribute.name(), value);
        }
      } else if (attribute.namespace().isEmpty()) {
        plain.put(attribute.name(), attribute.value());
      }
    }
    List<ManifestElement> children = new ArrayList<>();
    for (SourceXml.Node child : node.children()) {
      if (child.name().contains(":")) {
        children.add(
            new ManifestElement(child.name(), child.line(), Map.of(), Map.of(), List.of()));
      } else if (!isRemoved(child)) {
        children.add(convert(child));
      }
    }
    return new ManifestElement(node.name(), node.line(), attributes, plain, children);
  }

  private boolean isOverridden(SourceXml.Node node, SourceXml.Attribute attribute) {
    return request.targetSdk() != null
        && node.name().equals("uses-sdk")
        && attribute.name().equals("targetSdkVersion");
  }

  /** With a selector, "remove" is aimed at some library's element, and this one stays. */
  private static boolean isRemoved(SourceXml.Node node) {
    String action = node.attribute(TOOLS, "node");
    return "removeAll".equals(action)
        || ("remove".equals(action) && node.attribute(TOOLS, "selector") == null);
  }

  private @Nullable Value value(String attribute, String text)
      throws InstallException, IOException {
    String trimmed = text.strip();
    if (trimmed.equals("@null") || trimmed.equals("@empty")) {
      return null;
    }
    if (SourceResources.isReference(trimmed)) {
      return resources.resolve(trimmed, !ONLY_SHOWN.contains(attribute));
    }
    // Text with an escape is never taken for a number or a boolean.
    Value.Type type = text.contains("\\") ? Value.Type.STRING : Value.Type.SOURCE;
    return Value.literal(type, SourceLiterals.unescape(text));
  }

  private String substitute(String text, int line) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (int open = text.indexOf("${"); open >= 0; open = text.indexOf("${", done)) {
      int close = text.indexOf('}', open);
      if (close < 0) {
        break;
      }
      String key = text.substring(open + 2, close);
      String value = placeholders.get(key);
      if (value == null) {
        missing.putIfAbsent(key, line);
      }
      result.append(text, done, open).append(value == null ? "" : value);
      done = close + 1;
    }
    return done == 0 ? text : result.append(text, done, text.length()).toString();
  }

  /** Applies {@code --target-sdk}; a manifest that names no SDK at all targets the device's. */
  private ManifestElement withTarget(@Nullable ManifestElement sdk, int lineIfAbsent) {
    Map<String, Value> levels = new LinkedHashMap<>(sdk == null ? Map.of() : sdk.attributes());
    Integer target = request.targetSdk();
    if (target != null
        || (!levels.containsKey("minSdkVersion") && !levels.containsKey("targetSdkVersion"))) {
      levels.put(
          "targetSdkVersion",
          Value.literal(
              Value.Type.INTEGER, Integer.toString(target != null ? target : DeviceProfile.SDK)));
    }
    return new ManifestElement(
        "uses-sdk", sdk == null ? lineIfAbsent : sdk.line(), levels, Map.of(), List.of());
  }

  /** Holds each alias back until its target has come; one without a target ends up last. */
  private static ManifestElement withAliasesAfterTargets(
      ManifestElement application, String packageName) {
    List<ManifestElement> ordered = new ArrayList<>();
    Set<String> declared = new HashSet<>();
    Map<String, List<ManifestElement>> waiting = new LinkedHashMap<>();
    Deque<ManifestElement> next = new ArrayDeque<>(application.children());
    while (!next.isEmpty()) {
      ManifestElement child = next.removeFirst();
      boolean alias = child.name().equals("activity-alias");
      String target = alias ? className(child, "targetActivity", packageName) : null;
      if (target != null && !declared.contains(target)) {
        waiting.computeIfAbsent(target, key -> new ArrayList<>()).add(child);
        continue;
      }
      ordered.add(child);
      String name =
          alias || child.name().equals("activity") ? className(child, "name", packageName) : null;
      if (name != null && declared.add(name)) {
        List<ManifestElement> released =
            Objects.requireNonNullElse(waiting.remove(name), List.of());
        for (int i = released.size() - 1; i >= 0; i--) {
          next.addFirst(released.get(i));
        }
      }
    }
    waiting.values().forEach(ordered::addAll);
    return application.withChildren(ordered);
  }

  private static @Nullable String className(
      ManifestElement element, String attribute, String packageName) {
    Value value = element.attributes().get(attribute);
    return value == null ? null : NameSyntax.className(packageName, value.text());
  }
}
