package android.os;

import static java.util.Objects.requireNonNull;

import android.content.pm.ApplicationInfo;
import android.net.Uri;
import android.os.strictmode.FileUriExposedViolation;
import android.os.strictmode.Violation;
import android.util.Log;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Policies are kept and handed back, but only the exposure of {@code file:} URIs is detected (G23).
 * The other detectors are aids to development that change no answer; asking for them does nothing.
 */
public final class StrictMode {
  private static final int DISK_READS = 1;
  private static final int DISK_WRITES = 1 << 1;
  private static final int NETWORK = 1 << 2;
  private static final int FILE_URIS = 1 << 3;
  private static final int LOG = 1 << 4;
  private static final int DEATH = 1 << 5;
  private static final int DEATH_ON_NETWORK = 1 << 6;
  private static final int DEATH_ON_FILE_URI = 1 << 7;
  private static final int FIRST_API_WITHOUT_FILE_URIS = 24;

  private static final ThreadLocal<ThreadPolicy> THREAD_POLICY =
      ThreadLocal.withInitial(() -> ThreadPolicy.LAX);
  private static volatile VmPolicy vmPolicy = new VmPolicy(0, null, null);

  private StrictMode() {}

  /** Sets the policy with which an app's process starts. */
  public static void initVmDefaults(@Nullable ApplicationInfo app) {
    boolean modern = app == null || app.targetSdkVersion >= FIRST_API_WITHOUT_FILE_URIS;
    vmPolicy = new VmPolicy(modern ? FILE_URIS | DEATH_ON_FILE_URI : 0, null, null);
  }

  public static void enableDefaults() {
    setThreadPolicy(new ThreadPolicy.Builder().detectAll().penaltyLog().build());
    setVmPolicy(new VmPolicy.Builder().detectAll().penaltyLog().build());
  }

  public static void setThreadPolicy(ThreadPolicy policy) {
    THREAD_POLICY.set(requireNonNull(policy));
  }

  public static ThreadPolicy getThreadPolicy() {
    return THREAD_POLICY.get();
  }

  public static ThreadPolicy allowThreadDiskReads() {
    return permit(DISK_READS);
  }

  public static ThreadPolicy allowThreadDiskWrites() {
    return permit(DISK_READS | DISK_WRITES);
  }

  private static ThreadPolicy permit(int detectors) {
    ThreadPolicy before = getThreadPolicy();
    setThreadPolicy(new ThreadPolicy(before.mask & ~detectors));
    return before;
  }

  public static void noteSlowCall(String name) {}

  public static void setVmPolicy(VmPolicy policy) {
    vmPolicy = requireNonNull(policy);
  }

  public static VmPolicy getVmPolicy() {
    return vmPolicy;
  }

  public static void enableDeathOnFileUriExposure() {
    vmPolicy = vmPolicy.withMask(vmPolicy.mask | FILE_URIS | DEATH_ON_FILE_URI);
  }

  public static void disableDeathOnFileUriExposure() {
    vmPolicy = vmPolicy.withMask(vmPolicy.mask & ~(FILE_URIS | DEATH_ON_FILE_URI));
  }

  public static boolean vmFileUriExposureEnabled() {
    return vmPolicy.has(FILE_URIS);
  }

  /** Applies the policy's penalties for a {@code file:} URI that is leaving the app. */
  public static void onFileUriExposed(Uri uri, String location) {
    VmPolicy policy = vmPolicy;
    String message = uri + " exposed beyond app through " + location;
    if (policy.has(DEATH_ON_FILE_URI)) {
      throw new FileUriExposedException(message);
    }
    Violation violation = new FileUriExposedViolation(message);
    if (policy.has(LOG)) {
      Log.d("StrictMode", "StrictMode policy violation: " + Log.getStackTraceString(violation));
    }
    if (policy.has(DEATH)) {
      System.err.println("StrictMode VmPolicy violation with POLICY_DEATH; shutting down.");
      Process.killProcess(Process.myPid());
    }
    OnVmViolationListener listener = policy.listener;
    if (listener != null && policy.executor != null) {
      policy.executor.execute(() -> listener.onVmViolation(violation));
    }
  }

  /** Hears of violations of a thread's policy. */
  public interface OnThreadViolationListener {
    void onThreadViolation(Violation violation);
  }

  /** Hears of violations of the process's policy. */
  public interface OnVmViolationListener {
    void onVmViolation(Violation violation);
  }

  /** What one thread should not do. */
  public static final class ThreadPolicy {
    public static final ThreadPolicy LAX = new ThreadPolicy(0);

    private final int mask;

    private ThreadPolicy(int mask) {
      this.mask = mask;
    }

    @Override
    public String toString() {
      return "[StrictMode.ThreadPolicy; mask=" + mask + "]";
    }

    /** Starts from nothing, or from another policy. */
    public static final class Builder {
      private int mask;

      public Builder() {}

      public Builder(ThreadPolicy policy) {
        mask = policy.mask;
      }

