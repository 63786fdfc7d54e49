package dev.bindersim.server.internal.pm;

import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import org.jspecify.annotations.Nullable;

/** The permissions and groups that are defined now, the platform's included. */
public interface Definitions {
  /** Returns the permission, or null. */
  @Nullable PermissionInfo permissionInfo(String name);

  /** Returns the group, or null. */
  @Nullable PermissionGroupInfo groupInfo(String name);
}
