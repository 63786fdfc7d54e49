package dev.bindersim.sdk.internal.component;

import android.app.Activity;
import android.os.Bundle;
import org.jspecify.annotations.Nullable;

/** What the receivers of an ordered broadcast hand from one to the next. */
public record BroadcastResult(int code, @Nullable String data, @Nullable Bundle extras) {
  public static final BroadcastResult NONE = new BroadcastResult(Activity.RESULT_OK, null, null);
}
