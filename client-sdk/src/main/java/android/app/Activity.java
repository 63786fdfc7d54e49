package android.app;

import android.content.ComponentCallbacks2;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.SharedPreferences;
import android.content.pm.ActivityInfo;
import android.content.res.Configuration;
import android.net.Uri;
import android.os.Bundle;
import android.os.Handler;
import android.os.UserHandle;
import android.util.Log;
import android.util.SuperNotCalledException;
import android.view.ContextThemeWrapper;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.ActivityAccess;
import dev.bindersim.sdk.internal.component.ActivityAccess.Step;
import dev.bindersim.sdk.internal.component.ActivityClient;
import dev.bindersim.sdk.internal.component.IActivityTaskManager;
import dev.bindersim.sdk.internal.component.IActivityTaskManager.FinishScope;
import dev.bindersim.sdk.internal.component.IComponentHost;
import dev.bindersim.sdk.internal.component.OutgoingIntents;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An activity without a window: its lifecycle, intents, results and permission requests. */
public class Activity extends ContextThemeWrapper implements ComponentCallbacks2 {
  public static final int RESULT_CANCELED = 0;
  public static final int RESULT_OK = -1;
  public static final int RESULT_FIRST_USER = 1;

  static {
    ActivityAccess.install(
        new ActivityAccess() {
          @Override
          public void attach(
              Activity activity, Context base, Application application, Intent intent, Host host) {
            activity.attachBaseContext(base);
            activity.attachment = new Attachment(application, host);
            activity.intent = intent;
          }

          @Override
          public void perform(Activity activity, Step step, @Nullable Bundle state) {
            activity.perform(step, state);
          }

          @Override
          public void deliver(Activity activity, IComponentHost.Mail mail) {
            mail.newIntents().forEach(activity::onNewIntent);
            mail.results()
                .forEach(
                    result ->
                        activity.onActivityResult(
                            result.requestCode(), result.resultCode(), result.data()));
          }

          @Override
          public void markFinishing(Activity activity) {
            activity.finishing = true;
          }
        });
  }

  private record Attachment(Application application, ActivityAccess.Host host) {}

  private record Result(int code, @Nullable Intent data) {}

  private final ActivityObservers observers = new ActivityObservers(this);
  private volatile @Nullable Attachment attachment;
  private volatile @Nullable Intent intent;
  private volatile Result result = new Result(RESULT_CANCELED, null);
  private volatile boolean finishing;
  private volatile boolean destroyed;
  private volatile boolean requestingPermissions;

  /** Whether the callback in progress reached this class. Main thread only. */
  private boolean superCalled;

  public Activity() {}

  private void perform(Step step, @Nullable Bundle state) {
    observers.before(step, state);
    switch (step) {
      case CREATE -> requireSuper("onCreate", () -> onCreate(state));
      case RESTART -> requireSuper("onRestart", this::onRestart);
      case START -> requireSuper("onStart", this::onStart);
      case RESTORE_STATE -> onRestoreInstanceState(Objects.requireNonNull(state));
      case POST_CREATE -> requireSuper("onPostCreate", () -> onPostCreate(state));
      case RESUME -> {
        requireSuper("onResume", this::onResume);
        requireSuper("onPostResume", this::onPostResume);
      }
      case PAUSE -> requireSuper("onPause", this::onPause);
      case SAVE_STATE -> onSaveInstanceState(Objects.requireNonNull(state));
      case STOP -> requireSuper("onStop", this::onStop);
      case DESTROY -> {
        destroyed = true;
        requireSuper("onDestroy", this::onDestroy);
      }
    }
    observers.after(step, state);
  }

  private void requireSuper(String method, Runnable callback) {
    superCalled = false;
    callback.run();
    if (!superCalled) {
      throw new SuperNotCalledException(
          "Activity "
              + getComponentName().toShortString()
              + " did not call through to super."
              + method
              + "()");
    }
  }

