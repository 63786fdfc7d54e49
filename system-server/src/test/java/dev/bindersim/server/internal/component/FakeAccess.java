package dev.bindersim.server.internal.component;

import android.app.AppOpsManager;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Permissions and ops as a test sets them. Every op is allowed unless it is said otherwise. */
public final class FakeAccess implements AccessFacts {
  private final Set<String> held = new HashSet<>();
  private final Set<String> ignoredOps = new HashSet<>(Set.of("SYSTEM_ALERT_WINDOW"));

  public void grant(int uid, String permission) {
    held.add(uid + permission);
  }

  public void ignore(String opName) {
    ignoredOps.add(opName);
  }

  @Override
  public boolean mayAccess(
      @Nullable String permission,
      int pid,
      int uid,
      int ownerUid,
      boolean exported,
      Reasons reasons) {
    return uid == ownerUid
        || (exported && (permission == null || uidHolds(permission, uid, reasons)));
  }

  @Override
  public boolean uidHolds(String permission, int uid, Reasons reasons) {
    return held.contains(uid + permission);
  }

  @Override
  public int opMode(
      PlatformTables.Op op, int uid, @Nullable String packageName, boolean note, Reasons reasons) {
    return ignoredOps.contains(op.name()) ? AppOpsManager.MODE_IGNORED : AppOpsManager.MODE_ALLOWED;
  }

  @Override
  public boolean isSignatureOnly(String permission) {
    return permission.equals("SIGNED");
  }
}
