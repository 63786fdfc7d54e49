package android.os;

import dev.bindersim.sdk.internal.value.Creators;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** A user of the device, and the arithmetic between uids, user ids and app ids. */
public final class UserHandle implements Parcelable {
  public static final int PER_USER_RANGE = 100000;
  public static final int USER_ALL = -1;
  public static final int USER_CURRENT = -2;
  public static final int USER_CURRENT_OR_SELF = -3;
  public static final int USER_NULL = -10000;
  public static final int USER_OWNER = 0;
  public static final int USER_SYSTEM = 0;
  public static final int USER_SERIAL_SYSTEM = 0;
  public static final int MIN_SECONDARY_USER_ID = 10;
  public static final int AID_ROOT = 0;
  public static final int AID_APP_START = 10000;
  public static final int AID_APP_END = 19999;
  public static final int AID_SHARED_GID_START = 50000;
  public static final int AID_CACHE_GID_START = 20000;

  public static final UserHandle ALL = new UserHandle(USER_ALL);
  public static final UserHandle CURRENT = new UserHandle(USER_CURRENT);
  public static final UserHandle CURRENT_OR_SELF = new UserHandle(USER_CURRENT_OR_SELF);
  public static final UserHandle SYSTEM = new UserHandle(USER_SYSTEM);

  public static final Parcelable.Creator<UserHandle> CREATOR =
      Creators.of(in -> of(in.readInt()), UserHandle[]::new);

  private static final int EVERYBODY_GID = 9997;
  private static final int FIRST_APP_ZYGOTE_ISOLATED = 90000;
  private static final int FIRST_ISOLATED = 99000;

  private final int id;

  public UserHandle(int userId) {
    id = userId;
  }

  public UserHandle(Parcel in) {
    this(in.readInt());
  }

  public static UserHandle of(int userId) {
    return switch (userId) {
      case USER_SYSTEM -> SYSTEM;
      case USER_ALL -> ALL;
      case USER_CURRENT -> CURRENT;
      case USER_CURRENT_OR_SELF -> CURRENT_OR_SELF;
      default -> new UserHandle(userId);
    };
  }

  public static UserHandle getUserHandleForUid(int uid) {
    return of(getUserId(uid));
  }

  public static int getUserId(int uid) {
    return uid / PER_USER_RANGE;
  }

  public static int getAppId(int uid) {
    return uid % PER_USER_RANGE;
  }

  public static int getUid(int userId, int appId) {
    return userId * PER_USER_RANGE + getAppId(appId);
  }

  public int getUid(int appId) {
    return getUid(id, appId);
  }

  public static int myUserId() {
    return getUserId(Process.myUid());
  }

  public static int getCallingUserId() {
    return getUserId(Binder.getCallingUid());
  }

  public static int getCallingAppId() {
    return getAppId(Binder.getCallingUid());
  }

  public static boolean isSameUser(int uid1, int uid2) {
    return getUserId(uid1) == getUserId(uid2);
  }

  public static boolean isSameApp(int uid1, int uid2) {
    return getAppId(uid1) == getAppId(uid2);
  }

  public static boolean isIsolated(int uid) {
    return getAppId(uid) >= FIRST_APP_ZYGOTE_ISOLATED;
  }

  public static boolean isApp(int uid) {
    return getAppId(uid) >= AID_APP_START && getAppId(uid) <= AID_APP_END;
  }

  public static boolean isCore(int uid) {
    return uid >= 0 && getAppId(uid) < AID_APP_START;
  }

  public static int getUserGid(int userId) {
    return getUid(userId, EVERYBODY_GID);
  }

  public static int getSharedAppGid(int uid) {
    int appId = getAppId(uid);
    if (isApp(appId)) {
      return AID_SHARED_GID_START + appId - AID_APP_START;
    }
    return isCore(appId) ? appId : -1;
  }

  public static int getCacheAppGid(int uid) {
    return isApp(uid) ? uid + AID_CACHE_GID_START - AID_APP_START : -1;
  }

  /**
   * The short form of logs and dumps: {@code 1000}, {@code u0a57}, {@code u10s1000}, {@code u0i3}.
   */
  public static String formatUid(int uid) {
    if (uid < AID_APP_START) {
      return Integer.toString(uid);
    }
    String user = "u" + getUserId(uid);
    int appId = getAppId(uid);
    if (appId > FIRST_ISOLATED) {
      return user + "i" + (appId - FIRST_ISOLATED);
    }
    if (isIsolated(appId)) {
      return user + "ai" + (appId - FIRST_APP_ZYGOTE_ISOLATED);
    }
    return user + (appId < AID_APP_START ? "s" + appId : "a" + (appId - AID_APP_START));
  }

  public static void formatUid(StringBuilder sb, int uid) {
    sb.append(formatUid(uid));
  }

  public static void formatUid(PrintWriter pw, int uid) {
    pw.print(formatUid(uid));
  }

  public static int parseUserArg(String arg) {
    try {
      return switch (arg) {
        case "all" -> USER_ALL;
        case "current", "cur" -> USER_CURRENT;
        default -> Integer.parseInt(arg);
      };
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("Bad user number: " + arg, e);
    }
  }

  public int getIdentifier() {
    return id;
  }

  public boolean isSystem() {
    return id == USER_SYSTEM;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UserHandle user && id == user.id;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return "UserHandle{" + id + "}";
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeInt(id);
  }

  public static void writeToParcel(@Nullable UserHandle h, Parcel out) {
    out.writeInt(h == null ? USER_NULL : h.id);
  }

  public static @Nullable UserHandle readFromParcel(Parcel in) {
    int userId = in.readInt();
    return userId == USER_NULL ? null : of(userId);
  }
}
