package dev.bindersim.server.internal.pm;

import android.content.Intent;
import org.jspecify.annotations.Nullable;

/**
 * A request to match an intent against the installed components.
 *
 * @param resolvedType the intent's MIME type, after C11
 * @param flags {@code PackageManager.MATCH_*}; an activity start passes MATCH_DEFAULT_ONLY (C9)
 * @param callingUid the app that asks, or whose intent it is
 * @param toDeliver true when the system is about to start, bind or send; false when an app only
 *     asks. Activity starts and broadcasts are not filtered by package visibility (C8).
 */
public record IntentQuery(
    Intent intent,
    @Nullable String resolvedType,
    long flags,
    int callingUid,
    int userId,
    boolean toDeliver) {
  /** Returns whether an activity start with this intent may end in another, instant app (C54). */
  public static boolean seeksInstantApps(Intent intent) {
    return intent.isWebIntent() || (intent.getFlags() & Intent.FLAG_ACTIVITY_MATCH_EXTERNAL) != 0;
  }
}
