package dev.bindersim.server.internal.activity;

import android.os.ServiceManager;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.IActivityTaskManager;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.PackageStop;
import dev.bindersim.server.internal.am.ProcessListener;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.component.DeviceAccess;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Activities and tasks: Android's ActivityTaskManagerService, less the windows. */
public final class ActivityService implements SystemService {
  private final SystemServices services;
  private final ActivityHistory history;

  public ActivityService(SystemServices services) {
    this.services = services;
    this.history = new ActivityHistory(services);
  }

  @Override
  public void start() {
    DeviceAccess access = new DeviceAccess(services);
    ActivityStarter starter = new ActivityStarter(services, history, access);
    ServiceManager.addService(
        IActivityTaskManager.SERVICE_NAME,
        Aidl.stub(
            IActivityTaskManager.class, new ActivityCalls(services, history, starter, access)));
    new ActivityCommands(services, history, starter, access).register();
    services.activityManager().addListener(new Processes());
  }

  /** Whether the uid had an activity launched, or finished one in front, in the last 10 s. */
  public boolean wasRecentlyActive(int uid) {
    synchronized (services.activityManager().lock()) {
      return history.wasRecentlyActive(uid);
    }
  }

  private final class Processes implements ProcessListener {
    @Override
    public void attached(ProcessRecord process) {
      history.advance();
    }

    @Override
    public void died(ProcessRecord process, boolean mayRestart) {
      history.processDied(process, mayRestart);
      advanceLater();
    }

    @Override
    public void packageStopped(PackageStop stop) {
      for (ActivityRecord activity :
          unlessPersistent(
              candidate -> stop.covers(candidate.info.packageName, candidate.userId()))) {
        if (activity.process == null) {
          history.remove(activity, "was removed when its app was stopped");
        } else {
          history.finish(activity);
        }
      }
      advanceLater();
    }

    @Override
    public void componentsDisabled(String packageName, int userId, Set<String> classNames) {
      unlessPersistent(
              activity ->
                  activity.info.packageName.equals(packageName)
                      && activity.userId() == userId
                      && classNames.contains(activity.info.name))
          .forEach(history::finish);
      advanceLater();
    }

    /** The activities of a persistent process stay (D27). */
    private List<ActivityRecord> unlessPersistent(Predicate<ActivityRecord> which) {
      return history.matching(
          which.and(activity -> activity.process == null || !activity.process.isPersistent()));
    }

    private void advanceLater() {
      services.activityManager().afterDeaths(history::advance);
    }
  }
}
