package dev.bindersim.server.internal.pm;

import android.content.pm.PathPermission;
import android.os.PatternMatcher;
import dev.bindersim.server.internal.pm.model.ParsedComponent;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.ParsedPathPermission;
import dev.bindersim.server.internal.pm.model.ParsedPermission;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.ParsedUriPattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The facts of a parsed manifest, as {@code describe} prints them. */
public final class Description {
  /** By PatternMatcher type. */
  private static final List<String> PATTERN_KINDS =
      List.of("literal", "prefix", "glob", "advanced", "suffix");

  private Description() {}

  /** Returns a line for each fact, sorted. */
  public static List<String> of(ParsedPackage manifest) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "package "
            + manifest.name()
            + " targetSdk="
            + manifest.targetSdk()
            + " sharedUserId="
            + manifest.sharedUserId());
    manifest
        .activities()
        .forEach(activity -> lines.add(guarded("activity", activity, activity.permission())));
    manifest
        .receivers()
        .forEach(receiver -> lines.add(guarded("receiver", receiver, receiver.permission())));
    manifest
        .services()
        .forEach(service -> lines.add(guarded("service", service, service.permission())));
    manifest.providers().forEach(provider -> addProvider(lines, provider));
    for (ParsedPermission permission : manifest.permissions()) {
      lines.add(
          permission.tree()
              ? "permission-tree " + permission.name()
              : "permission "
                  + permission.name()
                  + " protectionLevel=0x"
                  + Integer.toHexString(permission.protectionLevel())
                  + " group="
                  + permission.group());
    }
    manifest.permissionGroups().forEach(group -> lines.add("permission-group " + group.name()));
    manifest.usesPermissions().forEach(request -> lines.add("uses-permission " + request.name()));
    Collections.sort(lines);
    return lines;
  }

  private static String guarded(
      String kind, ParsedComponent component, @Nullable String permission) {
    return kind
        + " "
        + component.name().flattenToShortString()
        + " exported="
        + component.exported()
        + " permission="
        + permission
        + " process="
        + component.processName();
  }

  private static void addProvider(List<String> lines, ParsedProvider provider) {
    String name = provider.name().flattenToShortString();
    String authorities =
        provider.authorities().isEmpty() ? null : String.join(";", provider.authorities());
    lines.add(
        "provider "
            + name
            + " authorities="
            + authorities
            + " exported="
            + provider.exported()
            + " read="
            + provider.readPermission()
            + " write="
            + provider.writePermission()
            + " grantUriPermissions="
            + provider.grantUriPermissions()
            + " process="
            + provider.processName());
    for (ParsedUriPattern grantable : provider.uriPatterns()) {
      lines.add("grant-uri-permission " + name + " " + pattern(grantable.pattern()));
    }
    for (ParsedPathPermission parsed : provider.pathPermissions()) {
      PathPermission path = parsed.permission();
      lines.add(
          "path-permission "
              + name
              + " "
              + pattern(path)
              + " read="
              + path.getReadPermission()
              + " write="
              + path.getWritePermission());
    }
  }

  private static String pattern(PatternMatcher matcher) {
    return PATTERN_KINDS.get(matcher.getType()) + ":" + matcher.getPath();
  }
}
