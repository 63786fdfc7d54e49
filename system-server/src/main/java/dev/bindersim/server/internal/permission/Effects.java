package dev.bindersim.server.internal.permission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a change of {@link PermissionState} leaves for the service to carry out. */
final class Effects {
  static final String REVOKED = "permissions revoked";
  static final String GIDS_CHANGED = "permission grant or revoke changed gids";

  /** The uids whose grants differ from before. */
  final Set<Integer> changedUids = new LinkedHashSet<>();

  /** The uids to kill, each with the first reason that arose. */
  final Map<Integer, String> kills = new LinkedHashMap<>();

  final List<String> warnings = new ArrayList<>();

  /** How many times a package was evaluated for a user. */
  int evaluations;
}
