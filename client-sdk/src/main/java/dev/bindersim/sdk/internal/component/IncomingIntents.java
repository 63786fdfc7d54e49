package dev.bindersim.sdk.internal.component;

import android.content.Intent;
import android.os.Bundle;
import org.jspecify.annotations.Nullable;

/** What happens to an intent in the receiving process, before the app's code sees it. */
public final class IncomingIntents {
  private IncomingIntents() {}

  /** Lets extras be of the app's own classes, and makes another user's URIs name that user. */
  public static void prepare(@Nullable Intent intent, ClassLoader appClasses) {
    if (intent == null) {
      return;
    }
    intent.setExtrasClassLoader(appClasses);
    intent.prepareToEnterProcess(false, null);
  }

  public static void prepareBundle(@Nullable Bundle bundle, ClassLoader appClasses) {
    if (bundle != null) {
      bundle.setClassLoader(appClasses);
    }
  }
}
