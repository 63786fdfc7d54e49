package dev.bindersim.server.internal.broadcast;

import android.content.Intent;
import dev.bindersim.server.internal.component.Caller;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One broadcast as it was sent.
 *
 * @param receiverPermissions what every receiver must hold, all of it (C33)
 */
record Broadcast(
    Caller sender,
    boolean senderIsInstant,
    Intent intent,
    @Nullable String resolvedType,
    List<String> receiverPermissions,
    boolean ordered,
    int userId) {
  boolean hasFlag(int flag) {
    return (intent.getFlags() & flag) != 0;
  }
}
