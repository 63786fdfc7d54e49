package dev.bindersim.server.internal.permission;

import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Contract; the body follows. Checks take no lock and report nothing; they add to reasons. */
@SuppressWarnings("DoNotCallSuggester") // The bodies follow.
public final class PermissionService implements SystemService {
  public PermissionService(SystemServices services) {}

  @Override
  public void start() {}

  /** R36. {@code pid} may be -1, and {@code ownerUid} -1 for none. */
  public boolean checkComponentPermission(
      @Nullable String permission,
      int pid,
      int uid,
      int ownerUid,
      boolean exported,
      Reasons reasons) {
    throw pending();
  }

  /** R37. */
  public boolean checkPermission(String permission, int pid, int uid, Reasons reasons) {
    throw pending();
  }

  public boolean checkPermission(String permission, int pid, int uid) {
    throw pending();
  }

  /** R37, for the Binder caller. */
  public boolean checkCallingPermission(String permission) {
    throw pending();
  }

  /** R38: no shortcut for root or system. */
  public boolean checkUidPermission(@Nullable String permission, int uid, Reasons reasons) {
    throw pending();
  }

  public boolean checkUidPermission(@Nullable String permission, int uid) {
    throw pending();
  }

  /** Throws, and reports, in the activity manager's words (C45). */
  public void enforceCallingPermission(String permission, String method) {
    throw pending();
  }

  /** Throws, and reports, in Context's words (R42). */
  public void enforceCallingOrSelfPermission(String permission, @Nullable String message) {
    throw pending();
  }

  /** Whether the Binder caller holds DUMP; prints the refusal if not (C45). */
  public boolean checkDumpPermission(String tag, PrintStream out) {
    throw pending();
  }

  /** C46-C48: returns the user that the call is for, or reports and throws. */
  public int handleIncomingUser(
      int pid,
      int uid,
      int userId,
      boolean allowAll,
      CrossUser mode,
      String name,
      @Nullable String callerPackage) {
    throw pending();
  }

  /** The package manager's own test of the Binder caller (C49's wording); reports and throws. */
  public void enforceCrossUserPermission(int uid, int userId, boolean requireFull, String message) {
    throw pending();
  }

  /** The supplementary gids of a new process of that uid (R47); none if it is isolated. */
  public int[] gids(int uid) {
    throw pending();
  }

  /** The same, less those of permissions that the manifest's processes list denies. */
  public int[] gids(int uid, String processName) {
    throw pending();
  }

  /** R22. Adds a failed step and a remedy if a review is required. */
  public boolean isReviewRequired(String packageName, int userId, Reasons reasons) {
    throw pending();
  }

  /** The user accepts the review screen that precedes a legacy app's activity (R22). */
  public void acceptReview(String packageName, int userId) {
    throw pending();
  }

  private static UnsupportedOperationException pending() {
    return new UnsupportedOperationException("PermissionService");
  }
}
