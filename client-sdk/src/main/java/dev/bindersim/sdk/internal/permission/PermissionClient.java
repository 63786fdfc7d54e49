package dev.bindersim.sdk.internal.permission;

import static android.content.pm.PackageManager.PERMISSION_DENIED;
import static android.content.pm.PackageManager.PERMISSION_GRANTED;

import android.app.AppOpsManager;
import android.content.AttributionSource;
import android.content.Context;
import android.os.Binder;
import android.os.Process;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A process's side of the permission manager. {@code Context}'s check and enforce methods delegate
 * to those of the same name here, which also report each denial for {@code why}.
 */
public final class PermissionClient {
  private static volatile @Nullable AttributionSource processSource;

  private PermissionClient() {}

  /** The service itself, for the calls that {@code PackageManager} passes straight on. */
  public static IPermissionManager service() {
    return Aidl.service(IPermissionManager.class, IPermissionManager.SERVICE);
  }

  /** R37 with its reasons, reporting nothing: for a check that is one step of a larger decision. */
  public static Verdict judge(@Nullable String permission, int pid, int uid) {
    String name = named(permission);
    return Aidl.call(() -> service().checkPermission(name, pid, uid));
  }

  /**
   * The second gate's test of one permission, in one Binder call (O24-O26). It notes the app op and
   * reports nothing. A call from within this process always passes.
   *
   * @param provider the source of the provider's own context
   * @param caller the source that came with the call
   */
  public static Verdict judgeProviderCall(
      String permission, AttributionSource provider, AttributionSource caller) {
    if (Binder.getCallingPid() == Process.myPid()) {
      return Verdict.of(PERMISSION_GRANTED, new Reasons());
    }
    List<Attribution> chain = new ArrayList<>(2);
    chain.add(
        Attribution.of(provider.getUid(), provider.getPackageName(), provider.getAttributionTag()));
    chain.addAll(Attribution.chainOf(caller, false));
    return Aidl.call(() -> checker().checkPermission(permission, chain, true, true));
  }

  /** The test of an op that a provider named with {@code setAppOps} (O29). Reports nothing. */
  public static Verdict judgeProviderOp(int op, AttributionSource caller) {
    return Aidl.call(() -> checker().checkOp(op, Attribution.chainOf(caller, false), true));
  }

  public static IPermissionChecker checker() {
    return Aidl.service(IPermissionChecker.class, IPermissionChecker.SERVICE);
  }

  /** R37. */
  public static int checkPermission(@Nullable String permission, int pid, int uid) {
    Verdict verdict = judge(permission, pid, uid);
    return resultOf(verdict, "uid " + uid + " does not have " + permission);
  }

  /** {@code PackageManager.checkPermission} (R38, R40). */
  public static int checkPackagePermission(
      @Nullable String permission, @Nullable String packageName, int userId) {
    if (permission == null || packageName == null) {
      return PERMISSION_DENIED;
    }
    Verdict verdict =
        Aidl.call(() -> service().checkPackagePermission(permission, packageName, userId));
    return resultOf(verdict, packageName + " does not have " + permission);
  }

  public static int checkSelfPermission(@Nullable String permission) {
    return checkPermission(permission, Process.myPid(), Process.myUid());
  }

  /** R41. */
  public static int checkCallingPermission(@Nullable String permission) {
    String name = named(permission);
    if (Binder.getCallingPid() != Process.myPid()) {
      return checkCallingOrSelfPermission(name);
    }
    Reasons reasons = new Reasons();
    reasons.failed(
        "no other process is calling: this thread is outside a Binder call, was called from its own"
            + " process, or has cleared the calling identity (R41)");
    reasons.remedy("use checkCallingOrSelfPermission, or check before clearCallingIdentity");
    reasons.report(Outcome.REFUSED, "checkCallingPermission(" + name + ") has no caller to check");
    return PERMISSION_DENIED;
  }

  /** R41. */
  public static int checkCallingOrSelfPermission(@Nullable String permission) {
    return checkPermission(permission, Binder.getCallingPid(), Binder.getCallingUid());
  }

  /** R42. */
  public static void enforcePermission(
      @Nullable String permission, int pid, int uid, @Nullable String message) {
    if (checkPermission(permission, pid, uid) != PERMISSION_GRANTED) {
      throw new SecurityException(refusal(permission, uid, false, message));
    }
  }

  /** R42. */
  public static void enforceCallingPermission(
      @Nullable String permission, @Nullable String message) {
    if (checkCallingPermission(permission) != PERMISSION_GRANTED) {
      throw new SecurityException(refusal(permission, Binder.getCallingUid(), false, message));
    }
  }

  /** R42. */
  public static void enforceCallingOrSelfPermission(
      @Nullable String permission, @Nullable String message) {
    if (checkCallingOrSelfPermission(permission) != PERMISSION_GRANTED) {
      throw new SecurityException(refusal(permission, Binder.getCallingUid(), true, message));
    }
  }

  /** The text of an enforce method's exception (R42). */
  public static String refusal(
      @Nullable String permission, int uid, boolean orSelf, @Nullable String message) {
    String lacking =
        orSelf
            ? "Neither user " + uid + " nor current process has "
            : "uid " + uid + " does not have ";
    return (message == null ? "" : message + ": ") + lacking + permission + ".";
  }

  /**
   * Asks for dangerous permissions (R31-R34), and returns each one's state afterwards. An empty
   * result means a cancelled request, which is answered with no names either.
   *
   * @param answer the user's, or null for the one that the device is set to give
   */
  public static int[] requestPermissions(
      String packageName, String @Nullable [] permissions, @Nullable DialogAnswer answer) {
    if (permissions == null || permissions.length == 0) {
      throw new IllegalArgumentException("permission cannot be null or empty");
    }
    return Aidl.call(
        () -> service().requestPermissions(packageName, Arrays.asList(permissions), answer));
  }

  /** R35. */
  public static boolean shouldShowRequestPermissionRationale(
      String packageName, String permission, int userId) {
    return Aidl.call(
        () -> service().shouldShowRequestPermissionRationale(packageName, permission, userId));
  }

  /** Registers a context's source under a new token, and returns the registered one (O20). */
  public static AttributionSource registerAttributionSource(AttributionSource source) {
    AttributionSource registered = source.withToken(new Binder());
    Aidl.run(() -> service().registerAttributionSource(Attribution.chainOf(registered)));
    return registered;
  }

  /** Sets what {@link AttributionSource#myAttributionSource} returns: the application's source. */
  public static void setProcessAttributionSource(AttributionSource source) {
    processSource = source;
  }

  public static @Nullable AttributionSource processAttributionSource() {
    return processSource;
  }

  /** The {@code appops} system service of a context. */
  public static AppOpsManager newAppOpsManager(Context context) {
    // Android's class has no public constructor, so ours may not have one.
    try {
      Constructor<AppOpsManager> constructor =
          AppOpsManager.class.getDeclaredConstructor(Context.class);
      constructor.setAccessible(true);
      return constructor.newInstance(context);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("AppOpsManager cannot be created", e);
    }
  }

  private static int resultOf(Verdict verdict, String denial) {
    if (verdict.granted()) {
      return PERMISSION_GRANTED;
    }
    verdict.reasons().report(Outcome.REFUSED, denial);
    return PERMISSION_DENIED;
  }

  private static String named(@Nullable String permission) {
    if (permission == null) {
      throw new IllegalArgumentException("permission is null");
    }
    return permission;
  }
}
