package dev.bindersim.server.internal.appops;

import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import org.jspecify.annotations.Nullable;

/** Contract; the body follows. Methods act as the system, and report nothing. */
@SuppressWarnings("DoNotCallSuggester") // The bodies follow.
public final class AppOpsService implements SystemService {
  public AppOpsService(SystemServices services) {}

  @Override
  public void start() {}

  /** Whether the package has that uid (O11). */
  public boolean checkPackage(int uid, @Nullable String packageName) {
    throw pending();
  }

  /** Throws O11's exception unless it has. */
  public void enforcePackage(int uid, @Nullable String packageName) {
    throw pending();
  }

  /** The effective mode (O5, O10). */
  public int checkOperation(int op, int uid, @Nullable String packageName, Reasons reasons) {
    throw pending();
  }

  /** The effective mode, with the access recorded (O13). */
  public int noteOperation(
      int op, int uid, @Nullable String packageName, @Nullable String tag, Reasons reasons) {
    throw pending();
  }

  /** Notes the permission's op, and returns its mode; allow if it has no op (O3). */
  public int notePermissionOp(
      @Nullable String permission, int uid, @Nullable String packageName, Reasons reasons) {
    throw pending();
  }

  private static UnsupportedOperationException pending() {
    return new UnsupportedOperationException("AppOpsService");
  }
}
