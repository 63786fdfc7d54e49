package dev.bindersim.server.internal.am;

import android.content.pm.ProviderInfo;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.permission.CrossUser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the device's state before {@link FirstGate}, with the cross-user test (P25). */
final class ProviderAccess {
  static final String TAG = "ContentProviderHelper";

  private final SystemServices services;

  ProviderAccess(SystemServices services) {
    this.services = services;
  }

  /**
   * Returns null if the caller is admitted, else the refusal's message, which is logged.
   *
   * @param checkUser false when the caller is routed to a single-user provider (C53)
   * @throws SecurityException if the caller may not reach that user (C47)
   */
  @Nullable String refusal(
      ProviderSpec provider,
      ProviderCaller caller,
      int userId,
      boolean checkUser,
      Reasons reasons) {
    ProviderInfo info = provider.info();
    if (checkUser && userId != UserHandle.getUserId(caller.uid())) {
      if (facts(info, caller.pid(), caller.uid(), userId, true).hasGrant(reasons)) {
        return null;
      }
      String call = "checkContentProviderPermissionLocked " + info.authority;
      services
          .permissions()
          .handleIncomingUser(
              caller.pid(), caller.uid(), userId, false, CrossUser.NON_FULL, call, null);
    }
    if (FirstGate.admits(
        provider, facts(info, caller.pid(), caller.uid(), userId, checkUser), reasons)) {
      return null;
    }
    ProcessRecord process = caller.process();
    String message =
        FirstGate.refusal(
            info, process == null ? null : process.toString(), caller.pid(), caller.uid());
    Log.w(TAG, message);
    return message;
  }

  FirstGate.Caller facts(ProviderInfo info, int pid, int uid, int userId, boolean checkUser) {
    return new FirstGate.Caller() {
      @Override
      public boolean passes(@Nullable String permission, Reasons reasons) {
        return services
            .permissions()
            .checkComponentPermission(
                permission, pid, uid, info.applicationInfo.uid, info.exported, reasons);
      }

      @Override
      public boolean hasGrant(Reasons reasons) {
        List<String> authorities = List.of(info.authority.split(";"));
        return services.uriGrants().hasAuthorityGrant(uid, authorities, userId, checkUser, reasons);
      }
    };
  }
}
