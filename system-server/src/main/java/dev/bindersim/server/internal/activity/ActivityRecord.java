package dev.bindersim.server.internal.activity;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.Bundle;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.component.IComponentHost;
import dev.bindersim.server.internal.am.Claim;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.component.Deadline;
import dev.bindersim.server.internal.uri.GrantOwner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One entry of the activity history. It outlives its process if its state was saved (C22). */
final class ActivityRecord {
  /** Where the instance is. A state in -ING awaits the app's acknowledgement. */
  enum State {
    NO_INSTANCE,
    RESUMING,
    RESUMED,
    PAUSING,
    PAUSED,
    STOPPING,
    STOPPED,
    DESTROYING,
    REMOVED
  }

  /** Who waits for this activity's result, and under which request code. */
  record ResultRequest(ActivityRecord to, int code) {}

  final int id;
  final ActivityInfo info;
  final Intent intent;
  final @Nullable String launchedFromPackage;
  final GrantOwner grants = new GrantOwner(this);
  final List<IComponentHost.ActivityResult> results = new ArrayList<>();
  final List<Intent> newIntents = new ArrayList<>();

  /** Told once it is in front, or gone. */
  final List<Runnable> arrivalListeners = new ArrayList<>();

  State state = State.NO_INSTANCE;
  @Nullable Task task;
  @Nullable ResultRequest resultRequest;
  boolean finishing;

  /** The process that has the instance, or that is starting in order to get it. */
  @Nullable ProcessRecord process;

  @Nullable Claim claim;
  @Nullable Deadline deadline;

  /**
   * False from when it has resumed until it has stopped; then a new instance could not take its
   * place.
   */
  boolean restorable = true;

  @Nullable Bundle savedState;
  int launchesWithoutResume;

  ActivityRecord(int id, ActivityInfo info, Intent intent, @Nullable String launchedFromPackage) {
    this.id = id;
    this.info = info;
    this.intent = intent;
    this.launchedFromPackage = launchedFromPackage;
  }

  /** As the manifest names it, which may be an alias. */
  ComponentName name() {
    return new ComponentName(info.packageName, info.name);
  }

  /** The class that runs. */
  ComponentName realName() {
    return info.targetActivity == null
        ? name()
        : new ComponentName(info.packageName, info.targetActivity);
  }

  int uid() {
    return info.applicationInfo.uid;
  }

  int userId() {
    return UserHandle.getUserId(uid());
  }

  Task task() {
    return Objects.requireNonNull(task);
  }

  boolean hasFlag(int intentFlag) {
    return (intent.getFlags() & intentFlag) != 0;
  }

  boolean isInFront() {
    return state == State.RESUMING || state == State.RESUMED;
  }

  /** In front, or on its way out and not yet told to stop. */
  boolean isAwake() {
    return isInFront() || state == State.PAUSING || state == State.PAUSED;
  }

  boolean hasMail() {
    return !results.isEmpty() || !newIntents.isEmpty();
  }

  IComponentHost.Mail takeMail() {
    IComponentHost.Mail mail =
        new IComponentHost.Mail(List.copyOf(results), List.copyOf(newIntents));
    results.clear();
    newIntents.clear();
    return mail;
  }

  @Override
  public String toString() {
    return "ActivityRecord{"
        + Integer.toHexString(System.identityHashCode(this))
        + " u"
        + userId()
        + " "
        + name().flattenToShortString()
        + (task == null ? "" : " t" + task.id)
        + "}";
  }
}
