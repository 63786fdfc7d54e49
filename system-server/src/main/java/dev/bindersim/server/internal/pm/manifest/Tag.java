package dev.bindersim.server.internal.pm.manifest;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.Label;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A manifest element being parsed, with typed access to its attributes.
 *
 * <p>A value that cannot be read fails the install if access rules depend on it. Any other is
 * logged and counts as absent, so that a source manifest installs without its resources.
 */
final class Tag {
  private static final Set<String> DECISIVE =
      Set.of(
          "name",
          "authorities",
          "exported",
          "permission",
          "readPermission",
          "writePermission",
          "grantUriPermissions",
          "process",
          "targetActivity",
          "path",
          "pathPrefix",
          "pathPattern",
          "pathSuffix",
          "pathAdvancedPattern",
          "protectionLevel",
          "permissionGroup",
          "sharedUserId",
          "minSdkVersion",
          "targetSdkVersion",
          "maxSdkVersion",
          "singleUser",
          "cantSaveState",
          "requiredFeature",
          "requiredNotFeature",
          "usesPermissionFlags");
  private static final Set<String> NEVER_DECISIVE =
      Set.of("data", "meta-data", "property", "uses-feature");

  /** Reads the children of an element, one at a time. */
  interface ChildReader {
    /**
     * Returns true if the child's own children were dealt with. Otherwise they are read next, as if
     * they were its siblings, which is what Android's streaming parser makes of them.
     */
    boolean read(Tag child) throws InstallException;
  }

  final ParseSession session;
  private final ManifestElement element;

  Tag(ParseSession session, ManifestElement element) {
    this.session = session;
    this.element = element;
  }

  String name() {
    return element.name();
  }

  String source() {
    return session.file + ":" + element.line();
  }

  String position() {
    return ParseSession.position(element.line());
  }

  void readChildren(ChildReader reader) throws InstallException {
    for (ManifestElement child : element.children()) {
      Tag tag = new Tag(session, child);
      if (!reader.read(tag)) {
        tag.readChildren(reader);
      }
    }
  }

  /** Logs that this element is unknown (M2), and returns true: its children are skipped too. */
  boolean skipUnder(String parent) {
    warnHere("Unknown element under " + parent + ": ");
    return true;
  }

  void warnHere(String start) {
    session.warn(start + name() + " at " + session.file + " " + position());
  }

  InstallException malformed(String message) {
    return error(InstallCode.INSTALL_PARSE_FAILED_MANIFEST_MALFORMED, message);
  }

  InstallException error(InstallCode code, String message) {
    return session.error(code, element.line(), message);
  }

  InstallException unexpected(String cause) {
    return session.unexpected(element.line(), cause);
  }

  /** Returns whether the attribute is written, readable or not. */
  boolean mentions(String attribute) {
    return element.attributes().containsKey(attribute);
  }

  /** Returns whether the attribute is a reference, resolved or not. */
  boolean refersToResource(String attribute) {
    Value value = element.attributes().get(attribute);
    return value != null && (value.resourceId() != 0 || value.type() == Value.Type.UNRESOLVED);
  }

  @Nullable Value value(String attribute) throws InstallException {
    Value value = element.attributes().get(attribute);
    if (value != null && value.type() == Value.Type.UNRESOLVED) {
      unreadable(
          attribute,
          value,
          value.text().matches("@\\*?android:.*")
              ? "but the device lacks the platform's resources; write the value itself"
              : "which no resource defines; give the app's res folder with --res DIR");
      return null;
    }
    return value;
  }

  /** Returns text that has to be the same in every configuration; any other counts as absent. */
  @Nullable String string(String attribute) throws InstallException {
    Value value = value(attribute);
    if (value != null && value.variesByConfiguration()) {
      session.warn(
          source()
              + ": ignoring android:"
              + attribute
              + ", whose resource varies by configuration");
      return null;
    }
    return value == null || value.type() == Value.Type.OTHER ? null : value.text();
  }

  /** Returns text that Android takes only from the manifest itself, never from a resource. */
  @Nullable String literal(String attribute) throws InstallException {
    Value value = value(attribute);
    if (value != null && value.resourceId() != 0) {
      session.warn(
          source() + ": ignoring android:" + attribute + ", which may not refer to a resource");
      return null;
    }
    return value == null ? null : value.text();
  }

