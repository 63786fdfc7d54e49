package dev.bindersim.server.internal.am;

import dev.bindersim.sdk.internal.am.ExitRecord;
import dev.bindersim.sdk.internal.process.DeviceClock;
import java.util.function.Predicate;

/** Records deaths and keeps the history on disk. Called with the activity manager's lock held. */
final class ExitTracker {
  private static final String FILE = "/data/system/procexitstore/procexitinfo.xml";
  private static final long SAVE_DELAY_MILLIS = 30 * 60_000L;

  private final ActivityManagerService am;
  private ExitHistory history = new ExitHistory();
  private boolean unsaved;
  private long savedAtMillis;

  ExitTracker(ActivityManagerService am) {
    this.am = am;
  }

  void load() {
    ExitHistory stored =
        am.services.packages().store().read(FILE, ExitHistory.ROOT, ExitHistory::fromXml);
    if (stored != null) {
      history = stored;
    }
  }

  ExitHistory history() {
    return history;
  }

  /** 0 until the history has been written in this boot. */
  long savedAtMillis() {
    return savedAtMillis;
  }

  /** Call before the process's own {@code exitCause} is set. */
  void record(ProcessRecord process, ExitCause cause) {
    int packageUid = process.application().uid;
    ExitRecord exit =
        new ExitRecord(
            DeviceClock.currentTimeMillis(),
            process.pid(),
            process.uid(),
            packageUid,
            process.name(),
            cause.reason(),
            cause.subreason(),
            cause.status(),
            process.state().importance(),
            cause.description(),
            process.stateSummary);
    for (String packageName : process.packages) {
      history.add(new ExitHistory.Owner(packageName, packageUid), exit, process.exitCause != null);
    }
    if (!unsaved) {
      unsaved = true;
      am.timers.after(SAVE_DELAY_MILLIS, this, this::save);
    }
  }

  /** Saves at once, so that a later owner of the uid cannot inherit the records. */
  void erase(Predicate<ExitHistory.Owner> which) {
    if (history.erase(which)) {
      unsaved = true;
      save();
    }
  }

  void save() {
    if (unsaved) {
      am.timers.cancel(this);
      am.services.packages().store().write(FILE, history.toXml());
      unsaved = false;
      savedAtMillis = DeviceClock.currentTimeMillis();
    }
  }
}