  private void reached(Step step, @Nullable Bundle state) {
    observers.during(step, state);
    superCalled = true;
  }

  private Attachment attachment() {
    Attachment attached = attachment;
    if (attached == null) {
      throw new IllegalStateException(
          "System services not available to Activities before onCreate()");
    }
    return attached;
  }

  private int id() {
    return attachment().host().id();
  }

  private IActivityTaskManager.Facts facts() {
    return Aidl.call(() -> ActivityClient.service().facts(id()));
  }

  protected void onCreate(@Nullable Bundle savedInstanceState) {
    reached(Step.CREATE, savedInstanceState);
  }

  protected void onRestart() {
    reached(Step.RESTART, null);
  }

  protected void onStart() {
    reached(Step.START, null);
  }

  protected void onRestoreInstanceState(Bundle savedInstanceState) {}

  protected void onPostCreate(@Nullable Bundle savedInstanceState) {
    reached(Step.POST_CREATE, savedInstanceState);
  }

  protected void onResume() {
    reached(Step.RESUME, null);
  }

  protected void onPostResume() {
    superCalled = true;
  }

  protected void onPause() {
    reached(Step.PAUSE, null);
  }

  protected void onSaveInstanceState(Bundle outState) {
    reached(Step.SAVE_STATE, outState);
  }

  protected void onStop() {
    reached(Step.STOP, null);
  }

  protected void onDestroy() {
    reached(Step.DESTROY, null);
  }

  protected void onNewIntent(Intent intent) {}

  protected void onActivityResult(int requestCode, int resultCode, @Nullable Intent data) {}

  public void onRequestPermissionsResult(
      int requestCode, String[] permissions, int[] grantResults) {}

  @Override
  public void onConfigurationChanged(Configuration newConfig) {}

  @Override
  public void onLowMemory() {}

  @Override
  public void onTrimMemory(int level) {}

  public void onBackPressed() {
    finish();
  }

  public void registerActivityLifecycleCallbacks(Application.ActivityLifecycleCallbacks callback) {
    observers.add(callback);
  }

  public void unregisterActivityLifecycleCallbacks(
      Application.ActivityLifecycleCallbacks callback) {
    observers.remove(callback);
  }

  public @Nullable Intent getIntent() {
    return intent;
  }

  public void setIntent(@Nullable Intent newIntent) {
    intent = newIntent;
  }

  public final Application getApplication() {
    return attachment().application();
  }

  public ComponentName getComponentName() {
    ActivityInfo info = attachment().host().info();
    return new ComponentName(info.packageName, info.name);
  }

  public String getLocalClassName() {
    String name = getComponentName().getShortClassName();
    return name.startsWith(".") ? name.substring(1) : name;
  }

  public SharedPreferences getPreferences(int mode) {
    return getSharedPreferences(getLocalClassName(), mode);
  }

  public final void runOnUiThread(Runnable action) {
    if (getMainLooper().isCurrentThread()) {
      action.run();
    } else {
      new Handler(getMainLooper()).post(action);
    }
  }

  @Override
  public void startActivity(Intent intent) {
    startActivity(intent, null);
  }

  @Override
  public void startActivity(Intent intent, @Nullable Bundle options) {
    if (options == null) {
      startActivityForResult(intent, IActivityTaskManager.NO_REQUEST);
    } else {
      startActivityForResult(intent, IActivityTaskManager.NO_REQUEST, options);
    }
  }

  public void startActivityForResult(Intent intent, int requestCode) {
    startActivityForResult(intent, requestCode, null);
  }

  /** The options concern windows and animations, so they have no effect. */
  public void startActivityForResult(Intent intent, int requestCode, @Nullable Bundle options) {
    ActivityClient.start(this, intent, id(), requestCode, UserHandle.myUserId());
  }

  @Override
  public void startActivities(Intent[] intents) {
    startActivities(intents, null);
  }

  @Override
  public void startActivities(Intent[] intents, @Nullable Bundle options) {
    ActivityClient.startAll(this, intents, id(), UserHandle.myUserId());
  }

