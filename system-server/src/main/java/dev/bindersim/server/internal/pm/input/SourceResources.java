package dev.bindersim.server.internal.pm.input;

import android.util.Log;
import dev.bindersim.server.internal.pm.manifest.SourceLiterals;
import dev.bindersim.server.internal.pm.manifest.Value;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.store.HostFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The resources in source {@code res} folders, as this device picks them: from the folders without
 * a qualifier, or with the highest {@code -vN} that it meets.
 *
 * <p>Ids are {@code 0x7fTTNNNN}: TT counts the types in sorted order from 1, and NNNN the sorted
 * names of that type from 0.
 */
final class SourceResources {
  private static final int MAX_REFERENCE_CHAIN = 20;

  /** A value's element, or null for a resource that is a file. */
  private record Definition(SourceXml.@Nullable Node element, int sdk) {}

  private final SortedMap<String, SortedMap<String, Definition>> byType = new TreeMap<>();

  /** Value files for other configurations. Translations are many, so they are read on demand. */
  private final List<Path> alternativeFiles = new ArrayList<>();

  private @Nullable Set<String> stringsWithAlternatives;

  private SourceResources() {}

  /** Reads the folders, the strongest first. */
  static SourceResources read(List<Path> folders) throws InstallException, IOException {
    SourceResources resources = new SourceResources();
    for (Path res : folders) {
      for (Path folder : HostFiles.list(res)) {
        resources.addFolder(folder);
      }
    }
    return resources;
  }

  /** Returns whether trimmed text has the form {@code @type/name} or {@code ?attribute}. */
  static boolean isReference(String text) {
    return (text.startsWith("@") && text.matches("@[+*]?([\\w.]+:)?[\\w-]+/.+"))
        || (text.startsWith("?") && text.matches("\\?\\*?([\\w.]+:)?(attr/)?[\\w.]+"));
  }

  private void addFolder(Path folder) throws InstallException, IOException {
    String[] parts = folder.getFileName().toString().split("-", 2);
    int sdk =
        parts.length == 1
            ? 0
            : parts[1].matches("v\\d{1,5}") ? Integer.parseInt(parts[1].substring(1)) : -1;
    for (Path file : HostFiles.list(folder)) {
      String fileName = file.getFileName().toString();
      if (fileName.startsWith(".") || !Files.isRegularFile(file) || sdk > DeviceProfile.SDK) {
        continue;
      }
      if (!parts[0].equals("values")) {
        define(parts[0], fileName.split("\\.", 2)[0], new Definition(null, sdk));
      } else if (fileName.endsWith(".xml") && sdk < 0) {
        alternativeFiles.add(file);
      } else if (fileName.endsWith(".xml")) {
        for (SourceXml.Node value : SourceXml.read(file, file.toString()).children()) {
          String name = value.attribute("", "name");
          String product = value.attribute("", "product");
          if (name != null && (product == null || product.equals("default"))) {
            define(typeOf(value), name, new Definition(value, sdk));
          }
        }
      }
    }
  }

  private static String typeOf(SourceXml.Node value) {
    String type = value.name().equals("item") ? value.attribute("", "type") : value.name();
    return type == null ? "item" : type.endsWith("-array") ? "array" : type;
  }

  private void define(String type, String name, Definition definition) {
    byType
        .computeIfAbsent(type, key -> new TreeMap<>())
        .merge(name, definition, (first, later) -> later.sdk() > first.sdk() ? later : first);
  }

  /** Follows a reference. Finding out whether a string varies is slow, hence {@code askVaries}. */
  Value resolve(String reference, boolean askVaries) throws IOException {
    int id = 0;
    boolean varies = false;
    String next = reference;
    for (int step = 0; step < MAX_REFERENCE_CHAIN; step++) {
      int slash = next.indexOf('/');
      String type = slash < 0 ? "attr" : next.substring(1, slash).replaceFirst("^[+*]", "");
      String name = next.substring(slash + 1);
      SortedMap<String, Definition> names = byType.get(type);
      Definition definition = names == null ? null : names.get(name);
      if (names == null || definition == null) {
        break;
      }
      if (id == 0) {
        id = 0x7f000000 | ((byType.headMap(type).size() + 1) << 16) | names.headMap(name).size();
      }
      varies |= askVaries && type.equals("string") && hasAlternatives(name);
      SourceXml.Node element = definition.element();
      if (element == null
          || !element.children().isEmpty()
          || !isReference(element.text().strip())) {
        return value(type, element, id, varies);
      }
      next = element.text().strip();
    }
    return Value.literal(Value.Type.UNRESOLVED, reference);
  }

  private boolean hasAlternatives(String name) throws IOException {
    if (stringsWithAlternatives == null) {
      stringsWithAlternatives = new HashSet<>();
      for (Path file : alternativeFiles) {
        try {
          for (SourceXml.Node value : SourceXml.read(file, file.toString()).children()) {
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

  private static Value value(
      String type, SourceXml.@Nullable Node element, int id, boolean varies) {
    if (element == null) {
      return new Value(Value.Type.OTHER, "", id, false);
    }
    return switch (type) {
      case "string" -> new Value(Value.Type.STRING, stringValue(element.text()), id, varies);
      case "bool", "integer", "color" ->
          new Value(Value.Type.SOURCE, element.text().strip(), id, false);
      case "array" -> {
        StringJoiner items = new StringJoiner("\n");
        element.children().forEach(item -> items.add(stringValue(item.text())));
        yield new Value(Value.Type.ARRAY, items.toString(), id, false);
      }
      default -> new Value(Value.Type.OTHER, "", id, false);
    };
  }

  /** In a string resource, white space collapses except between quotes, which themselves go. */
  private static String stringValue(String written) {
    StringBuilder kept = new StringBuilder();
    String text = written.strip();
    boolean quoted = false;
    boolean afterSpace = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean space = !quoted && Character.isWhitespace(c);
      if (c == '\\' && i + 1 < text.length()) {
        kept.append(c).append(text.charAt(++i));
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!space || !afterSpace) {
        kept.append(space ? ' ' : c);
      }
      afterSpace = space;
    }
    return SourceLiterals.unescape(kept.toString());
  }
}
