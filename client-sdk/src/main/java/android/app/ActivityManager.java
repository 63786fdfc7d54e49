package android.app;

import android.content.Context;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.am.RunningProcess;
import dev.bindersim.sdk.internal.binder.Aidl;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an app can learn of processes and their deaths. Tasks and memory are not modelled. */
public class ActivityManager {
  private final Context context;

  ActivityManager(Context context) {
    this.context = context;
  }

  private static IActivityManager service() {
    return Aidl.service(IActivityManager.class, IActivityManager.NAME);
  }

  private int userId() {
    return UserHandle.getUserId(context.getApplicationInfo().uid);
  }

  /** Newest first. A null package means the caller's uid; another uid's needs DUMP. */
  public List<ApplicationExitInfo> getHistoricalProcessExitReasons(
      @Nullable String packageName, int pid, int maxNum) {
    List<ApplicationExitInfo> exits = new ArrayList<>();
    Aidl.call(() -> service().getHistoricalProcessExitReasons(packageName, pid, maxNum, userId()))
        .forEach(exit -> exits.add(new ApplicationExitInfo(exit)));
    return exits;
  }

  public void setProcessStateSummary(byte @Nullable [] state) {
    Aidl.run(() -> service().setProcessStateSummary(state));
  }

  /** A low-memory kill is recorded as such, not as a signal. */
  public static boolean isLowMemoryKillReportSupported() {
    return true;
  }

  /** The caller's own uid's processes, unless it holds REAL_GET_TASKS. Null rather than empty. */
  public @Nullable List<RunningAppProcessInfo> getRunningAppProcesses() {
    List<RunningAppProcessInfo> processes = new ArrayList<>();
    for (RunningProcess running : Aidl.call(() -> service().getRunningAppProcesses())) {
      RunningAppProcessInfo info =
          new RunningAppProcessInfo(
              running.name(), running.pid(), running.packages().toArray(new String[0]));
      info.fill(running);
      processes.add(info);
    }
    return processes.isEmpty() ? null : processes;
  }

  public static void getMyMemoryState(RunningAppProcessInfo outState) {
    outState.fill(Aidl.call(() -> service().getMyProcess()));
  }

  public void killBackgroundProcesses(String packageName) {
    Aidl.run(() -> service().killBackgroundProcesses(packageName, userId()));
  }

  public void forceStopPackage(String packageName) {
    forceStopPackageAsUser(packageName, userId());
  }

  public void forceStopPackageAsUser(String packageName, int userId) {
    Aidl.run(() -> service().forceStopPackage(packageName, userId));
  }

  /** The limit of this process's heap, in megabytes. */
  public int getMemoryClass() {
    return (int) (Runtime.getRuntime().maxMemory() >> 20);
  }

  /** {@code android:largeHeap} changes nothing here. */
  public int getLargeMemoryClass() {
    return getMemoryClass();
  }

  /** The device has no monkey. */
  public static boolean isUserAMonkey() {
    return false;
  }

  /** The device stands for a stock phone. */
  public boolean isLowRamDevice() {
    return false;
  }

  /** A live process. */
  public static class RunningAppProcessInfo implements Parcelable {
    public static final int IMPORTANCE_FOREGROUND = 100;
    public static final int IMPORTANCE_FOREGROUND_SERVICE = 125;
    public static final int IMPORTANCE_VISIBLE = 200;
    public static final int IMPORTANCE_PERCEPTIBLE = 230;
    public static final int IMPORTANCE_SERVICE = 300;
    public static final int IMPORTANCE_TOP_SLEEPING = 325;
    public static final int IMPORTANCE_CANT_SAVE_STATE = 350;
    public static final int IMPORTANCE_CACHED = 400;
    public static final int IMPORTANCE_GONE = 1000;

    public static final Parcelable.Creator<RunningAppProcessInfo> CREATOR =
        new Parcelable.Creator<>() {
          @Override
          public RunningAppProcessInfo createFromParcel(Parcel in) {
            RunningAppProcessInfo info = new RunningAppProcessInfo();
            info.readFromParcel(in);
            return info;
          }

          @Override
          public RunningAppProcessInfo[] newArray(int size) {
            return new RunningAppProcessInfo[size];
          }
        };

    public @Nullable String processName;
    public int pid;
    public int uid;
    public String @Nullable [] pkgList;
    public int importance = IMPORTANCE_FOREGROUND;
    public int processState;

    public RunningAppProcessInfo() {}

    public RunningAppProcessInfo(String processName, int pid, String[] packages) {
      this.processName = processName;
      this.pid = pid;
      this.pkgList = packages;
    }

    private void fill(RunningProcess running) {
      pid = running.pid();
      uid = running.uid();
      importance = running.importance();
      processState = running.processState();
    }

    @Override
    public int describeContents() {
      return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
      out.writeString(processName);
      out.writeStringArray(pkgList);
      out.writeInt(pid);
      out.writeInt(uid);
      out.writeInt(importance);
      out.writeInt(processState);
    }

    public void readFromParcel(Parcel in) {
      processName = in.readString();
      pkgList = in.createStringArray();
      pid = in.readInt();
      uid = in.readInt();
      importance = in.readInt();
      processState = in.readInt();
    }
  }
}
