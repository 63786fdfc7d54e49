package android.app;

import android.os.Parcel;
import android.os.Parcelable;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.am.ExitRecord;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One death of an app's process (D34). */
public final class ApplicationExitInfo implements Parcelable {
  public static final int REASON_UNKNOWN = 0;
  public static final int REASON_EXIT_SELF = 1;
  public static final int REASON_SIGNALED = 2;
  public static final int REASON_LOW_MEMORY = 3;
  public static final int REASON_CRASH = 4;
  public static final int REASON_CRASH_NATIVE = 5;
  public static final int REASON_ANR = 6;
  public static final int REASON_INITIALIZATION_FAILURE = 7;
  public static final int REASON_PERMISSION_CHANGE = 8;
  public static final int REASON_EXCESSIVE_RESOURCE_USAGE = 9;
  public static final int REASON_USER_REQUESTED = 10;
  public static final int REASON_USER_STOPPED = 11;
  public static final int REASON_DEPENDENCY_DIED = 12;
  public static final int REASON_OTHER = 13;
  public static final int REASON_FREEZER = 14;

  public static final Parcelable.Creator<ApplicationExitInfo> CREATOR =
      new Parcelable.Creator<>() {
        @Override
        public ApplicationExitInfo createFromParcel(Parcel in) {
          return new ApplicationExitInfo(
              new ExitRecord(
                  in.readLong(),
                  in.readInt(),
                  in.readInt(),
                  in.readInt(),
                  Objects.requireNonNull(in.readString()),
                  in.readInt(),
                  in.readInt(),
                  in.readInt(),
                  in.readInt(),
                  in.readString(),
                  in.createByteArray()));
        }

        @Override
        public ApplicationExitInfo[] newArray(int size) {
          return new ApplicationExitInfo[size];
        }
      };

  private final ExitRecord exit;

  ApplicationExitInfo(ExitRecord exit) {
    this.exit = exit;
  }

  public int getPid() {
    return exit.pid();
  }

  /** Differs from the package's uid for an isolated process. */
  public int getRealUid() {
    return exit.realUid();
  }

  public int getPackageUid() {
    return exit.packageUid();
  }

  public int getDefiningUid() {
    return exit.packageUid();
  }

  public UserHandle getUserHandle() {
    return UserHandle.getUserHandleForUid(exit.realUid());
  }

  public String getProcessName() {
    return exit.processName();
  }

  public int getReason() {
    return exit.reason();
  }

  public int getSubReason() {
    return exit.subreason();
  }

  /** The exit status, or the signal. */
  public int getStatus() {
    return exit.status();
  }

  public int getImportance() {
    return exit.importance();
  }

  /** 0, as on Android for a process that died before it was sampled: none ever is. */
  public long getPss() {
    return 0;
  }

  /** 0, like {@link #getPss}. */
  public long getRss() {
    return 0;
  }

  public long getTimestamp() {
    return exit.timestampMillis();
  }

  public @Nullable String getDescription() {
    return exit.description();
  }

  public byte @Nullable [] getProcessStateSummary() {
    return exit.stateSummary();
  }

  /** Null, as on Android when no trace was kept: none ever is. */
  public @Nullable InputStream getTraceInputStream() throws IOException {
    return null;
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeLong(exit.timestampMillis());
    out.writeInt(exit.pid());
    out.writeInt(exit.realUid());
    out.writeInt(exit.packageUid());
    out.writeString(exit.processName());
    out.writeInt(exit.reason());
    out.writeInt(exit.subreason());
    out.writeInt(exit.status());
    out.writeInt(exit.importance());
    out.writeString(exit.description());
    out.writeByteArray(exit.stateSummary());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ApplicationExitInfo that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  private List<String> identity() {
    return exit.describe(Long.toString(exit.timestampMillis()));
  }

  @Override
  public String toString() {
    String time =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT)
            .withLocale(Locale.US)
            .format(Instant.ofEpochMilli(exit.timestampMillis()).atZone(ZoneId.systemDefault()));
    // Android leaves the parenthesis open.
    return "ApplicationExitInfo(" + String.join(" ", exit.describe(time));
  }
}
