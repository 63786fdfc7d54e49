package dev.bindersim.testkit;

/** Why a process died: the {@code REASON_} constants of Android's {@code ApplicationExitInfo}. */
public enum ExitReason {
  /** No cause is known. */
  UNKNOWN,
  /** It called {@code System.exit}. */
  EXIT_SELF,
  /** A signal ended it, as after {@link App#kill}. */
  SIGNALED,
  /** The low-memory killer chose it. */
  LOW_MEMORY,
  /** An exception was not caught. */
  CRASH,
  /** Native code crashed. */
  CRASH_NATIVE,
  /** It did not respond. */
  ANR,
  /** It did not attach, or did not publish its providers, in time. */
  INITIALIZATION_FAILURE,
  /** A runtime permission was revoked. */
  PERMISSION_CHANGE,
  /** It used too much of some resource. */
  EXCESSIVE_RESOURCE_USAGE,
  /** Its package was force-stopped, cleared, updated or removed. */
  USER_REQUESTED,
  /** Its user was stopped. */
  USER_STOPPED,
  /** It held a stable reference to a provider whose process died. */
  DEPENDENCY_DIED,
  /** The system killed it for a reason that the description gives. */
  OTHER,
  /** It was called while it was frozen. */
  FREEZER
}
