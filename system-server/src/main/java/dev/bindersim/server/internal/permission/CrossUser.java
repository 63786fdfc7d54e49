package dev.bindersim.server.internal.permission;

/** Which permissions, besides INTERACT_ACROSS_USERS_FULL, let a call reach another user (C46). */
public enum CrossUser {
  /** No other. */
  FULL_ONLY,
  /** INTERACT_ACROSS_USERS, within a profile group. No two users of a device share one. */
  NON_FULL_IN_PROFILE,
  /** INTERACT_ACROSS_USERS. */
  NON_FULL
}
