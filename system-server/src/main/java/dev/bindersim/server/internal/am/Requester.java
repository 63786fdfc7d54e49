package dev.bindersim.server.internal.am;

import android.os.Binder;
import android.os.Process;
import dev.bindersim.sdk.internal.process.ThisProcess;
import org.jspecify.annotations.Nullable;

/**
 * Whose request for a provider is judged.
 *
 * @param process null for a caller that the activity manager does not manage
 */
record Requester(@Nullable ProcessRecord process, int pid, int uid) {
  static Requester of(ProcessRecord process) {
    return new Requester(process, process.pid(), process.uid());
  }

  static Requester binderCaller() {
    return new Requester(null, Binder.getCallingPid(), Binder.getCallingUid());
  }

  static Requester system() {
    return new Requester(null, ThisProcess.pid(), Process.SYSTEM_UID);
  }
}
