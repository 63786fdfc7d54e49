package dev.bindersim.server.internal.pm.model;

import org.jspecify.annotations.Nullable;

/** Where a package is installed, which decides whether it is a system or a privileged app. */
public enum Partition {
  DATA("data", "/data/app"),
  SYSTEM("system", "/system/app"),
  PRIV_APP("priv-app", "/system/priv-app"),
  VENDOR_PRIV_APP("vendor-priv-app", "/vendor/priv-app");

  private final String optionName;
  private final String folder;

  Partition(String optionName, String folder) {
    this.optionName = optionName;
    this.folder = folder;
  }

  /** Returns the partition that {@code pm install --partition} calls by that name, or null. */
  public static @Nullable Partition named(String name) {
    for (Partition partition : values()) {
      if (partition.optionName.equals(name)) {
        return partition;
      }
    }
    return null;
  }

  /** Returns the name that {@code pm install --partition} takes. */
  public String optionName() {
    return optionName;
  }

  /** Returns the folder on the device that holds its packages. */
  public String folder() {
    return folder;
  }

  /** Returns whether it is part of the system image. */
  public boolean isSystem() {
    return this != DATA;
  }

  /** Returns whether it is a {@code priv-app} folder. */
  public boolean isPrivileged() {
    return this == PRIV_APP || this == VENDOR_PRIV_APP;
  }
}
