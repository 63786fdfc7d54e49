package dev.bindersim.server.internal.permission;

import android.content.pm.PermissionInfo;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Label;
import dev.bindersim.server.internal.pm.model.ParsedPermission;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A permission, or permission tree, as the device now knows it.
 *
 * @param owner the defining package
 * @param flags {@code PermissionInfo.FLAG_*}
 * @param group what {@code PermissionInfo.group} holds
 * @param dialogGroup the group that the permission dialog uses (R32)
 * @param source its place in the owner's manifest, if it has one
 */
public record Definition(
    String name,
    String owner,
    Kind kind,
    int level,
    int flags,
    @Nullable String group,
    @Nullable String dialogGroup,
    @Nullable String backgroundPermission,
    Set<String> knownCerts,
    Label label,
    @Nullable String source) {

  /** Where a definition comes from. */
  public enum Kind {
    /** The manifest of an installed package. */
    DECLARED,
    /** {@code PackageManager.addPermission} (R44). */
    DYNAMIC,
    /** No manifest stands behind it: only its name, owner and level are known. */
    BARE
  }

  static Definition of(PlatformTables.Permission row) {
    return new Definition(
        row.name(),
        InstalledPackage.PLATFORM,
        Kind.DECLARED,
        row.protectionLevel(),
        row.flags(),
        row.manifestGroup(),
        row.group(),
        row.backgroundPermission(),
        Set.of(),
        Label.NONE,
        null);
  }

  static Definition of(ParsedPermission parsed, String owner) {
    return new Definition(
        parsed.name(),
        owner,
        Kind.DECLARED,
        parsed.protectionLevel(),
        parsed.flags(),
        parsed.group(),
        parsed.group(),
        null,
        parsed.knownCerts(),
        parsed.label(),
        parsed.source());
  }

  static Definition bare(String name, String owner, int level) {
    return new Definition(
        name, owner, Kind.BARE, level, 0, null, null, null, Set.of(), Label.NONE, null);
  }

  static Definition dynamic(
      String name, String owner, int level, @Nullable String group, Label label) {
    return new Definition(
        name, owner, Kind.DYNAMIC, level, 0, group, group, null, Set.of(), label, null);
  }

  /** Whether its level has this base, or this flag. */
  public boolean is(Protection protection) {
    return protection.isIn(level);
  }

  public boolean isDangerous() {
    return is(Protection.DANGEROUS);
  }

  public boolean isPlatform() {
    return owner.equals(InstalledPackage.PLATFORM);
  }

  public boolean isHardRestricted() {
    return (flags & PermissionInfo.FLAG_HARD_RESTRICTED) != 0;
  }

  public boolean isSoftRestricted() {
    return (flags & PermissionInfo.FLAG_SOFT_RESTRICTED) != 0;
  }

  boolean isRestricted() {
    return isHardRestricted() || isSoftRestricted();
  }

  /** Whether the platform keeps it only so that old manifests still make sense. */
  boolean isRemoved() {
    return (flags & PermissionInfo.FLAG_REMOVED) != 0;
  }

  /** The level as {@code pm} prints it. */
  public String levelText() {
    return Protection.describe(level);
  }

  @SuppressWarnings("deprecation") // Its only constructors are deprecated.
  PermissionInfo toInfo() {
    PermissionInfo info = new PermissionInfo(backgroundPermission);
    info.name = name;
    info.packageName = owner;
    info.protectionLevel = level;
    info.flags = kind == Kind.DECLARED ? flags | PermissionInfo.FLAG_INSTALLED : flags;
    info.group = group;
    info.knownCerts = knownCerts;
    info.labelRes = label.labelRes();
    info.nonLocalizedLabel = label.text();
    info.icon = label.icon();
    info.descriptionRes = label.descriptionRes();
    info.nonLocalizedDescription = label.description();
    return info;
  }
}
