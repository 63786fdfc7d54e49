package dev.bindersim.testkit.internal.fuzz.model;

/** What a campaign should have met before "no finding" means anything. */
public enum Situation {
  OWN_PROVIDER("an app used its own provider"),
  ALLOWED_BY_PERMISSION("access by a provider's permission"),
  ALLOWED_BY_PATH_PERMISSION("access by a path permission"),
  ALLOWED_BY_GRANT("access by a URI grant"),
  INVISIBLE_PROVIDER("provider invisible to the caller"),
  REFUSED_ON_ACQUIRING("refused on acquiring a provider"),
  REFUSED_ON_CALLING("refused on calling a provider"),
  SOFT_DENIAL("quiet denial by an app op"),
  GRANT_REFUSED("grant refused"),
  GRANT_PASSED_ON("grant passed on by its holder"),
  GRANT_BY_INTENT("grant carried by an intent"),
  GRANT_REVOKED("grant revoked"),
  GRANT_REVOKED_WITH_CURSOR_OPEN("grant revoked with a cursor open"),
  GRANT_PERSISTED("grant persisted"),
  REBOOT_WITH_PERSISTED_GRANT("reboot with a persisted grant"),
  FORCE_STOP_WITH_GRANT("force-stop of an app that gave or holds a grant"),
  PERMISSION_REVOKED_WHILE_RUNNING("permission revoked from a running app"),
  HOST_DIED_WITH_STABLE_CLIENT("provider died under a stable client"),
  HOST_DIED_WITH_UNSTABLE_CLIENT("provider died under an unstable client"),
  DEATH_CASCADE("death passed along a chain of providers"),
  CLIENTS_HEARD_FIRST("clients heard of a death first"),
  HOST_DIED_IN_CALL("provider died during a call"),
  HOST_DIED_WHILE_STARTING("provider died while starting"),
  CALL_ON_DEAD_CLIENT("call on a client whose provider had died"),
  CALL_WHILE_ANOTHER_HANGS("call while another one hung"),
  CALLS_RACED("calls in parallel"),
  IDLE_CONNECTION_RELEASED("idle connection released"),
  REACHED_AFTER_DEATH("provider reached again after its death");

  private final String label;

  Situation(String label) {
    this.label = label;
  }

  /** The words for a report. */
  public String label() {
    return label;
  }
}
