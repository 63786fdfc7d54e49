package dev.bindersim.server.internal.pm.manifest;

import android.content.IntentFilter;
import android.os.PatternMatcher;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.ParsedFilter;
import java.util.List;

/** Reads an {@code <intent-filter>}, or the {@code <intent>} of a {@code <queries>}. */
final class FilterParser {
  private static final int EMPTY_NAMES_FAIL_FROM_SDK = 30;

  /** The endings of the pattern attributes, each at the index of its PatternMatcher type. */
  private static final List<String> PATTERN_ENDINGS =
      List.of("", "Prefix", "Pattern", "AdvancedPattern", "Suffix");

  private FilterParser() {}

  static ParsedFilter parse(Tag tag) throws InstallException {
    IntentFilter filter = new IntentFilter();
    filter.setPriority(tag.integer("priority"));
    filter.setOrder(tag.integer("order"));
    filter.setAutoVerify(tag.bool("autoVerify", false));
    tag.readChildren(
        child -> {
          switch (child.name()) {
            case "action" -> filter.addAction(requiredName(child));
            case "category" -> filter.addCategory(requiredName(child));
            case "data" -> addData(filter, child);
            default -> {
              return child.skipUnder("<intent-filter>");
            }
          }
          return false;
        });
    return new ParsedFilter(filter, tag.label(), tag.source());
  }

  /** Returns the name of the path attribute of a PatternMatcher type. */
  static String pathAttribute(int type) {
    return "path" + PATTERN_ENDINGS.get(type);
  }

  /** Returns a matcher; a bad advanced glob ends the parse as M56. */
  static PatternMatcher matcher(Tag tag, String pattern, int type) throws InstallException {
    try {
      return new PatternMatcher(pattern, type);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw tag.unexpected("bad pattern " + pattern + ": " + e.getMessage());
    }
  }

  private static String requiredName(Tag tag) throws InstallException {
    String complaint = "No value supplied for <android:name>";
    Value name = tag.value("name");
    if (name == null) {
      throw tag.malformed(complaint);
    }
    if (name.resourceId() != 0) {
      return "@" + name.resourceId(); // Android does not follow the reference here.
    }
    if (name.text().isEmpty()) {
      tag.session.failFromTarget(EMPTY_NAMES_FAIL_FROM_SDK, tag, complaint);
    }
    return name.text();
  }

  private static void addData(IntentFilter filter, Tag tag) throws InstallException {
    String type = tag.string("mimeType");
    if (type != null) {
      try {
        filter.addDataType(type);
      } catch (IntentFilter.MalformedMimeTypeException e) {
        throw tag.malformed(e.toString());
      }
    }
    String group = tag.string("mimeGroup");
    if (group != null) {
      filter.addMimeGroup(group);
    }
    String scheme = tag.string("scheme");
    if (scheme != null) {
      filter.addDataScheme(scheme);
    }
    String host = tag.string("host");
    if (host != null) {
      String port = tag.string("port");
      try {
        filter.addDataAuthority(host, port);
      } catch (NumberFormatException e) {
        throw tag.unexpected("the port \"" + port + "\" is not a number");
      }
    }
    for (int kind = 0; kind < PATTERN_ENDINGS.size(); kind++) {
      String part = tag.string("ssp" + PATTERN_ENDINGS.get(kind));
      if (part != null) {
        filter.addDataSchemeSpecificPart(matcher(tag, part, kind));
      }
      String path = tag.string(pathAttribute(kind));
      if (path != null) {
        filter.addDataPath(matcher(tag, path, kind));
      }
    }
  }
}
