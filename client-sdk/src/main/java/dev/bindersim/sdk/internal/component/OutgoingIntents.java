package dev.bindersim.sdk.internal.component;

import android.content.Context;
import android.content.Intent;
import org.jspecify.annotations.Nullable;

/** What happens to an intent in the sender's process, just before it is sent. */
public final class OutgoingIntents {
  private OutgoingIntents() {}

  /** Returns the intent's type, which may mean asking its data's provider (C11). */
  static @Nullable String prepare(Context context, Intent intent) {
    intent.prepareToLeaveProcess(context);
    return intent.resolveTypeIfNeeded(context.getContentResolver());
  }

  /** Only for activities is a shared stream moved to where grants apply (G19). */
  static @Nullable String prepareForActivity(Context context, Intent intent) {
    intent.migrateExtraStreamToClipData();
    return prepare(context, intent);
  }

  public static void prepareResult(Context context, Intent result) {
    result.prepareToLeaveProcess(context);
  }
}
