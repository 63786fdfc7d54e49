package dev.bindersim.server.internal.pm.input;

import android.util.Log;
import dev.bindersim.sdk.internal.res.PackedFile;
import dev.bindersim.sdk.internal.res.ResourceEntry;
import dev.bindersim.sdk.internal.res.ResourceTable;
import dev.bindersim.sdk.internal.res.ResourceValue;
import dev.bindersim.sdk.internal.res.XmlNode;
import dev.bindersim.server.internal.pm.apk.Fit;
import dev.bindersim.server.internal.pm.manifest.Value;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.store.HostFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The resources in source {@code res} folders, as this device picks them, and the assets. */
final class SourceResources {
  private static final Set<String> VALUE_TYPES =
      Set.of(
          "array",
          "attr",
          "bool",
          "color",
          "dimen",
          "drawable",
          "fraction",
          "id",
          "integer",
          "layout",
          "menu",
          "mipmap",
          "plurals",
          "raw",
          "string",
          "style",
          "xml");

  /**
   * A {@code res} folder.
   *
   * @param stored relative to the package's folder
   * @param shown what messages call it
   */
  record Folder(String stored, String shown) {}

  /** A value's element, or else a file: {@code path} is that file's, within {@code res}. */
  private record Definition(
      String type,
      String name,
      SourceXml.@Nullable Node element,
      Folder res,
      String path,
      Fit fit) {}

  private final Path root;
  private final SourceValues values;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Map<Integer, ResourceEntry> entries = new HashMap<>();
  private final SortedMap<String, PackedFile> files = new TreeMap<>();
  private final Map<String, XmlNode> documents = new HashMap<>();

  /** Value files for other configurations. Translations are many, so they are read on demand. */
  private final List<Path> alternativeFiles = new ArrayList<>();

  private @Nullable Set<String> stringsWithAlternatives;

  private SourceResources(Path root, ResourceIds ids) {
    this.root = root;
    this.values = new SourceValues(ids);
  }

  /** Compiles folders under the package's folder {@code root}, the strongest first. */
  static SourceResources compile(
      Path root, List<Folder> resFolders, List<String> assetRoots, ResourceIds ids)
      throws InstallException, IOException {
    SourceResources resources = new SourceResources(root, ids);
    for (Folder res : resFolders) {
      for (Path folder : HostFiles.list(root.resolve(res.stored()))) {
        resources.addFolder(res, folder);
      }
    }
    resources.definitions.values().forEach(defined -> ids.declare(defined.type(), defined.name()));
    ids.numberTheRest();
    for (Definition defined : resources.definitions.values()) {
      int id = ids.id(defined.type(), defined.name());
      resources.entries.put(id, resources.compile(id, defined));
    }
    for (String assetRoot : assetRoots) {
      resources.addAssets(assetRoot, "assets");
    }
    return resources;
  }

  /** Returns whether trimmed text has the form {@code @type/name} or {@code ?attribute}. */
  static boolean isReference(String text) {
    return (text.startsWith("@") && text.matches("@[+*]?([\\w.]+:)?[\\w-]+/.+"))
        || (text.startsWith("?") && text.matches("\\?\\*?([\\w.]+:)?(attr/)?[\\w.]+"));
  }

  ResourceTable table(String packageName) {
    return new ResourceTable(packageName, entries, files, documents);
  }

  /** Follows a reference. Finding out whether a string varies is slow, hence {@code askVaries}. */
  @Nullable Value resolve(String reference, boolean askVaries) throws IOException {
    Value value =
        ManifestValues.of(
            values.reference(reference),
            entries,
            entry -> askVaries && entry.type().equals("string") && hasAlternatives(entry.name()));
    return value != null && value.type() == Value.Type.UNRESOLVED
        ? Value.literal(Value.Type.UNRESOLVED, reference)
        : value;
  }

