package dev.bindersim.sdk.internal.content;

import android.content.AttributionSource;
import android.content.Context;
import android.content.PermissionChecker;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Binder;
import dev.bindersim.sdk.internal.content.AccessPolicy.Direction;
import dev.bindersim.sdk.internal.content.AccessPolicy.Verdict;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import dev.bindersim.sdk.internal.uri.UriGrantClient;
import dev.bindersim.sdk.internal.why.Reasons;

/** The caller of the current Binder call, whose facts come from system_server. */
final class BinderCaller implements AccessPolicy.Caller {
  private final Context host;
  private final AttributionSource source;
  private final int pid = Binder.getCallingPid();
  private final int uid = Binder.getCallingUid();

  BinderCaller(Context host, AttributionSource source) {
    this.host = host;
    this.source = source;
  }

  @Override
  public int pid() {
    return pid;
  }

  @Override
  public int uid() {
    return uid;
  }

  @Override
  public boolean mayCrossUsers() {
    return holds("android.permission.INTERACT_ACROSS_USERS")
        || holds("android.permission.INTERACT_ACROSS_USERS_FULL");
  }

  @Override
  public Verdict test(String permission, Reasons reasons) {
    var judged =
        PermissionClient.judgeProviderCall(permission, host.getAttributionSource(), source);
    reasons.addAll(judged.reasons());
    return switch (judged.result()) {
      case PermissionChecker.PERMISSION_GRANTED -> Verdict.GRANTED;
      case PermissionChecker.PERMISSION_SOFT_DENIED -> Verdict.SOFT_DENIED;
      default -> Verdict.HARD_DENIED;
    };
  }

  @Override
  public boolean hasGrant(Uri uri, Direction direction, Reasons reasons) {
    return UriGrantClient.checkUriPermission(
            uri, pid, uid, direction.grantFlag(), host.getUserId(), reasons)
        == PackageManager.PERMISSION_GRANTED;
  }

  private boolean holds(String permission) {
    return host.checkPermission(permission, pid, uid) == PackageManager.PERMISSION_GRANTED;
  }
}
