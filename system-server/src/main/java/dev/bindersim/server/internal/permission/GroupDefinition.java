package dev.bindersim.server.internal.permission;

import android.content.pm.PermissionGroupInfo;
import dev.bindersim.server.internal.pm.model.Label;

/** A permission group, and the package that owns it (M20). */
record GroupDefinition(String name, String owner, int flags, int priority, Label label) {
  @SuppressWarnings("deprecation") // Its only constructors are deprecated.
  PermissionGroupInfo toInfo() {
    PermissionGroupInfo info = new PermissionGroupInfo();
    info.name = name;
    info.packageName = owner;
    info.flags = flags;
    info.priority = priority;
    info.labelRes = label.labelRes();
    info.nonLocalizedLabel = label.text();
    info.icon = label.icon();
    info.descriptionRes = label.descriptionRes();
    info.nonLocalizedDescription = label.description();
    return info;
  }
}