  private void addFolder(Folder res, Path folder) throws InstallException, IOException {
    String[] parts = folder.getFileName().toString().split("-", 2);
    String qualifiers = parts.length == 1 ? "" : parts[1];
    Fit fit = Fit.ofQualifiers(qualifiers);
    for (Path file : HostFiles.list(folder)) {
      String fileName = file.getFileName().toString();
      String path = folder.getFileName() + "/" + fileName;
      if (fileName.startsWith(".") || !Files.isRegularFile(file)) {
        continue;
      }
      if (!parts[0].equals("values")) {
        define(new Definition(parts[0], fileName.split("\\.", 2)[0], null, res, path, fit));
      } else if (fileName.endsWith(".xml")) {
        if (!qualifiers.matches("|v\\d+")) {
          alternativeFiles.add(file);
        }
        if (fit.matches()) {
          addValues(SourceXml.read(file, res.shown() + "/" + path), res, path, fit);
        }
      }
    }
  }

  private void addValues(SourceXml.Node file, Folder res, String path, Fit fit) {
    for (SourceXml.Node value : file.children()) {
      String name = value.attribute("", "name");
      String product = value.attribute("", "product");
      if (name != null
          && VALUE_TYPES.contains(typeOf(value))
          && (product == null || product.equals("default"))) {
        define(new Definition(typeOf(value), name, value, res, path, fit));
      }
    }
  }

  private static String typeOf(SourceXml.Node value) {
    String type = value.name().equals("item") ? value.attribute("", "type") : value.name();
    return type == null ? "item" : type.endsWith("-array") ? "array" : type;
  }

  private void define(Definition definition) {
    definitions.merge(
        definition.type() + "/" + definition.name(),
        definition,
        (first, later) ->
            later.fit().matches()
                    && (!first.fit().matches() || later.fit().compareTo(first.fit()) > 0)
                ? later
                : first);
  }

  private ResourceEntry compile(int id, Definition defined) throws InstallException, IOException {
    SourceXml.Node element = defined.element();
    String type = defined.type();
    ResourceValue value = null;
    List<ResourceEntry.Item> items = null;
    if (element == null) {
      value = defined.fit().matches() ? addFile(defined) : null;
    } else if (type.equals("style") || type.equals("attr")) {
      items = List.of();
    } else if ((type.equals("array") || type.equals("plurals")) && !element.name().equals("item")) {
      items = new ArrayList<>();
      boolean strings = type.equals("plurals") || element.name().equals("string-array");
      for (SourceXml.Node item : element.children()) {
        int quantity =
            ResourceEntry.QUANTITIES.indexOf(String.valueOf(item.attribute("", "quantity")));
        items.add(
            new ResourceEntry.Item(
                ResourceEntry.FIRST_QUANTITY + quantity, values.content(item, strings)));
      }
    } else {
      value = values.content(element, type.equals("string"));
    }
    return new ResourceEntry(id, type, defined.name(), value, items);
  }

  private ResourceValue addFile(Definition defined) throws InstallException, IOException {
    String stored = defined.res().stored() + "/" + defined.path();
    String path = "res/" + defined.path();
    files.put(path, whole(stored));
    if (defined.type().equals("xml")) {
      documents.put(
          path,
          values.document(
              SourceXml.read(root.resolve(stored), defined.res().shown() + "/" + defined.path())));
    }
    return ResourceValue.string(path);
  }

  private void addAssets(String assetRoot, String folder) throws IOException {
    for (Path child : HostFiles.list(root.resolve(assetRoot).resolve(folder))) {
      String path = folder + "/" + child.getFileName();
      if (Files.isDirectory(child)) {
        addAssets(assetRoot, path);
      } else {
        files.putIfAbsent(path, whole(assetRoot + "/" + path));
      }
    }
  }

  private PackedFile whole(String stored) throws IOException {
    return new PackedFile(stored, 0, Files.size(root.resolve(stored)), false);
  }

  private boolean hasAlternatives(String name) throws IOException {
    if (stringsWithAlternatives == null) {
      stringsWithAlternatives = new HashSet<>();
      for (Path file : alternativeFiles) {
        try {
          for (SourceXml.Node value :
              SourceXml.read(file, root.relativize(file).toString()).children()) {
            if (typeOf(value).equals("string")) {
              stringsWithAlternatives.add(String.valueOf(value.attribute("", "name")));
            }
          }
        } catch (InstallException unreadable) {
          Log.w("PackageParsing", "Ignoring: " + unreadable.getMessage());
        }
      }
    }
    return stringsWithAlternatives.contains(name);
  }
}
