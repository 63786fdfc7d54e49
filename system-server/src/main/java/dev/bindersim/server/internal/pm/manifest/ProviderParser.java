package dev.bindersim.server.internal.pm.manifest;

import android.content.pm.PathPermission;
import android.content.pm.ProviderInfo;
import android.os.PatternMatcher;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.ParsedPathPermission;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.ParsedUriPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one {@code <provider>} (M37-M44). */
final class ProviderParser {
  private static final int EXPORTED_BELOW_SDK = 17;

  /** M40. */
  private static final List<Integer> STRONGEST_FIRST =
      List.of(
          PatternMatcher.PATTERN_ADVANCED_GLOB,
          PatternMatcher.PATTERN_SIMPLE_GLOB,
          PatternMatcher.PATTERN_PREFIX,
          PatternMatcher.PATTERN_SUFFIX,
          PatternMatcher.PATTERN_LITERAL);

  private final List<ParsedUriPattern> uriPatterns = new ArrayList<>();
  private final List<ParsedPathPermission> pathPermissions = new ArrayList<>();

  private ProviderParser() {}

  /** Reads a provider, and adds its authorities to {@code taken}, those of its package so far. */
  static ParsedProvider parse(Tag tag, Inherited application, Set<String> taken)
      throws InstallException {
    ComponentDraft draft = application.draft(tag, "provider");
    List<String> authorities = authorities(tag, taken);
    ProviderParser paths = new ProviderParser();
    tag.readChildren(
        child -> {
          switch (child.name()) {
            case "grant-uri-permission" -> paths.addUriPattern(child);
            case "path-permission" -> paths.addPathPermission(child);
            default -> {
              return draft.readChild(child, "provider", /* needsAction= */ false);
            }
          }
          return false;
        });
    int flags =
        tag.flag("singleUser", ProviderInfo.FLAG_SINGLE_USER)
            | tag.flag("visibleToInstantApps", ProviderInfo.FLAG_VISIBLE_TO_INSTANT_APP);
    boolean exported = tag.bool("exported", tag.session.targetSdk() < EXPORTED_BELOW_SDK);
    return new ParsedProvider(
        draft.declare(exported, flags, application.directBootAware(tag), tag.label()),
        authorities,
        application.permission(tag, "readPermission", "permission"),
        application.permission(tag, "writePermission", "permission"),
        tag.bool("grantUriPermissions", false) || !paths.uriPatterns.isEmpty(),
        tag.bool("forceUriPermissions", false),
        List.copyOf(paths.uriPatterns),
        List.copyOf(paths.pathPermissions),
        tag.bool("multiprocess", false),
        tag.bool("syncable", false),
        tag.integer("initOrder"));
  }

  @SuppressWarnings("StringSplitter") // As on Android, empty names at the end are dropped.
  private static List<String> authorities(Tag tag, Set<String> taken) throws InstallException {
    String written = tag.string("authorities");
    if (written == null) {
      throw tag.malformed("<provider> does not include authorities attribute");
    }
    if (written.isEmpty()) {
      throw tag.malformed("<provider> has empty authorities attribute");
    }
    String owner = tag.session.packageName;
    List<String> authorities = new ArrayList<>();
    for (String authority : written.split(";")) {
      if (taken.add(authority)) {
        authorities.add(authority);
      } else {
        tag.session.warn(
            "Skipping provider name "
                + authority
                + " (in package "
                + owner
                + "): name already used by "
                + owner);
      }
    }
    return List.copyOf(authorities);
  }

  private void addUriPattern(Tag tag) throws InstallException {
    PatternMatcher pattern = strongestPattern(tag);
    if (pattern == null) {
      tag.warnHere("Unknown element under <path-permission>: "); // Android's wording.
    } else {
      uriPatterns.add(new ParsedUriPattern(pattern, tag.source()));
    }
  }

  private void addPathPermission(Tag tag) throws InstallException {
    String both = tag.string("permission");
    String read = Optional.ofNullable(tag.string("readPermission")).orElse(both);
    String write = Optional.ofNullable(tag.string("writePermission")).orElse(both);
    if (read == null && write == null) {
      tag.warnHere("No readPermission or writePermission for <path-permission>: ");
      return;
    }
    PatternMatcher pattern = strongestPattern(tag);
    if (pattern == null) {
      tag.warnHere("No path, pathPrefix, or pathPattern for <path-permission>: ");
      return;
    }
    pathPermissions.add(
        new ParsedPathPermission(
            new PathPermission(pattern.getPath(), pattern.getType(), read, write), tag.source()));
  }

  private static @Nullable PatternMatcher strongestPattern(Tag tag) throws InstallException {
    for (int type : STRONGEST_FIRST) {
      String pattern = tag.string(FilterParser.pathAttribute(type));
      if (pattern != null) {
        return FilterParser.matcher(tag, pattern, type);
      }
    }
    return null;
  }
}
