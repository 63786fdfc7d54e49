package dev.bindersim.host.internal.component;

import android.app.Activity;
import android.app.Application;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.Build;
import android.os.Bundle;
import dev.bindersim.sdk.internal.app.ContextImpl;
import dev.bindersim.sdk.internal.app.LoadedPackage;
import dev.bindersim.sdk.internal.app.RunningApp;
import dev.bindersim.sdk.internal.component.ActivityAccess;
import dev.bindersim.sdk.internal.component.ActivityAccess.Step;
import dev.bindersim.sdk.internal.component.IComponentHost;
import dev.bindersim.sdk.internal.component.IncomingIntents;
import dev.bindersim.sdk.internal.process.Launcher;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One activity in this process, taken from state to state on the main thread. */
final class HostedActivity implements ActivityAccess.Host {
  private enum State {
    CREATED,
    STARTED,
    RESUMED,
    STOPPED,
    DESTROYED
  }

  private final int id;
  private final ActivityInfo info;
  private final Intent intent;
  private final ComponentName name;
  private final LoadedPackage owner;

  private volatile @Nullable Activity instance;
  private volatile boolean recreating;
  private State state = State.DESTROYED;

  /** The state that this instance was created from, until it has been restored. */
  private @Nullable Bundle unrestored;

  HostedActivity(int id, ActivityInfo info, Intent intent) {
    this.id = id;
    this.info = info;
    this.intent = intent;
    this.name = AppCallbacks.nameOf(info);
    this.owner = RunningApp.get().load(info.applicationInfo);
    IncomingIntents.prepare(intent, owner.classLoader());
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public ActivityInfo info() {
    return info;
  }

  @Override
  public boolean isRecreating() {
    return recreating;
  }

  /** The instance, if this is an activity of that name, or an alias of one. Any thread. */
  @Nullable Activity instanceOf(ComponentName wanted) {
    boolean matches =
        wanted.getPackageName().equals(info.packageName)
            && (wanted.getClassName().equals(info.name)
                || wanted.getClassName().equals(info.targetActivity));
    return matches ? instance : null;
  }

  private Activity activity() {
    return Objects.requireNonNull(instance);
  }

  void create(@Nullable Bundle savedState) {
    Launcher.event("activity " + name.flattenToShortString());
    Application application = owner.application();
    String className = info.targetActivity == null ? info.name : info.targetActivity;
    Activity created =
        AppCallbacks.instantiate(
            "activity " + name, owner, className, Activity.class, Activity::new);
    ContextImpl base = owner.newContext();
    base.setOuterContext(created);
    IncomingIntents.prepareBundle(savedState, owner.classLoader());
    instance = created;
    unrestored = savedState;
    AppCallbacks.run(
        "start activity " + name,
        () -> ActivityAccess.get().attach(created, base, application, intent, this));
    perform("start activity " + name, Step.CREATE, savedState);
    state = State.CREATED;
  }

  /** An activity that has called finish goes no further forward. */
  void resume(IComponentHost.Mail mail) {
    if (activity().isFinishing()) {
      return;
    }
    pause();
    start();
    for (Intent newIntent : mail.newIntents()) {
      Launcher.event("activity " + name.flattenToShortString());
      IncomingIntents.prepare(newIntent, owner.classLoader());
    }
    mail.results().forEach(result -> IncomingIntents.prepare(result.data(), owner.classLoader()));
    AppCallbacks.run(
        "resume activity " + name.toShortString(),
        () -> ActivityAccess.get().deliver(activity(), mail));
    enterForeground();
  }

  private void start() {
    if (state == State.STOPPED) {
      perform("resume activity " + name.toShortString(), Step.RESTART, null);
      perform("resume activity " + name.toShortString(), Step.START, null);
    } else if (state == State.CREATED) {
      perform("start activity " + name, Step.START, null);
      if (unrestored != null) {
        perform("start activity " + name, Step.RESTORE_STATE, unrestored);
      }
      perform("start activity " + name, Step.POST_CREATE, unrestored);
      unrestored = null;
    }
    state = State.STARTED;
  }

  private void enterForeground() {
    if (!activity().isFinishing()) {
      perform("resume activity " + name.toShortString(), Step.RESUME, null);
      state = State.RESUMED;
    }
  }

  void markFinishing() {
    ActivityAccess.get().markFinishing(activity());
  }

  void pause() {
    if (state == State.RESUMED) {
      perform("pause activity " + name.toShortString(), Step.PAUSE, null);
      state = State.STARTED;
    }
  }

  /** Returns the saved state, which a finishing activity has no need of. */
  @Nullable Bundle stop() {
    pause();
    // Android 9 moved the saving from before onStop to after it.
    boolean saveFirst = info.applicationInfo.targetSdkVersion < Build.VERSION_CODES.P;
    Bundle saved = saveFirst ? save() : null;
    if (state == State.STARTED) {
      perform("stop activity " + name.toShortString(), Step.STOP, null);
      state = State.STOPPED;
    }
    return saveFirst ? saved : save();
  }

  private @Nullable Bundle save() {
    if (activity().isFinishing()) {
      return null;
    }
    Bundle saved = new Bundle();
    ActivityAccess.get().perform(activity(), Step.SAVE_STATE, saved);
    return saved;
  }

  /** Returns the state saved on the way, if the activity is not finishing. */
  @Nullable Bundle destroy() {
    Bundle saved = stop();
    perform("destroy activity " + name.toShortString(), Step.DESTROY, null);
    state = State.DESTROYED;
    AppCallbacks.removeLeaks(activity(), "Activity " + activity().getClass().getName());
    return saved;
  }

  @Override
  public void interrupt(Runnable delivery) {
    RunningApp.get()
        .mainHandler()
        .post(
            () -> {
              if (state == State.DESTROYED || activity().isFinishing()) {
                return;
              }
              boolean wasResumed = state == State.RESUMED;
              pause();
              delivery.run();
              if (wasResumed) {
                enterForeground();
              }
            });
  }

  @Override
  public void recreate() {
    RunningApp.get()
        .mainHandler()
        .post(
            () -> {
              if (state == State.DESTROYED || activity().isFinishing()) {
                return;
              }
              State before = state;
              recreating = true;
              Bundle saved = destroy();
              recreating = false;
              create(saved);
              resume(new IComponentHost.Mail(List.of(), List.of()));
              if (before == State.STOPPED) {
                stop();
              } else if (before != State.RESUMED) {
                pause();
              }
            });
  }

  private void perform(String attempt, Step step, @Nullable Bundle savedState) {
    AppCallbacks.run(attempt, () -> ActivityAccess.get().perform(activity(), step, savedState));
  }
}
