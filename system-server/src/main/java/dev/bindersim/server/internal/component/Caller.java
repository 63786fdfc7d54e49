package dev.bindersim.server.internal.component;

import android.os.UserHandle;
import dev.bindersim.server.internal.am.ProcessRecord;
import org.jspecify.annotations.Nullable;

/**
 * Who asks for a component.
 *
 * @param packageName as the caller gave it; null for a broadcast from the shell
 * @param process null for a caller that is no app process, such as the shell
 */
public record Caller(
    int pid, int uid, @Nullable String packageName, @Nullable ProcessRecord process) {
  public int userId() {
    return UserHandle.getUserId(uid);
  }

  /** The pid and uid as Android's messages bracket them. */
  public String ids() {
    return "(pid=" + pid + ", uid=" + uid + ")";
  }
}
