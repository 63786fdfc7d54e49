package dev.bindersim.server.internal.content;

import android.net.Uri;
import android.os.Binder;
import android.os.Build;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ActivityManagerService.AccessRefusal;

/** Decides whether the Binder caller may observe or notify a URI (P52, P53). */
final class ObserverAccess {
  static final String TAG = "ContentService";
  private static final String ACROSS_USERS = "android.permission.INTERACT_ACROSS_USERS";
  private static final String ACROSS_USERS_FULL = ACROSS_USERS + "_FULL";

  /**
   * The two uses, with the grant that opens another user's URI to each, and its name in the log.
   */
  enum Use {
    OBSERVE(1, "content changes"),
    NOTIFY(2, "notify");

    private final int grantFlag;
    private final String logged;

    Use(int grantFlag, String logged) {
      this.grantFlag = grantFlag;
      this.logged = logged;
    }
  }

  private final SystemServices services;

  ObserverAccess(SystemServices services) {
    this.services = services;
  }

  /** Returns the user that is meant, or -1 for all; throws if the caller may not reach it. */
  int user(Uri uri, int askedUserId, Use use) {
    int userId = askedUserId == UserHandle.USER_CURRENT ? UserHandle.USER_SYSTEM : askedUserId;
    int uid = Binder.getCallingUid();
    if (userId == UserHandle.USER_ALL) {
      services
          .permissions()
          .enforceCallingOrSelfPermission(ACROSS_USERS_FULL, "No access to " + uri);
    } else if (userId < 0) {
      throw new IllegalArgumentException("Invalid user: " + userId);
    } else if (userId != UserHandle.getUserId(uid)) {
      enforceOtherUser(uri, uid, userId, use);
    }
    return userId;
  }

  private void enforceOtherUser(Uri uri, int uid, int userId, Use use) {
    int pid = Binder.getCallingPid();
    Reasons reasons = new Reasons();
    reasons.note("the URI belongs to user %d, and the caller is uid %d", userId, uid);
    if (services.uriGrants().checkUriPermission(uri, userId, pid, uid, use.grantFlag, reasons)
        || services.permissions().checkPermission(ACROSS_USERS_FULL, pid, uid, reasons)
        || services.permissions().checkPermission(ACROSS_USERS, pid, uid, reasons)) {
      return;
    }
    String message =
        "No access to "
            + uri
            + ": neither user "
            + uid
            + " nor current process has "
            + ACROSS_USERS_FULL
            + " or "
            + ACROSS_USERS;
    reasons.report(Outcome.REFUSED, message);
    throw new SecurityException(message);
  }

  /**
   * False if an app that targets API 25 or lower is to be ignored; a newer one gets an exception.
   */
  boolean permits(Uri uri, int userId, int targetSdk, Use use) {
    int uid = Binder.getCallingUid();
    int providerUser = userId == UserHandle.USER_ALL ? UserHandle.getUserId(uid) : userId;
    Reasons reasons = new Reasons();
    AccessRefusal refusal =
        services.activityManager().checkProviderAccess(uri.getAuthority(), providerUser, reasons);
    if (refusal == null) {
      return true;
    }
    if (targetSdk >= Build.VERSION_CODES.O) {
      reasons.report(
          refusal.providerMissing() ? Outcome.NOT_FOUND : Outcome.REFUSED, refusal.message());
      throw new SecurityException(refusal.message());
    }
    if (refusal.providerMissing()) {
      return true;
    }
    String message =
        "Ignoring " + use.logged + " for " + uri + " from " + uid + ": " + refusal.message();
    Log.w(TAG, message);
    reasons.report(Outcome.IGNORED, message);
    return false;
  }
}