  @Nullable Boolean bool(String attribute) throws InstallException {
    Value value = value(attribute);
    if (value == null) {
      return null;
    }
    Boolean read =
        value.type() == Value.Type.INTEGER
            ? Boolean.valueOf(!value.text().equals("0"))
            : SourceLiterals.bool(value.text());
    if (read == null) {
      unreadable(attribute, value, "which is neither true nor false");
    }
    return read;
  }

  boolean bool(String attribute, boolean absent) throws InstallException {
    Boolean read = bool(attribute);
    return read == null ? absent : read;
  }

  /** Returns {@code bit} if the attribute is true, else 0. */
  int flag(String attribute, int bit) throws InstallException {
    return flag(attribute, bit, false);
  }

  int flag(String attribute, int bit, boolean absent) throws InstallException {
    return bool(attribute, absent) ? bit : 0;
  }

  /** Returns a number, or the bits of flag words; 0 if the attribute is absent. */
  int integer(String attribute) throws InstallException {
    Value value = value(attribute);
    if (value == null || value.text().isBlank()) {
      return 0;
    }
    Integer number = SourceLiterals.integer(value.text());
    if (number != null) {
      return number;
    }
    int bits = 0;
    for (String word : value.text().split("\\|", -1)) {
      Integer known = FlagWords.bits(attribute, word.strip());
      if (known == null) {
        unreadable(
            attribute, value, "but Android 13 knows no value \"" + word.strip() + "\" for it");
      } else {
        bits |= known;
      }
    }
    return bits;
  }

  int resourceId(String attribute) {
    Value value = element.attributes().get(attribute);
    return value == null ? 0 : value.resourceId();
  }

  Label label() {
    if (!mentions("label") && !mentions("icon") && !mentions("description")) {
      return Label.NONE;
    }
    return new Label(
        displayText("label"),
        resourceId("label"),
        resourceId("icon"),
        displayText("description"),
        resourceId("description"));
  }

  /** Returns text that is only ever shown, or null if it is absent or unresolved. */
  @Nullable String displayText(String attribute) {
    Value value = element.attributes().get(attribute);
    return value == null
            || value.type() == Value.Type.UNRESOLVED
            || value.type() == Value.Type.OTHER
        ? null
        : value.text();
  }

  /** Returns {@code android:name}, completed as a class name (M11, M12). */
  String qualifiedName(String shownTag) throws InstallException {
    String written = string("name");
    String name = written == null ? null : NameSyntax.className(session.packageName, written);
    if (name == null) {
      throw malformed(shownTag + " does not specify android:name");
    }
    if (name.equals(ManifestParser.APP_DETAILS_ACTIVITY)) {
      throw malformed(shownTag + " invalid android:name");
    }
    return name;
  }

  /** Returns {@code android:taskAffinity}; an empty one means none (M14). */
  @Nullable String taskAffinity(@Nullable String inherited) throws InstallException {
    String written = string("taskAffinity");
    if (written == null || written.isEmpty()) {
      return written == null ? inherited : null;
    }
    String fault = NameSyntax.compoundNameFault("taskAffinity", written, session.packageName);
    if (fault != null) {
      throw malformed(fault);
    }
    return NameSyntax.compoundName(written, session.packageName);
  }

  /**
   * Returns {@code android:process} (M13). Only on the application is a bad one malformed (M14).
   */
  String processName(String inherited) throws InstallException {
    String written = string("process");
    if (written == null || written.isEmpty()) {
      return inherited;
    }
    String fault = NameSyntax.compoundNameFault("process", written, session.packageName);
    if (fault != null) {
      throw name().equals("application") ? malformed(fault) : unexpected(fault);
    }
    return NameSyntax.compoundName(written, session.packageName);
  }

  private void unreadable(String attribute, Value value, String why) throws InstallException {
    String problem =
        "<" + name() + "> has android:" + attribute + "=\"" + value.text() + "\", " + why;
    if (DECISIVE.contains(attribute) && !NEVER_DECISIVE.contains(name())) {
      throw malformed(problem);
    }
    session.warn(source() + ": ignored: " + problem);
  }
}
