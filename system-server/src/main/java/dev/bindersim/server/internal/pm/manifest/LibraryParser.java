package dev.bindersim.server.internal.pm.manifest;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the shared libraries that an application needs, and those that it provides (M72). */
final class LibraryParser {
  /** The kinds of library that have a version, each with Android's words for it. */
  private enum Versioned {
    STATIC("version", "static library", "static shared library", "static-shared libs"),
    SDK("versionMajor", "SDK library", "SDK library", "SDKs");

    final String versionAttribute;
    final String whenUsed;
    final String whenProvided;
    final String plural;

    Versioned(String versionAttribute, String whenUsed, String whenProvided, String plural) {
      this.versionAttribute = versionAttribute;
      this.whenUsed = whenUsed;
      this.whenProvided = whenProvided;
      this.plural = plural;
    }
  }

  private final Set<String> required = new LinkedHashSet<>();
  private final Set<String> provided = new LinkedHashSet<>();
  private final Set<Versioned> providedKinds = new HashSet<>();

  List<String> required() {
    return List.copyOf(required);
  }

  List<String> provided() {
    return List.copyOf(provided);
  }

  /** Takes the child if it is about a library, and returns whether it was. */
  boolean accept(Tag child) throws InstallException {
    switch (child.name()) {
      case "uses-library" -> addIf(child.bool("required", true), child, required);
      case "library" -> addIf(child.session.standing.system(), child, provided);
      case "uses-static-library" -> use(child, Versioned.STATIC);
      case "uses-sdk-library" -> use(child, Versioned.SDK);
      case "static-library" -> provide(child, Versioned.STATIC);
      case "sdk-library" -> provide(child, Versioned.SDK);
      default -> {
        // The native libraries of a phone differ by its maker, so any counts as present.
        return child.name().equals("uses-native-library");
      }
    }
    return true;
  }

  private static void addIf(boolean counts, Tag tag, Set<String> names) throws InstallException {
    String name = tag.literal("name");
    if (counts && name != null) {
      names.add(name);
    }
  }

  private void use(Tag tag, Versioned kind) throws InstallException {
    String name = tag.literal("name");
    String digest = tag.literal("certDigest");
    if (name == null || version(tag, kind) < 0 || digest == null) {
      throw tag.malformed(badDeclaration(tag, kind) + " certDigest" + digest);
    }
    if (!required.add(name)) {
      throw tag.malformed("Depending on multiple versions of " + kind.whenUsed + " " + name);
    }
  }

  private void provide(Tag tag, Versioned kind) throws InstallException {
    String name = tag.literal("name");
    if (name == null || version(tag, kind) < 0) {
      throw tag.malformed(badDeclaration(tag, kind));
    }
    if (tag.session.hasSharedUser) {
      throw tag.error(
          InstallCode.INSTALL_PARSE_FAILED_BAD_SHARED_USER_ID,
          "sharedUserId not allowed in " + kind.whenProvided);
    }
    if (!providedKinds.add(kind)) {
      throw tag.malformed("Multiple " + kind.plural + " for package " + tag.session.packageName);
    }
    provided.add(name);
  }

  private static int version(Tag tag, Versioned kind) throws InstallException {
    return tag.mentions(kind.versionAttribute) ? tag.integer(kind.versionAttribute) : -1;
  }

  private static String badDeclaration(Tag tag, Versioned kind) throws InstallException {
    return "Bad "
        + tag.name()
        + " declaration name: "
        + tag.literal("name")
        + " version: "
        + version(tag, kind);
  }
}
