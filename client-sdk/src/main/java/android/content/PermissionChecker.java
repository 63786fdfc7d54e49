package android.content;

import android.app.AppOpsManager;
import android.os.Binder;
import android.os.Process;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import dev.bindersim.sdk.internal.permission.Verdict;
import dev.bindersim.sdk.internal.why.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks a permission together with its app op. A "preflight" check only reads the op's mode; a
 * check "for data delivery" also records the access.
 */
public final class PermissionChecker {
  public static final int PERMISSION_GRANTED = 0;
  public static final int PERMISSION_SOFT_DENIED = 1;
  public static final int PERMISSION_HARD_DENIED = 2;
  public static final int PID_UNKNOWN = -1;

  private PermissionChecker() {}

  public static int checkPermissionForDataDelivery(
      Context context,
      String permission,
      int pid,
      int uid,
      @Nullable String packageName,
      @Nullable String attributionTag,
      @Nullable String message) {
    return judge(permission, new AttributionSource(uid, packageName, attributionTag), true, false);
  }

  public static int checkPermissionForDataDelivery(
      Context context,
      String permission,
      int pid,
      AttributionSource source,
      @Nullable String message) {
    return judge(permission, source, true, false);
  }

  public static int checkPermissionForDataDeliveryFromDataSource(
      Context context,
      String permission,
      int pid,
      AttributionSource source,
      @Nullable String message) {
    return judge(permission, source, true, true);
  }

  public static int checkPermissionForPreflight(
      Context context, String permission, int pid, int uid, @Nullable String packageName) {
    return judge(permission, new AttributionSource(uid, packageName, null), false, false);
  }

  public static int checkPermissionForPreflight(
      Context context, String permission, AttributionSource source) {
    return judge(permission, source, false, false);
  }

  public static int checkOpForPreflight(
      Context context, String opName, AttributionSource source, @Nullable String message) {
    return judgeOp(opName, source, false);
  }

  public static int checkOpForDataDelivery(
      Context context, String opName, AttributionSource source, @Nullable String message) {
    return judgeOp(opName, source, true);
  }

  public static int checkSelfPermissionForDataDelivery(
      Context context, String permission, @Nullable String message) {
    return judge(permission, self(context), true, false);
  }

  public static int checkSelfPermissionForPreflight(Context context, String permission) {
    return judge(permission, self(context), false, false);
  }

  public static int checkCallingPermissionForDataDelivery(
      Context context,
      String permission,
      @Nullable String packageName,
      @Nullable String attributionTag,
      @Nullable String message) {
    return hasRemoteCaller()
        ? judge(permission, caller(packageName, attributionTag), true, false)
        : PERMISSION_HARD_DENIED;
  }

  public static int checkCallingPermissionForPreflight(
      Context context, String permission, @Nullable String packageName) {
    return hasRemoteCaller()
        ? judge(permission, caller(packageName, null), false, false)
        : PERMISSION_HARD_DENIED;
  }

  public static int checkCallingOrSelfPermissionForDataDelivery(
      Context context,
      String permission,
      @Nullable String packageName,
      @Nullable String attributionTag,
      @Nullable String message) {
    return judge(
        permission,
        hasRemoteCaller() ? caller(packageName, attributionTag) : self(context),
        true,
        false);
  }

  public static int checkCallingOrSelfPermissionForPreflight(Context context, String permission) {
    return judge(permission, hasRemoteCaller() ? caller(null, null) : self(context), false, false);
  }

  private static boolean hasRemoteCaller() {
    return Binder.getCallingPid() != Process.myPid();
  }

  private static AttributionSource self(Context context) {
    return new AttributionSource(
        Process.myUid(), context.getPackageName(), context.getAttributionTag());
  }

  private static AttributionSource caller(@Nullable String packageName, @Nullable String tag) {
    return new AttributionSource(Binder.getCallingUid(), packageName, tag);
  }

  private static int judge(
      String permission, AttributionSource source, boolean delivery, boolean fromDataSource) {
    List<Attribution> chain = Attribution.chainOf(source);
    return reported(
        Aidl.call(
            () ->
                PermissionClient.checker()
                    .checkPermission(permission, chain, delivery, fromDataSource)),
        permission);
  }

  private static int judgeOp(String opName, AttributionSource source, boolean delivery) {
    int op = AppOpsManager.strOpToOp(opName);
    List<Attribution> chain = Attribution.chainOf(source);
    return reported(
        Aidl.call(() -> PermissionClient.checker().checkOp(op, chain, delivery)), opName);
  }

  private static int reported(Verdict verdict, String subject) {
    if (!verdict.granted()) {
      Outcome outcome =
          verdict.result() == PERMISSION_SOFT_DENIED ? Outcome.IGNORED : Outcome.REFUSED;
      verdict.reasons().report(outcome, "PermissionChecker denied " + subject);
    }
    return verdict.result();
  }
}
