package dev.bindersim.server.internal.permission;

/** How an app that requests a permission can come to hold it. */
public enum Outlook {
  AT_INSTALL,
  /** The user allows it in a dialog, or the shell grants it. */
  FROM_USER,
  /** {@code pm grant}. */
  FROM_SHELL,
  /** The permission controller gives it to the holder of a role. */
  FROM_ROLE,
  /** Only by having held it before an update. */
  IF_HELD_BEFORE,
  NEVER
}
