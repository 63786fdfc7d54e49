package dev.bindersim.server.internal.pm.manifest;

import android.content.pm.PermissionInfo;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.MetaData;
import dev.bindersim.server.internal.pm.model.ParsedPermission;
import dev.bindersim.server.internal.pm.model.ParsedPermissionGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the permissions, trees and groups that a manifest defines (M15-M21). */
final class DefinitionParser {
  private static final int BASE_MASK = 0xf;
  private static final int FLAGS_FOR_ANY_BASE =
      Protection.APPOP.bits() | Protection.INSTANT.bits() | Protection.RUNTIME_ONLY.bits();
  private static final int RESTRICTIONS =
      PermissionInfo.FLAG_HARD_RESTRICTED | PermissionInfo.FLAG_SOFT_RESTRICTED;

  private final List<ParsedPermission> permissions = new ArrayList<>();
  private final List<ParsedPermissionGroup> groups = new ArrayList<>();
  private final Map<String, ParsedPermission> lastByName = new HashMap<>();
  private @Nullable InstallException conflict;

  List<ParsedPermissionGroup> groups() {
    return List.copyOf(groups);
  }

  /** Returns permissions and trees. Conflicting repeats fail only here, after all else (M19). */
  List<ParsedPermission> permissions() throws InstallException {
    if (conflict != null) {
      throw conflict;
    }
    return List.copyOf(permissions);
  }

  void permission(Tag tag) throws InstallException {
    String name = tag.qualifiedName("<permission>");
    int level = Protection.normalize(tag.integer("protectionLevel"));
    if ((level & ~BASE_MASK & ~FLAGS_FOR_ANY_BASE) != 0
        && !Protection.SIGNATURE.isIn(level)
        && !Protection.INTERNAL.isIn(level)) {
      throw tag.malformed(
          "<permission> protectionLevel specifies a non-instant, non-appop, non-runtimeOnly flag"
              + " but is not based on signature or internal type");
    }
    add(
        tag,
        new ParsedPermission(
            name,
            false,
            level,
            tag.integer("permissionFlags") & ~RESTRICTIONS,
            tag.literal("permissionGroup"),
            knownCerts(tag),
            tag.label(),
            metaData(tag),
            tag.source()));
  }

  void tree(Tag tag) throws InstallException {
    String name = tag.qualifiedName("<permission-tree>");
    if (name.indexOf('.') == name.lastIndexOf('.')) {
      throw tag.malformed("<permission-tree> name has less than three segments: " + name);
    }
    add(
        tag,
        new ParsedPermission(
            name, true, 0, 0, null, Set.of(), tag.label(), metaData(tag), tag.source()));
  }

  void group(Tag tag) throws InstallException {
    groups.add(
        new ParsedPermissionGroup(
            tag.qualifiedName("<permission-group>"),
            tag.integer("permissionGroupFlags"),
            tag.session.standing.system() ? tag.integer("priority") : 0,
            tag.label(),
            metaData(tag),
            tag.source()));
  }

  private void add(Tag tag, ParsedPermission permission) {
    ParsedPermission earlier = lastByName.put(permission.name(), permission);
    if (conflict == null
        && earlier != null
        && !earlier.tree()
        && !permission.tree()
        && (earlier.protectionLevel() != permission.protectionLevel()
            || !Objects.equals(earlier.group(), permission.group()))) {
      conflict = tag.malformed("Found duplicate permission with a different attribute value.");
    }
    permissions.add(permission);
  }

  private static Set<String> knownCerts(Tag tag) throws InstallException {
    Value digests = tag.value("knownCerts");
    return digests == null
        ? Set.of()
        : Set.copyOf(digests.text().toUpperCase(Locale.ROOT).lines().toList());
  }

  private static List<MetaData> metaData(Tag tag) throws InstallException {
    MetaDataList list = new MetaDataList();
    tag.readChildren(
        child ->
            !(child.name().equals("meta-data") && list.accept(child))
                && child.skipUnder("<" + tag.name() + ">"));
    return list.metaData();
  }
}
