package dev.bindersim.sdk.internal.component;

import android.content.ActivityNotFoundException;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.os.Build;
import android.util.AndroidRuntimeException;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.IActivityTaskManager.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Starts activities for this process. */
public final class ActivityClient {
  private static final ThreadLocal<Origin> origin = ThreadLocal.withInitial(() -> Origin.APP);

  private ActivityClient() {}

  public static IActivityTaskManager service() {
    return Aidl.service(IActivityTaskManager.class, IActivityTaskManager.SERVICE_NAME);
  }

  /** Runs {@code action} with this thread's starts marked as coming from {@code from}. */
  public static <T> T withOrigin(Origin from, Supplier<T> action) {
    Origin before = origin.get();
    origin.set(from);
    try {
      return action.get();
    } finally {
      origin.set(before);
    }
  }

  /** Android 7 and 8 forgot this check, so apps that target them are still let off. */
  static void requireNewTask(Context context, Intent intent) {
    int target = context.getApplicationInfo().targetSdkVersion;
    boolean excused = target >= Build.VERSION_CODES.N && target < Build.VERSION_CODES.P;
    if (!excused && (intent.getFlags() & Intent.FLAG_ACTIVITY_NEW_TASK) == 0) {
      throw new AndroidRuntimeException(
          "Calling startActivity() from outside of an Activity  context requires the"
              + " FLAG_ACTIVITY_NEW_TASK flag. Is this really what you want?");
    }
  }

  public static void start(
      Context context, Intent intent, int source, int requestCode, int userId) {
    if (requestCode >= 0 && (intent.getFlags() & Intent.FLAG_ACTIVITY_FORWARD_RESULT) != 0) {
      throw new AndroidRuntimeException("FORWARD_RESULT_FLAG used while also requesting a result");
    }
    String type = OutgoingIntents.prepareForActivity(context, intent);
    IActivityTaskManager.Start start =
        new IActivityTaskManager.Start(
            context.getPackageName(), intent, type, source, requestCode, userId, origin.get());
    if (!Aidl.call(() -> service().startActivity(start))) {
      throw notFound(intent);
    }
  }

  static void startAll(Context context, Intent[] intents, int userId) {
    if ((intents[0].getFlags() & Intent.FLAG_ACTIVITY_NEW_TASK) == 0) {
      throw new AndroidRuntimeException(
          "Calling startActivities() from outside of an Activity  context requires the"
              + " FLAG_ACTIVITY_NEW_TASK flag on first Intent. Is this really what you want?");
    }
    startAll(context, intents, IActivityTaskManager.NO_ACTIVITY, userId);
  }

  /** Starts each activity as if from the one before it. */
  public static void startAll(Context context, Intent[] intents, int source, int userId) {
    List<IActivityTaskManager.Start> starts = new ArrayList<>();
    for (Intent intent : intents) {
      String type = OutgoingIntents.prepareForActivity(context, intent);
      starts.add(
          new IActivityTaskManager.Start(
              context.getPackageName(),
              intent,
              type,
              source,
              IActivityTaskManager.NO_REQUEST,
              userId,
              origin.get()));
    }
    if (!Aidl.call(() -> service().startActivities(starts))) {
      throw notFound(intents[0]);
    }
  }

  private static ActivityNotFoundException notFound(Intent intent) {
    ComponentName component = intent.getComponent();
    return new ActivityNotFoundException(
        component == null
            ? "No Activity found to handle " + intent
            : "Unable to find explicit activity class "
                + component.toShortString()
                + "; have you declared this activity in your AndroidManifest.xml, or does your intent"
                + " not match its declared <intent-filter>?");
  }
}
