package android.os;

import dev.bindersim.sdk.internal.process.Launcher;
import dev.bindersim.sdk.internal.process.ThisProcess;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** This process as the device sees it. Pids are the host's; uids are the device's. */
@SuppressWarnings("JavaLangClash") // Android's name.
public class Process {
  public static final int INVALID_UID = -1;
  public static final int ROOT_UID = 0;
  public static final int SYSTEM_UID = 1000;
  public static final int PHONE_UID = 1001;
  public static final int BLUETOOTH_UID = 1002;
  public static final int LOG_UID = 1007;
  public static final int WIFI_UID = 1010;
  public static final int MEDIA_UID = 1013;
  public static final int NFC_UID = 1027;
  public static final int AUDIOSERVER_UID = 1041;
  public static final int CAMERASERVER_UID = 1047;
  public static final int SE_UID = 1068;
  public static final int NETWORK_STACK_UID = 1073;
  public static final int UWB_UID = 1083;
  public static final int SHELL_UID = 2000;
  public static final int INET_GID = 3003;
  public static final int SHARED_USER_GID = 9997;
  public static final int NOBODY_UID = 9999;
  public static final int FIRST_APPLICATION_UID = 10000;
  public static final int LAST_APPLICATION_UID = 19999;
  public static final int FIRST_SDK_SANDBOX_UID = 20000;
  public static final int LAST_SDK_SANDBOX_UID = 29999;
  public static final int FIRST_APPLICATION_CACHE_GID = 20000;
  public static final int FIRST_SHARED_APPLICATION_GID = 50000;
  public static final int LAST_SHARED_APPLICATION_GID = 59999;
  public static final int FIRST_APP_ZYGOTE_ISOLATED_UID = 90000;
  public static final int LAST_APP_ZYGOTE_ISOLATED_UID = 98999;
  public static final int FIRST_ISOLATED_UID = 99000;
  public static final int LAST_ISOLATED_UID = 99999;
  public static final int THREAD_PRIORITY_DEFAULT = 0;
  public static final int THREAD_PRIORITY_LOWEST = 19;
  public static final int THREAD_PRIORITY_BACKGROUND = 10;
  public static final int THREAD_PRIORITY_FOREGROUND = -2;
  public static final int THREAD_PRIORITY_DISPLAY = -4;
  public static final int THREAD_PRIORITY_URGENT_DISPLAY = -8;
  public static final int THREAD_PRIORITY_VIDEO = -10;
  public static final int THREAD_PRIORITY_AUDIO = -16;
  public static final int THREAD_PRIORITY_URGENT_AUDIO = -19;
  public static final int THREAD_PRIORITY_MORE_FAVORABLE = -1;
  public static final int THREAD_PRIORITY_LESS_FAVORABLE = 1;
  public static final int SIGNAL_QUIT = 3;
  public static final int SIGNAL_KILL = 9;
  public static final int SIGNAL_USR1 = 10;

  private static final int UIDS_PER_USER = 100_000;

  /** Remembered by thread id, but not passed on to the host's scheduler. */
  private static final Map<Integer, Integer> priorities = new ConcurrentHashMap<>();

  public Process() {}

  public static final int myPid() {
    return ThisProcess.pid();
  }

  public static final int myTid() {
    return Launcher.threadId();
  }

  public static final int myUid() {
    return ThisProcess.uid();
  }

  public static UserHandle myUserHandle() {
    return UserHandle.getUserHandleForUid(myUid());
  }

  public static String myProcessName() {
    return ThisProcess.name();
  }

  public static final boolean is64Bit() {
    return true;
  }

  public static boolean isCoreUid(int uid) {
    return uid >= 0 && uid % UIDS_PER_USER < FIRST_APPLICATION_UID;
  }

  public static boolean isApplicationUid(int uid) {
    return inRange(uid, FIRST_APPLICATION_UID, LAST_APPLICATION_UID);
  }

  public static final boolean isIsolated() {
    return isIsolated(myUid());
  }

  public static final boolean isIsolated(int uid) {
    return inRange(uid, FIRST_APP_ZYGOTE_ISOLATED_UID, LAST_ISOLATED_UID);
  }

  public static final boolean isSdkSandbox() {
    return isSdkSandboxUid(myUid());
  }

  public static final boolean isSdkSandboxUid(int uid) {
    return inRange(uid, FIRST_SDK_SANDBOX_UID, LAST_SDK_SANDBOX_UID);
  }

  public static long getStartUptimeMillis() {
    return ThisProcess.startUptimeMillis();
  }

  public static long getStartElapsedRealtime() {
    return getStartUptimeMillis();
  }

  public static long getStartRequestedUptimeMillis() {
    return getStartUptimeMillis();
  }

  public static long getStartRequestedElapsedRealtime() {
    return getStartUptimeMillis();
  }

  public static final long getElapsedCpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
  }

  /** As with the kernel's rule, another process dies only if it has the same uid. */
  public static final void killProcess(int pid) {
    if (pid == myPid()) {
      Launcher.killSelf();
    }
    Launcher.kill(pid);
  }

  public static final void sendSignal(int pid, int signal) {
    if (signal != SIGNAL_KILL) {
      throw new UnsupportedOperationException(
          "bindersim does not model Process.sendSignal with signal " + signal);
    }
    killProcess(pid);
  }

  public static final void setThreadPriority(int priority) {
    setThreadPriority(myTid(), priority);
  }

  public static final void setThreadPriority(int tid, int priority) {
    priorities.put(tid == 0 ? myTid() : tid, priority);
  }

  public static final int getThreadPriority(int tid) {
    return priorities.getOrDefault(tid == 0 ? myTid() : tid, THREAD_PRIORITY_DEFAULT);
  }

  private static boolean inRange(int uid, int firstAppId, int lastAppId) {
    int appId = uid % UIDS_PER_USER;
    return appId >= firstAppId && appId <= lastAppId;
  }
}
