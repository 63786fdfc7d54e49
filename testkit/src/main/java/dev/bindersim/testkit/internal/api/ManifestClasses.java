package dev.bindersim.testkit.internal.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Finds the classes that a text manifest names, so that they can be looked for on the test's class
 * path. Judging the manifest is left to the package manager.
 */
final class ManifestClasses extends DefaultHandler {
  private static final String ANDROID = "http://schemas.android.com/apk/res/android";
  private static final Set<String> ELEMENTS =
      Set.of("application", "provider", "activity", "service", "receiver");

  private final List<String> names = new ArrayList<>();
  private @Nullable String declaredPackage;

  private ManifestClasses() {}

  /**
   * The full names that the classes may have; empty if the file is no XML.
   *
   * @param packageName what the install's options call the package
   */
  static Optional<Set<String>> of(
      Path file, @Nullable String packageName, Map<String, String> placeholders) {
    ManifestClasses found = new ManifestClasses();
    try (InputStream in = Files.newInputStream(file)) {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.newSAXParser().parse(in, found);
    } catch (IOException | SAXException | ParserConfigurationException notXml) {
      return Optional.empty();
    }
    return Optional.of(found.fullNames(packageName, placeholders));
  }

  @Override
  public void startElement(String namespace, String element, String prefixed, Attributes values) {
    String name = values.getValue(ANDROID, "name");
    if (element.equals("manifest")) {
      declaredPackage = values.getValue("", "package");
    } else if (ELEMENTS.contains(element) && name != null) {
      names.add(name.strip());
    }
  }

  private Set<String> fullNames(@Nullable String packageName, Map<String, String> placeholders) {
    String applicationId =
        Objects.requireNonNullElse(packageName, Objects.requireNonNullElse(declaredPackage, ""));
    // As in Gradle, a relative name belongs to the declared package, not to the application's id.
    String base = Objects.requireNonNullElse(declaredPackage, applicationId);
    Map<String, String> values = new HashMap<>(placeholders);
    values.putIfAbsent("applicationId", applicationId);
    Set<String> full = new LinkedHashSet<>();
    for (String written : names) {
      String name = filled(written, values);
      String prefix = name.startsWith(".") ? base : name.contains(".") ? "" : base + ".";
      full.add(filled(prefix, values) + name);
    }
    return full;
  }

  private static String filled(String text, Map<String, String> values) {
    String result = text;
    for (Map.Entry<String, String> value : values.entrySet()) {
      result = result.replace("${" + value.getKey() + "}", value.getValue());
    }
    return result;
  }
}
