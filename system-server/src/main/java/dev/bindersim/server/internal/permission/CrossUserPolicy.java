package dev.bindersim.server.internal.permission;

import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Whether a call may be aimed at another user (C46-C49). Decides only. */
final class CrossUserPolicy {
  /** No user is ever switched to, so the current one is always the first. */
  private static final int CURRENT_USER = UserHandle.USER_SYSTEM;

  /**
   * A call, and the user that it names.
   *
   * @param name what Android calls the operation in its refusal
   */
  record Call(
      int uid,
      int userId,
      boolean allowAll,
      CrossUser mode,
      String name,
      @Nullable String packageName) {}

  private CrossUserPolicy() {}

  /**
   * Returns the user that the call is for.
   *
   * @param holds whether the caller passes a check, in which the full permission includes the
   *     weaker (R39)
   */
  static int resolve(Call call, Predicate<String> holds, Reasons reasons) {
    int ownUser = UserHandle.getUserId(call.uid());
    if (call.userId() == ownUser) {
      return ownUser;
    }
    boolean orSelf = call.userId() == UserHandle.USER_CURRENT_OR_SELF;
    int target = orSelf || call.userId() == UserHandle.USER_CURRENT ? CURRENT_USER : call.userId();
    // A user is in a profile group with itself, and here with no other.
    boolean weakerSuffices =
        call.mode() == CrossUser.NON_FULL
            || (call.mode() == CrossUser.NON_FULL_IN_PROFILE && target == ownUser);
    if (!mayCross(call.uid(), call.userId(), weakerSuffices, holds, reasons)) {
      if (orSelf) {
        return ownUser;
      }
      throw new SecurityException(
          "Permission Denial: "
              + call.name()
              + (call.packageName() == null ? "" : " from " + call.packageName())
              + " asks to run as user "
              + call.userId()
              + " but is calling from uid "
              + UserHandle.formatUid(call.uid())
              + "; this requires "
              + needed(weakerSuffices));
    }
    if (target < 0 && !call.allowAll()) {
      throw new IllegalArgumentException("Call does not support special user #" + target);
    }
    return target;
  }

  /** The package manager's simpler test, which knows no special users. */
  static void enforce(
      int uid,
      int userId,
      boolean requireFull,
      String message,
      Predicate<String> holds,
      Reasons reasons) {
    if (userId < 0) {
      throw new IllegalArgumentException("Invalid userId " + userId);
    }
    if (userId != UserHandle.getUserId(uid)
        && !mayCross(uid, userId, !requireFull, holds, reasons)) {
      throw new SecurityException(
          message
              + ": UID "
              + uid
              + " requires "
              + needed(!requireFull)
              + " to access user "
              + userId
              + ".");
    }
  }

  private static boolean mayCross(
      int uid, int userId, boolean weakerSuffices, Predicate<String> holds, Reasons reasons) {
    reasons.note(
        "uid %d is in user %d, and the call is aimed at user %d, which takes %s (C46)",
        uid, UserHandle.getUserId(uid), userId, needed(weakerSuffices));
    return uid == Process.ROOT_UID
        || uid == Process.SYSTEM_UID
        || holds.test(weakerSuffices ? Names.ACROSS_USERS : Names.ACROSS_USERS_FULL);
  }

  private static String needed(boolean weakerSuffices) {
    return Names.ACROSS_USERS_FULL + (weakerSuffices ? " or " + Names.ACROSS_USERS : "");
  }
}
