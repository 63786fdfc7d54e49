package dev.bindersim.server.internal.pm;

import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.ParsedPermission;
import dev.bindersim.server.internal.pm.model.ParsedPermissionGroup;
import dev.bindersim.server.internal.pm.model.Signers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides whether a package may define its permissions and groups (M62-M65, M73). */
final class DefinitionPolicy {
  private static final int GROUPS_CHECKED_FROM_SDK = 31;

  private final Catalog catalog;
  private final Definitions definitions;
  private final ParsedPackage manifest;
  private final Signers signers;
  private final Consumer<String> warnings;

  DefinitionPolicy(
      Catalog catalog,
      Definitions definitions,
      ParsedPackage manifest,
      Signers signers,
      Consumer<String> warnings) {
    this.catalog = catalog;
    this.definitions = definitions;
    this.manifest = manifest;
    this.signers = signers;
    this.warnings = warnings;
  }

  /**
   * Returns the manifest with the definitions that it may keep. A package of the system image may
   * use a group that nobody declares, since the rest of a real image would.
   */
  ParsedPackage check(boolean system, boolean intoImage) throws InstallException {
    boolean checkGroups = manifest.targetSdk() >= GROUPS_CHECKED_FROM_SDK;
    Set<String> ownGroups = new HashSet<>();
    for (ParsedPermissionGroup group : manifest.permissionGroups()) {
      ownGroups.add(group.name());
      PermissionGroupInfo existing = definitions.groupInfo(group.name());
      if (checkGroups && existing != null && !sharesSignerWith(existing.packageName)) {
        throw refusal(
            InstallCode.INSTALL_FAILED_DUPLICATE_PERMISSION_GROUP,
            "redeclare permission group "
                + group.name()
                + " already owned by "
                + existing.packageName);
      }
    }
    Deque<ParsedPermission> kept = new ArrayDeque<>();
    for (int i = manifest.permissions().size() - 1; i >= 0; i--) {
      ParsedPermission declared = manifest.permissions().get(i);
      ParsedPermission allowed = againstOwner(system ? declared : withoutInstant(declared));
      if (allowed != null) {
        kept.addFirst(allowed);
      }
      String group = declared.group();
      if (checkGroups && group != null && !ownGroups.contains(group)) {
        checkForeignGroup(declared.name(), group, intoImage);
      }
    }
    return manifest.withPermissions(new ArrayList<>(kept));
  }

  private ParsedPermission withoutInstant(ParsedPermission declared) {
    if (!Protection.INSTANT.isIn(declared.protectionLevel())) {
      return declared;
    }
    warnings.accept(
        "Non-System package "
            + manifest.name()
            + " attempting to delcare ephemeral permission "
            + declared.name()
            + "; Removing ephemeral."); // The spelling is Android's.
    return declared.withProtectionLevel(declared.protectionLevel() & ~Protection.INSTANT.bits());
  }

  @SuppressWarnings("deprecation") // protectionLevel is the whole level, base and flags.
  private @Nullable ParsedPermission againstOwner(ParsedPermission declared)
      throws InstallException {
    PermissionInfo existing = definitions.permissionInfo(declared.name());
    if (existing == null) {
      return declared;
    }
    if (!sharesSignerWith(existing.packageName)) {
      if (!InstalledPackage.PLATFORM.equals(existing.packageName)) {
        throw refusal(
            InstallCode.INSTALL_FAILED_DUPLICATE_PERMISSION,
            "redeclare permission "
                + declared.name()
                + " already owned by "
                + existing.packageName);
      }
      warnings.accept(
          "Package "
              + manifest.name()
              + " attempting to redeclare system permission "
              + declared.name()
              + "; ignoring new declaration");
      return null;
    }
    if (Protection.DANGEROUS.isIn(declared.protectionLevel())
        && !Protection.DANGEROUS.isIn(existing.protectionLevel)) {
      warnings.accept(
          "Package "
              + manifest.name()
              + " trying to change a non-runtime permission "
              + declared.name()
              + " to runtime; keeping old protection level");
      return declared.withProtectionLevel(existing.protectionLevel);
    }
    return declared;
  }

  private void checkForeignGroup(String permission, String group, boolean intoImage)
      throws InstallException {
    PermissionGroupInfo existing = definitions.groupInfo(group);
    if (existing == null && !intoImage) {
      throw refusal(
          InstallCode.INSTALL_FAILED_BAD_PERMISSION_GROUP,
          "declare permission " + permission + " in non-existing group " + group);
    }
    if (existing != null
        && !InstalledPackage.PLATFORM.equals(existing.packageName)
        && !sharesSignerWith(existing.packageName)) {
      throw refusal(
          InstallCode.INSTALL_FAILED_BAD_PERMISSION_GROUP,
          "declare permission "
              + permission
              + " in group "
              + group
              + " owned by package "
              + existing.packageName
              + " with incompatible certificate");
    }
  }

  private boolean sharesSignerWith(@Nullable String packageName) {
    InstalledPackage owner = packageName == null ? null : catalog.known(packageName);
    return owner != null
        && (owner.signers().trusts(signers, Signers.PERMISSION)
            || signers.trusts(owner.signers(), Signers.PERMISSION));
  }

  private InstallException refusal(InstallCode code, String attempt) {
    return new InstallException(code, "Package " + manifest.name() + " attempting to " + attempt);
  }
}
