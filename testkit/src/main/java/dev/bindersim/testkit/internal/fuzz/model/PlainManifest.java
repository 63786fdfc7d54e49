package dev.bindersim.testkit.internal.fuzz.model;

import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What {@code describe} leaves out, from a text manifest that uses only what the model has rules
 * for.
 *
 * @param multiprocess the {@code authorities} attribute of each such provider
 */
record PlainManifest(
    String packageName,
    Set<String> queriedPackages,
    Set<String> queriedAuthorities,
    Set<String> multiprocess) {

  static final PlainManifest NONE = new PlainManifest("", Set.of(), Set.of(), Set.of());

  private static final String PATHS = "path pathPrefix pathSuffix pathPattern pathAdvancedPattern";
  private static final String GUARDS = "permission readPermission writePermission";

  /** The elements that the model knows, with their attributes. */
  private static final Map<String, String> KNOWN =
      Map.ofEntries(
          Map.entry("manifest", "package sharedUserId versionCode versionName"),
          Map.entry("uses-sdk", "minSdkVersion targetSdkVersion"),
          Map.entry("permission", "name protectionLevel label"),
          Map.entry("uses-permission", "name"),
          Map.entry("queries", ""),
          Map.entry("package", "name"),
          Map.entry("application", "label"),
          Map.entry(
              "provider",
              "name authorities exported grantUriPermissions process multiprocess " + GUARDS),
          Map.entry("path-permission", PATHS + " " + GUARDS),
          Map.entry("grant-uri-permission", PATHS),
          Map.entry("activity", "name exported process"),
          Map.entry("service", "name exported process permission"),
          Map.entry("receiver", "name exported process permission"),
          Map.entry("intent-filter", ""),
          Map.entry("action", "name"),
          Map.entry("category", "name"));

  /** Anything but references, placeholders, escapes, blanks and the empty string. */
  private static final Pattern PLAIN_VALUE = Pattern.compile("[\\w.:;/*|-]+");

  static Optional<PlainManifest> read(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    String name = "";
    Set<String> packages = new HashSet<>();
    Set<String> authorities = new HashSet<>();
    Set<String> multiprocess = new HashSet<>();
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      boolean inQueries = false;
      while (xml.hasNext()) {
        xml.next();
        if (xml.hasName() && xml.getLocalName().equals("queries")) {
          inQueries = xml.isStartElement();
        }
        if (!xml.isStartElement()) {
          continue;
        }
        if (!isPlain(xml)) {
          return Optional.empty();
        }
        String element = xml.getLocalName();
        if (element.equals("manifest")) {
          name = attribute(xml, "package");
        } else if (inQueries && element.equals("package")) {
          packages.add(attribute(xml, "name"));
        } else if (inQueries && element.equals("provider")) {
          authorities.addAll(List.of(attribute(xml, "authorities").split(";", -1)));
        } else if (attribute(xml, "multiprocess").equals("true")) {
          multiprocess.add(attribute(xml, "authorities"));
        }
      }
    } catch (XMLStreamException notXml) {
      return Optional.empty();
    }
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(new PlainManifest(name, packages, authorities, multiprocess));
  }

  private static boolean isPlain(XMLStreamReader xml) {
    String known = KNOWN.get(xml.getLocalName());
    if (known == null) {
      return false;
    }
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String name = xml.getAttributeLocalName(i);
      String value = xml.getAttributeValue(i);
      boolean plain =
          List.of(known.split(" ", -1)).contains(name)
              && xml.getAttributePrefix(i).equals(name.equals("package") ? "" : "android")
              && switch (name) {
                case "label", "versionName" -> true;
                case "multiprocess" -> value.matches("true|false");
                // Only a private process is sure to hold one package.
                case "process" -> value.matches(":\\w+");
                default -> PLAIN_VALUE.matcher(value).matches();
              };
      if (!plain) {
        return false;
      }
    }
    return true;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
