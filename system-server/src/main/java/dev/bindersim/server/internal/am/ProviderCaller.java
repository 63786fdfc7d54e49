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
record ProviderCaller(@Nullable ProcessRecord process, int pid, int uid) {
  static ProviderCaller of(ProcessRecord process) {
    return new ProviderCaller(process, process.pid(), process.uid());
  }

  static ProviderCaller binderCaller() {
    return new ProviderCaller(null, Binder.getCallingPid(), Binder.getCallingUid());
  }

  static ProviderCaller system() {
    return new ProviderCaller(null, ThisProcess.pid(), Process.SYSTEM_UID);
  }
}