  public final void setResult(int resultCode) {
    setResult(resultCode, null);
  }

  public final void setResult(int resultCode, @Nullable Intent data) {
    result = new Result(resultCode, data);
  }

  /**
   * Throws SecurityException, and stays, if the result carries a URI that this app may not grant.
   */
  public void finish() {
    finish(FinishScope.ACTIVITY);
  }

  public void finishAfterTransition() {
    finish();
  }

  public void finishAndRemoveTask() {
    finish(FinishScope.TASK);
  }

  public void finishAffinity() {
    if (result.code() != RESULT_CANCELED || result.data() != null) {
      throw new IllegalStateException("Can not be called to deliver a result");
    }
    finish(FinishScope.AFFINITY);
  }

  private void finish(FinishScope scope) {
    Result last = result;
    if (last.data() != null) {
      OutgoingIntents.prepareResult(this, last.data());
    }
    Aidl.run(() -> ActivityClient.service().finishActivity(id(), last.code(), last.data(), scope));
    finishing = true;
  }

  public void finishActivity(int requestCode) {
    Aidl.run(() -> ActivityClient.service().finishStartedFor(id(), requestCode));
  }

  public boolean isFinishing() {
    return finishing;
  }

  public boolean isDestroyed() {
    return destroyed;
  }

  public void recreate() {
    if (!getMainLooper().isCurrentThread()) {
      throw new IllegalStateException("Must be called from main thread");
    }
    attachment().host().recreate();
  }

  public boolean isChangingConfigurations() {
    return attachment().host().isRecreating();
  }

  public @Nullable ComponentName getCallingActivity() {
    return facts().awaitedBy();
  }

  /** Null unless the activity was started for a result. */
  public @Nullable String getCallingPackage() {
    ComponentName caller = getCallingActivity();
    return caller == null ? null : caller.getPackageName();
  }

  /** The starter may put anything into the two extras, so this proves nothing about it. */
  public @Nullable Uri getReferrer() {
    Intent current = getIntent();
    Uri given =
        current == null
            ? null
            : current.getParcelableExtra("android.intent.extra.REFERRER", Uri.class);
    if (given != null) {
      return given;
    }
    String named =
        current == null ? null : current.getStringExtra("android.intent.extra.REFERRER_NAME");
    if (named != null) {
      return Uri.parse(named);
    }
    String starter = facts().launchedFromPackage();
    return starter == null
        ? null
        : new Uri.Builder().scheme("android-app").authority(starter).build();
  }

  public int getTaskId() {
    return facts().taskId();
  }

  public boolean isTaskRoot() {
    return facts().taskRoot();
  }

  public boolean moveTaskToBack(boolean nonRoot) {
    return Aidl.call(() -> ActivityClient.service().moveTaskToBack(id(), nonRoot));
  }

  /** The dialog gets the answer that the device is set to give. */
  public final void requestPermissions(String[] permissions, int requestCode) {
    if (requestCode < 0) {
      throw new IllegalArgumentException("requestCode should be >= 0");
    }
    if (requestingPermissions) {
      Log.w("Activity", "Can request only one set of permissions at a time");
      onRequestPermissionsResult(requestCode, new String[0], new int[0]);
      return;
    }
    if (permissions == null || permissions.length == 0) {
      throw new IllegalArgumentException("permission cannot be null or empty");
    }
    String[] asked = permissions.clone();
    requestingPermissions = true;
    attachment()
        .host()
        .interrupt(
            () -> {
              int[] answers = PermissionClient.requestPermissions(getPackageName(), asked, null);
              requestingPermissions = false;
              onRequestPermissionsResult(
                  requestCode, answers.length == 0 ? new String[0] : asked, answers);
            });
  }

  public boolean shouldShowRequestPermissionRationale(String permission) {
    return PermissionClient.shouldShowRequestPermissionRationale(
        getPackageName(), permission, UserHandle.myUserId());
  }
}
