package dev.bindersim.server.internal.uri;

import android.content.Intent;
import android.content.UriPermission;
import android.net.Uri;
import android.os.Binder;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.process.DeviceClock;
import dev.bindersim.sdk.internal.uri.GrantFlags;
import dev.bindersim.sdk.internal.uri.IUriGrantsManager;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The URI grant calls that apps make, with the checks of their arguments and of the caller. */
final class UriGrantCalls implements IUriGrantsManager {
  private final SystemServices services;
  private final UriGrantsService grants;
  private final GrantPolicy policy;

  UriGrantCalls(SystemServices services, UriGrantsService grants, GrantPolicy policy) {
    this.services = services;
    this.grants = grants;
    this.policy = policy;
  }

  private int callingUid(String call) {
    services.activityManager().enforceNotIsolatedCaller(call);
    return Binder.getCallingUid();
  }

  private static void requireOnly(int allowed, int flags) {
    if ((flags & ~allowed) != 0) {
      throw new IllegalArgumentException(
          "Requested flags 0x"
              + Integer.toHexString(flags)
              + ", but only 0x"
              + Integer.toHexString(allowed)
              + " are allowed");
    }
  }

  @Override
  public Answer check(Uri uri, int pid, int uid, int flags, int sourceUserId) {
    services.activityManager().enforceNotIsolatedCaller("checkUriPermission");
    Reasons reasons = new Reasons();
    return new Answer(
        grants.checkUriPermission(uri, sourceUserId, pid, uid, flags, reasons), reasons);
  }

  @Override
  public void grant(@Nullable String targetPackage, Uri uri, int flags) {
    int uid = callingUid("grantUriPermission");
    int userId = UserHandle.getUserId(uid);
    if (targetPackage == null) {
      throw new IllegalArgumentException("null target");
    }
    PackageSnapshot snapshot = services.packages().snapshot();
    InstalledPackage target = snapshot.find(targetPackage, userId);
    Reasons reasons = new Reasons();
    if (target == null) {
      reasons.failed("%s is not installed for user %d", targetPackage, userId);
    } else if (snapshot.canSee(uid, target, userId, reasons)) {
      requireOnly(GrantFlags.ALL, flags);
      grants.grant(
          grants.approve(new Intent().setData(uri).setFlags(flags), uid, targetPackage, userId),
          null);
      return;
    } else {
      grants.noteUnmade(
          target.uid(userId),
          GrantUri.of(userId, uri, flags),
          "uid " + uid + " called grantUriPermission, but cannot see " + targetPackage,
          "name " + targetPackage + " in the granter's <queries>, or send the URI in an intent");
    }
    reasons.report(Outcome.IGNORED, "grantUriPermission to " + targetPackage + " did nothing");
  }

  @Override
  public void revoke(@Nullable String targetPackage, Uri uri, int flags, int sourceUserId) {
    int uid = callingUid("revokeUriPermission");
    if ((flags & GrantFlags.MODES) == 0) {
      return;
    }
    GrantUri what = GrantUri.of(sourceUserId, uri, flags);
    Reasons reasons = new Reasons();
    GrantPolicy.Source source = grants.source(what, uid, reasons);
    if (source == null) {
      Ruling.drop("No content provider found for permission revoke: " + uri.toSafeString(), reasons)
          .announce("ActivityManager");
      return;
    }
    boolean holder = policy.holds(uid, source, what, flags, reasons);
    grants.change(table -> table.revoke(uid, holder, targetPackage, what, flags));
  }

  @Override
  public void takePersistable(Uri uri, int flags, int sourceUserId) {
    int uid = callingUid("takePersistableUriPermission");
    requireOnly(GrantFlags.MODES, flags);
    Reasons reasons = new Reasons();
    long now = DeviceClock.currentTimeMillis();
    if (!grants.ask(table -> table.take(uid, sourceUserId, uri, flags, now, reasons))) {
      throw refusal("No persistable permission grants found", uid, uri, reasons);
    }
  }

  @Override
  public void releasePersistable(Uri uri, int flags, int sourceUserId) {
    int uid = callingUid("releasePersistableUriPermission");
    requireOnly(GrantFlags.MODES, flags);
    if (!grants.ask(table -> table.release(uid, sourceUserId, uri, flags))) {
      throw refusal(
          "No permission grants found",
          uid,
          uri,
          new Reasons().failed("uid %d has no grant for exactly %s", uid, uri));
    }
  }

  private static SecurityException refusal(String finding, int uid, Uri uri, Reasons reasons) {
    String message = finding + " for UID " + uid + " and Uri " + uri.toSafeString();
    reasons.report(Outcome.REFUSED, message);
    return new SecurityException(message);
  }

  @Override
  public List<UriPermission> persisted(
      String packageName, boolean incoming, int offset, int limit) {
    int uid = callingUid("getUriPermissions");
    if (services.packages().snapshot().uidOf(packageName, UserHandle.getUserId(uid)) != uid) {
      throw new SecurityException(
          "Package " + packageName + " does not belong to calling UID " + uid);
    }
    return grants.ask(
        table ->
            table.persisted().stream()
                .filter(
                    grant ->
                        incoming
                            ? grant.targetUid == uid && grant.targetPackage.equals(packageName)
                            : grant.sourcePackage.equals(packageName))
                .skip(offset)
                .limit(limit)
                .map(
                    grant ->
                        new UriPermission(grant.what.uri(), grant.persisted, grant.takenAtMillis))
                .toList());
  }
}
