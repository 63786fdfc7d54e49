package dev.bindersim.server.internal.component;

import android.content.pm.PermissionInfo;
import android.os.Binder;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.permission.CrossUser;
import dev.bindersim.server.internal.permission.Definition;
import org.jspecify.annotations.Nullable;

/** Answers the component policies' questions from the running device's services. */
public final class DeviceAccess implements AccessFacts {
  private final SystemServices services;

  public DeviceAccess(SystemServices services) {
    this.services = services;
  }

  /** The Binder caller of this thread. */
  public Caller caller(@Nullable String packageName) {
    int pid = Binder.getCallingPid();
    return new Caller(
        pid, Binder.getCallingUid(), packageName, services.activityManager().processOfPid(pid));
  }

  /** The app process that is calling, for calls that only one can make. */
  public ProcessRecord callingProcess(String doing) {
    ProcessRecord process = services.activityManager().processOfPid(Binder.getCallingPid());
    if (process == null) {
      throw new SecurityException(
          "Unable to find app for caller (pid=" + Binder.getCallingPid() + ") when " + doing);
    }
    return process;
  }

  /** C46-C48: the user that the call is for. */
  public int userFor(Caller caller, int userId, boolean allowAll, CrossUser mode, String call) {
    return services
        .permissions()
        .handleIncomingUser(
            caller.pid(), caller.uid(), userId, allowAll, mode, call, caller.packageName());
  }

  /**
   * R22. The review screen opens only for a caller in the foreground.
   *
   * @return whether the package may run now
   */
  public boolean passesReview(
      String packageName, int userId, boolean screenOpens, Reasons reasons) {
    return !services.permissions().isReviewRequired(packageName, userId, reasons)
        || (screenOpens && services.permissions().showReview(packageName, userId, reasons));
  }

  @Override
  public boolean mayAccess(
      @Nullable String permission,
      int pid,
      int uid,
      int ownerUid,
      boolean exported,
      Reasons reasons) {
    return services
        .permissions()
        .checkComponentPermission(permission, pid, uid, ownerUid, exported, reasons);
  }

  @Override
  public boolean uidHolds(String permission, int uid, Reasons reasons) {
    return services.permissions().checkUidPermission(permission, uid, reasons);
  }

  @Override
  public int opMode(
      PlatformTables.Op op, int uid, @Nullable String packageName, boolean note, Reasons reasons) {
    return note
        ? services.appOps().noteOperation(op.code(), uid, packageName, null, reasons)
        : services.appOps().checkOperation(op.code(), uid, packageName, reasons);
  }

  @Override
  public boolean isSignatureOnly(String permission) {
    int level = protectionLevel(permission);
    return (level & PermissionInfo.PROTECTION_MASK_BASE) == PermissionInfo.PROTECTION_SIGNATURE
        && (level & PermissionInfo.PROTECTION_FLAG_PRIVILEGED) == 0;
  }

  private int protectionLevel(String permission) {
    Definition definition = services.permissions().definition(permission);
    return definition == null ? PermissionInfo.PROTECTION_NORMAL : definition.level();
  }
}
