package dev.bindersim.sdk.internal.am;

import android.app.ActivityManager;
import android.content.Context;
import java.lang.reflect.Constructor;

/** Builds {@link ActivityManager}, which has no public constructor on Android. */
public final class ActivityManagers {
  private ActivityManagers() {}

  public static ActivityManager create(Context context) {
    try {
      Constructor<ActivityManager> constructor =
          ActivityManager.class.getDeclaredConstructor(Context.class);
      constructor.setAccessible(true);
      return constructor.newInstance(context);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("ActivityManager has lost its constructor", e);
    }
  }
}
