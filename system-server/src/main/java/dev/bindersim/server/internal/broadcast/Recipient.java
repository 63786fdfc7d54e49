package dev.bindersim.server.internal.broadcast;

import android.content.Context;
import android.content.IntentFilter;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.Resolved;
import org.jspecify.annotations.Nullable;

/** A receiver that a broadcast's intent matched. */
sealed interface Recipient {
  int priority();

  /** A receiver in a manifest. */
  record Declared(Resolved<ParsedActivity> receiver, int priority) implements Recipient {}

  /**
   * One filter of a receiver that a running process registered.
   *
   * @param receiverId the process's own number for the receiver
   * @param senderPermission what a sender must hold
   * @param userId whose broadcasts it hears; -1 for every user's
   * @param flags Context's {@code RECEIVER_*} flags
   */
  record Registered(
      ProcessRecord process,
      int receiverId,
      String packageName,
      IntentFilter filter,
      @Nullable String senderPermission,
      int userId,
      int flags,
      boolean instant)
      implements Recipient {
    @Override
    public int priority() {
      return filter.getPriority();
    }

    boolean exported() {
      return (flags & Context.RECEIVER_NOT_EXPORTED) == 0;
    }

    boolean isSameReceiver(ProcessRecord otherProcess, int otherId) {
      return process.equals(otherProcess) && receiverId == otherId;
    }

    @Override
    public String toString() {
      String hash = Integer.toHexString(System.identityHashCode(this));
      String owner = process.uid() + "/u" + userId;
      return "BroadcastFilter{"
          + hash
          + " "
          + owner
          + " ReceiverList{"
          + hash
          + " "
          + process.pid()
          + " "
          + process.name()
          + "/"
          + owner
          + " remote:"
          + Integer.toHexString(receiverId)
          + "}}";
    }
  }
}