      public Builder detectAll() {
        return detectDiskReads().detectDiskWrites().detectNetwork();
      }

      public Builder permitAll() {
        return permitDiskReads().permitDiskWrites().permitNetwork();
      }

      public Builder detectDiskReads() {
        mask |= DISK_READS;
        return this;
      }

      public Builder permitDiskReads() {
        mask &= ~DISK_READS;
        return this;
      }

      public Builder detectDiskWrites() {
        mask |= DISK_WRITES;
        return this;
      }

      public Builder permitDiskWrites() {
        mask &= ~DISK_WRITES;
        return this;
      }

      public Builder detectNetwork() {
        mask |= NETWORK;
        return this;
      }

      public Builder permitNetwork() {
        mask &= ~NETWORK;
        return this;
      }

      public Builder penaltyLog() {
        mask |= LOG;
        return this;
      }

      public Builder penaltyDeath() {
        mask |= DEATH;
        return this;
      }

      public Builder penaltyDeathOnNetwork() {
        mask |= DEATH_ON_NETWORK;
        return this;
      }

      public Builder detectCustomSlowCalls() {
        return this;
      }

      public Builder permitCustomSlowCalls() {
        return this;
      }

      public Builder detectResourceMismatches() {
        return this;
      }

      public Builder permitResourceMismatches() {
        return this;
      }

      public Builder detectUnbufferedIo() {
        return this;
      }

      public Builder permitUnbufferedIo() {
        return this;
      }

      public Builder penaltyDialog() {
        return this;
      }

      public Builder penaltyDropBox() {
        return this;
      }

      public Builder penaltyFlashScreen() {
        return this;
      }

      public Builder penaltyListener(Executor executor, OnThreadViolationListener listener) {
        return this;
      }

      public ThreadPolicy build() {
        return new ThreadPolicy(mask);
      }
    }
  }

  /** What the whole process should not do. */
  public static final class VmPolicy {
    public static final VmPolicy LAX = new VmPolicy(0, null, null);

    private final int mask;
    private final @Nullable Executor executor;
    private final @Nullable OnVmViolationListener listener;

    private VmPolicy(
        int mask, @Nullable Executor executor, @Nullable OnVmViolationListener listener) {
      this.mask = mask;
      this.executor = executor;
      this.listener = listener;
    }

    private VmPolicy withMask(int next) {
      return new VmPolicy(next, executor, listener);
    }

    private boolean has(int bit) {
      return (mask & bit) != 0;
    }

    @Override
    public String toString() {
      return "[StrictMode.VmPolicy; mask=" + mask + "]";
    }

    /** Starts from nothing, or from another policy. */
    public static final class Builder {
      private int mask;
      private @Nullable Executor executor;
      private @Nullable OnVmViolationListener listener;

      public Builder() {}

      public Builder(VmPolicy policy) {
        mask = policy.mask;
        executor = policy.executor;
        listener = policy.listener;
      }

      public Builder detectAll() {
        return detectFileUriExposure();
      }

      public Builder detectFileUriExposure() {
        mask |= FILE_URIS;
        return this;
      }

      public Builder penaltyLog() {
        mask |= LOG;
        return this;
      }

      public Builder penaltyDeath() {
        mask |= DEATH;
        return this;
      }

      public Builder penaltyDeathOnFileUriExposure() {
        mask |= DEATH_ON_FILE_URI;
        return this;
      }

      public Builder penaltyListener(Executor executor, OnVmViolationListener listener) {
        this.executor = requireNonNull(executor, "executor must not be null");
        this.listener = listener;
        return this;
      }

      public Builder detectActivityLeaks() {
        return this;
      }

      public Builder detectCleartextNetwork() {
        return this;
      }

      public Builder detectContentUriWithoutPermission() {
        return this;
      }

      public Builder detectCredentialProtectedWhileLocked() {
        return this;
      }

      public Builder detectImplicitDirectBoot() {
        return this;
      }

      public Builder detectIncorrectContextUse() {
        return this;
      }

      public Builder detectLeakedClosableObjects() {
        return this;
      }

      public Builder detectLeakedRegistrationObjects() {
        return this;
      }

      public Builder detectLeakedSqlLiteObjects() {
        return this;
      }

      public Builder detectNonSdkApiUsage() {
        return this;
      }

      public Builder permitNonSdkApiUsage() {
        return this;
      }

      public Builder detectUnsafeIntentLaunch() {
        return this;
      }

      public Builder permitUnsafeIntentLaunch() {
        return this;
      }

      public Builder detectUntaggedSockets() {
        return this;
      }

      public Builder penaltyDeathOnCleartextNetwork() {
        return this;
      }

      public Builder penaltyDropBox() {
        return this;
      }

      public Builder setClassInstanceLimit(Class<?> type, int limit) {
        return this;
      }

      /** A policy that names no general penalty logs. */
      public VmPolicy build() {
        boolean silent = listener == null && mask != 0 && (mask & DEATH) == 0;
        return new VmPolicy(silent ? mask | LOG : mask, executor, listener);
      }
    }
  }
}
