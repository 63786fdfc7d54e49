package dev.bindersim.server.internal.pm.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <permission>} or {@code <permission-tree>}.
 *
 * @param protectionLevel base and flags, after M16
 * @param flags {@code PermissionInfo.FLAG_*}, after M18
 * @param knownCerts SHA-256 digests in upper-case hexadecimal
 * @param source its place in the manifest, as {@code file:line}
 */
public record ParsedPermission(
    String name,
    boolean tree,
    int protectionLevel,
    int flags,
    @Nullable String group,
    Set<String> knownCerts,
    Label label,
    List<MetaData> metaData,
    String source) {

  /** Returns a copy with another protection level. */
  public ParsedPermission withProtectionLevel(int level) {
    return new ParsedPermission(
        name, tree, level, flags, group, knownCerts, label, metaData, source);
  }
}
