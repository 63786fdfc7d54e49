package dev.bindersim.server.internal.pm;

import dev.bindersim.sdk.internal.pm.PackageCode;
import dev.bindersim.server.internal.pm.manifest.ManifestElement;
import dev.bindersim.server.internal.pm.manifest.ManifestParser;
import dev.bindersim.server.internal.pm.manifest.Value;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.store.DamagedStateException;
import dev.bindersim.server.internal.store.StateStore;
import dev.bindersim.server.internal.store.XmlElement;
import dev.bindersim.server.internal.store.XmlFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The file {@code package.xml} in a package's folder: its manifest as the install read it, and its
 * code. It is written once, before the install commits, and parsed again at each boot.
 *
 * @param source what manifest positions call the file
 * @param classPath relative to the folder, as are {@code resources}
 * @param factoryPath for an updated system app, the folder of the preinstalled version
 */
record PackageRecord(
    ManifestElement manifest,
    String source,
    List<String> classPath,
    List<String> resources,
    boolean allStandIns,
    List<String> standInClasses,
    @Nullable String factoryPath) {

  private static final String FILE = "package.xml";

  static String path(String codePath) {
    return codePath + "/" + FILE;
  }

  /** Reads the record in a folder that the settings name. */
  static PackageRecord read(StateStore store, String codePath) {
    PackageRecord read = store.read(path(codePath), "package", PackageRecord::fromXml);
    if (read == null) {
      throw new DamagedStateException(
          path(codePath), "it is missing, but packages.xml lists its package", null);
    }
    return read;
  }

  void write(Path folder) throws IOException {
    XmlElement root =
        new XmlElement("package")
            .set("source", source)
            .set("allStandIns", allStandIns)
            .set("factoryPath", factoryPath);
    classPath.forEach(entry -> root.addChild("code").set("name", entry));
    resources.forEach(entry -> root.addChild("resources").set("name", entry));
    standInClasses.forEach(name -> root.addChild("stand-in").set("name", name));
    Files.write(folder.resolve(FILE), XmlFormat.write(root.add(toXml(manifest))));
  }

  /** Parses the manifest of a record that was read from {@code codePath}. */
  ParsedPackage parseStored(String codePath, ManifestParser.Standing standing) {
    try {
      return ManifestParser.parse(manifest, source, standing, warning -> {});
    } catch (InstallException | IllegalArgumentException e) {
      throw new DamagedStateException(path(codePath), String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns the code, for a package whose folder on the host is {@code folder}. */
  PackageCode code(Path folder) {
    return new PackageCode(
        folder.toString(),
        under(folder, classPath),
        under(folder, resources),
        allStandIns,
        standInClasses);
  }

  private static List<String> under(Path folder, List<String> names) {
    List<String> paths = new ArrayList<>();
    for (String name : names) {
      paths.add(folder.resolve(name).toString());
    }
    return paths;
  }

  private static PackageRecord fromXml(XmlElement root) {
    List<XmlElement> manifests = root.children("element");
    if (manifests.size() != 1) {
      throw root.invalid("should hold one manifest");
    }
    return new PackageRecord(
        elementFromXml(manifests.get(0)),
        root.string("source"),
        names(root, "code"),
        names(root, "resources"),
        root.bool("allStandIns", false),
        names(root, "stand-in"),
        root.optional("factoryPath"));
  }

  private static List<String> names(XmlElement root, String kind) {
    List<String> names = new ArrayList<>();
    for (XmlElement child : root.children(kind)) {
      names.add(child.string("name"));
    }
    return names;
  }

  private static XmlElement toXml(ManifestElement element) {
    XmlElement xml =
        new XmlElement("element").set("name", element.name()).set("line", element.line());
    element
        .plainAttributes()
        .forEach((name, text) -> xml.addChild("plain").set("name", name).set("text", text));
    for (Map.Entry<String, Value> attribute : element.attributes().entrySet()) {
      Value value = attribute.getValue();
      xml.addChild("attribute")
          .set("name", attribute.getKey())
          .set("type", value.type())
          .set("text", value.text())
          .set("resourceId", value.resourceId() == 0 ? null : value.resourceId())
          .set("varies", value.variesByConfiguration() ? "true" : null);
    }
    for (ManifestElement child : element.children()) {
      xml.add(toXml(child));
    }
    return xml;
  }

  private static ManifestElement elementFromXml(XmlElement xml) {
    Map<String, Value> attributes = new LinkedHashMap<>();
    Map<String, String> plain = new LinkedHashMap<>();
    List<ManifestElement> children = new ArrayList<>();
    for (XmlElement child : xml.children()) {
      switch (child.name()) {
        case "plain" -> plain.put(child.string("name"), child.string("text"));
        case "attribute" ->
            attributes.put(
                child.string("name"),
                new Value(
                    Value.Type.valueOf(child.string("type")),
                    child.string("text"),
                    child.integer("resourceId", 0),
                    child.bool("varies", false)));
        case "element" -> children.add(elementFromXml(child));
        default -> throw child.invalid("is unknown");
      }
    }
    return new ManifestElement(
        xml.string("name"), xml.integer("line"), attributes, plain, children);
  }
}
