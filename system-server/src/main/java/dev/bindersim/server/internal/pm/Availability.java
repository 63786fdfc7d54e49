package dev.bindersim.server.internal.pm;

import android.content.pm.PackageManager;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedComponent;
import dev.bindersim.server.internal.pm.model.Resolved;

/** Whether a component counts as being there: installed for the user, and enabled (C6). */
final class Availability {
  private Availability() {}

  /** Decides under {@code PackageManager.MATCH_*} flags, and gives a reason for a refusal. */
  static boolean check(Resolved<?> target, long flags, Reasons reasons) {
    InstalledPackage owner = target.owner();
    ParsedComponent component = target.component();
    int userId = target.userId();
    if (!owner.isInstalled(userId) && (flags & PackageManager.MATCH_UNINSTALLED_PACKAGES) == 0) {
      reasons.failed("%s is not installed for user %d", owner.name(), userId);
      reasons.remedy("pm install-existing --user %d %s", userId, owner.name());
      return false;
    }
    if ((flags & PackageManager.MATCH_SYSTEM_ONLY) != 0 && !owner.isSystem()) {
      reasons.failed("only system apps count here, and %s is not one", owner.name());
      return false;
    }
    if (owner.isEnabled(component, userId)
        || (flags & PackageManager.MATCH_DISABLED_COMPONENTS) != 0) {
      return true;
    }
    boolean wholeApp = !owner.isEnabled(userId);
    String disabled = wholeApp ? owner.name() : component.name().flattenToShortString();
    boolean bySetting =
        wholeApp
            ? owner.state(userId).enabledSetting() != PackageManager.COMPONENT_ENABLED_STATE_DEFAULT
            : owner.state(userId).componentOverrides().containsKey(component.className());
    if (bySetting) {
      reasons.failed("%s was disabled for user %d", disabled, userId);
    } else {
      reasons.failed("%s has android:enabled=\"false\"", disabled);
      reasons.at(wholeApp ? owner.manifest().application().source() : component.source());
    }
    reasons.remedy("enable it: su 0 pm enable --user %d %s", userId, disabled);
    return false;
  }
}
