package dev.bindersim.server.internal.activity;

import android.content.ComponentName;
import android.content.Intent;
import dev.bindersim.sdk.internal.component.IActivityTaskManager;
import dev.bindersim.server.internal.component.Caller;
import org.jspecify.annotations.Nullable;

/**
 * A start whose caller and user have been settled.
 *
 * @param source the activity that asks, if any
 * @param resultRequest who is to get the result, if anybody
 */
record StartRequest(
    Caller caller,
    Intent intent,
    @Nullable String resolvedType,
    int userId,
    IActivityTaskManager.Origin origin,
    @Nullable ActivityRecord source,
    ActivityRecord.@Nullable ResultRequest resultRequest) {

  StartRequest withIntent(Intent other, @Nullable String type) {
    return new StartRequest(caller, other, type, userId, origin, source, resultRequest);
  }

  /** The same start once the user has picked its activity, which is reason enough to show it. */
  StartRequest chosen(ComponentName name) {
    IActivityTaskManager.Origin byUser =
        origin == IActivityTaskManager.Origin.APP ? IActivityTaskManager.Origin.DRIVER : origin;
    return new StartRequest(
        caller,
        new Intent(intent).setComponent(name),
        resolvedType,
        userId,
        byUser,
        source,
        resultRequest);
  }
}
