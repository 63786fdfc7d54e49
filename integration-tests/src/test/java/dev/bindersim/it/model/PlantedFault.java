package dev.bindersim.it.model;

import static dev.bindersim.it.model.Planting.emptying;
import static dev.bindersim.it.model.Planting.returning;
import static dev.bindersim.it.model.Planting.skippingCall;

/** Faults in the simulator's own rules, each with the keys under which the model may report it. */
@SuppressWarnings("ImmutableEnumChecker") // A planting's result is a Boolean, Integer or String.
enum PlantedFault {
  FIRST_GATE_SKIPPED(
      returning(server("am.FirstGate"), "admits", true),
      "access-without-reason|answer-wrong|count-wrong"),
  SECOND_GATE_SKIPPED(returning(sdk("SecondGate"), "allows", true), "access-without-reason"),
  PATH_PERMISSIONS_IGNORED(
      skippingCall(sdk("AccessPolicy"), "passesPermissions", "match", false),
      ".*-without-reason|answer-wrong"),
  GRANTS_IGNORED_IN_CALLS(
      returning(sdk("AccessPolicy"), "hasGrant", false), "refusal-without-reason"),
  EVERY_APP_VISIBLE(
      returning(server("pm.Visibility"), "betweenFullApps", true),
      ".*-without-reason|(answer|grant|count)-wrong"),
  SIGNERS_NOT_COMPARED(
      returning(server("permission.ProtectionPolicy"), "hasSigner", true),
      "access-without-reason|(answer|grant|count)-wrong"),
  APP_OPS_IGNORED(returning(server("appops.ChainPolicy"), "judgeMode", 0), "access-without-reason"),
  REVOKED_PERMISSION_KILLS_NOBODY(
      emptying(server("am.PackageKills"), "killUid"), "process-survived"),
  CALLER_MISTAKEN(
      returning("android.content.ContentProvider", "getCallingPackage", "android"),
      "identity-wrong"),
  STABLE_CLIENT_SPARED(
      emptying(server("am.ProviderHosting"), "killClient"), "stable-client-survived"),
  UNSTABLE_CLIENT_KILLED(
      returning(server("am.DeathPolicy$Hold"), "stable", 1), "unstable-client-killed"),
  LAST_REFERENCE_KEPT(emptying(server("am.ProviderReferences"), "releaseLast"), "count-wrong"),
  DEAD_CLIENT_STILL_COUNTED(emptying(server("am.ProviderReferences"), "clientDied"), "count-wrong"),
  CLOSED_CURSOR_KEEPS_REFERENCE(
      skippingCall(sdk("ReferencingCursor"), "close", "release", true),
      "count-wrong|unstable-client-killed"),
  DEAD_BINDER_STAYS_CACHED(
      emptying(sdk("ProviderCache"), "forgetDead"), "provider-unreachable|(answer|count)-wrong"),
  EVERY_URI_GRANTABLE(
      returning(server("uri.GrantPolicy"), "isGrantable", true),
      "access-without-reason|grant-wrong"),
  REVOKE_DOES_NOTHING(emptying(server("uri.GrantTable"), "revoke"), "grant-wrong"),
  FORCE_STOP_KEEPS_GRANTS(emptying(server("uri.GrantTable"), "removePackage"), "grant-wrong");

  final Planting planting;

  /** A regular expression. */
  final String keys;

  PlantedFault(Planting planting, String keys) {
    this.planting = planting;
    this.keys = keys;
  }

  private static String server(String className) {
    return "dev.bindersim.server.internal." + className;
  }

  private static String sdk(String className) {
    return "dev.bindersim.sdk.internal.content." + className;
  }
}
