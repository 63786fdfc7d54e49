package dev.bindersim.sdk.internal.permission;

import android.content.PermissionChecker;
import dev.bindersim.sdk.internal.why.Reasons;

/**
 * The system server's answer to a check.
 *
 * @param result one of {@link PermissionChecker}'s three results
 * @param reasons the steps that led to a denial; empty when granted, which keeps that path cheap
 */
public record Verdict(int result, Reasons reasons) {
  public static Verdict of(int result, Reasons reasons) {
    return new Verdict(
        result, result == PermissionChecker.PERMISSION_GRANTED ? new Reasons() : reasons);
  }

  public boolean granted() {
    return result == PermissionChecker.PERMISSION_GRANTED;
  }
}
