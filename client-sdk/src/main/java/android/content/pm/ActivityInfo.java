package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.value.Creators;
import org.jspecify.annotations.Nullable;

/** A manifest's {@code <activity>}, {@code <activity-alias>} or {@code <receiver>}. */
public class ActivityInfo extends ComponentInfo implements Parcelable {
  public static final int LAUNCH_MULTIPLE = 0;
  public static final int LAUNCH_SINGLE_TOP = 1;
  public static final int LAUNCH_SINGLE_TASK = 2;
  public static final int LAUNCH_SINGLE_INSTANCE = 3;
  public static final int LAUNCH_SINGLE_INSTANCE_PER_TASK = 4;
  public static final int DOCUMENT_LAUNCH_NONE = 0;
  public static final int DOCUMENT_LAUNCH_INTO_EXISTING = 1;
  public static final int DOCUMENT_LAUNCH_ALWAYS = 2;
  public static final int DOCUMENT_LAUNCH_NEVER = 3;
  public static final int PERSIST_ROOT_ONLY = 0;
  public static final int PERSIST_NEVER = 1;
  public static final int PERSIST_ACROSS_REBOOTS = 2;
  public static final int FLAG_MULTIPROCESS = 0x1;
  public static final int FLAG_FINISH_ON_TASK_LAUNCH = 0x2;
  public static final int FLAG_CLEAR_TASK_ON_LAUNCH = 0x4;
  public static final int FLAG_ALWAYS_RETAIN_TASK_STATE = 0x8;
  public static final int FLAG_STATE_NOT_NEEDED = 0x10;
  public static final int FLAG_EXCLUDE_FROM_RECENTS = 0x20;
  public static final int FLAG_ALLOW_TASK_REPARENTING = 0x40;
  public static final int FLAG_NO_HISTORY = 0x80;
  public static final int FLAG_FINISH_ON_CLOSE_SYSTEM_DIALOGS = 0x100;
  public static final int FLAG_HARDWARE_ACCELERATED = 0x200;
  public static final int FLAG_IMMERSIVE = 0x800;
  public static final int FLAG_RELINQUISH_TASK_IDENTITY = 0x1000;
  public static final int FLAG_AUTO_REMOVE_FROM_RECENTS = 0x2000;
  public static final int FLAG_RESUME_WHILE_PAUSING = 0x4000;
  public static final int FLAG_ENABLE_VR_MODE = 0x8000;
  public static final int FLAG_PREFER_MINIMAL_POST_PROCESSING = 0x2000000;
  public static final int FLAG_ALLOW_UNTRUSTED_ACTIVITY_EMBEDDING = 0x10000000;
  public static final int FLAG_SYSTEM_USER_ONLY = 0x20000000;
  public static final int FLAG_SINGLE_USER = 0x40000000;
  public static final int SCREEN_ORIENTATION_UNSPECIFIED = -1;
  public static final int SCREEN_ORIENTATION_LANDSCAPE = 0;
  public static final int SCREEN_ORIENTATION_PORTRAIT = 1;
  public static final int SCREEN_ORIENTATION_USER = 2;
  public static final int SCREEN_ORIENTATION_BEHIND = 3;
  public static final int SCREEN_ORIENTATION_SENSOR = 4;
  public static final int SCREEN_ORIENTATION_NOSENSOR = 5;
  public static final int SCREEN_ORIENTATION_SENSOR_LANDSCAPE = 6;
  public static final int SCREEN_ORIENTATION_SENSOR_PORTRAIT = 7;
  public static final int SCREEN_ORIENTATION_REVERSE_LANDSCAPE = 8;
  public static final int SCREEN_ORIENTATION_REVERSE_PORTRAIT = 9;
  public static final int SCREEN_ORIENTATION_FULL_SENSOR = 10;
  public static final int SCREEN_ORIENTATION_USER_LANDSCAPE = 11;
  public static final int SCREEN_ORIENTATION_USER_PORTRAIT = 12;
  public static final int SCREEN_ORIENTATION_FULL_USER = 13;
  public static final int SCREEN_ORIENTATION_LOCKED = 14;
  public static final int CONFIG_MCC = 0x1;
  public static final int CONFIG_MNC = 0x2;
  public static final int CONFIG_LOCALE = 0x4;
  public static final int CONFIG_TOUCHSCREEN = 0x8;
  public static final int CONFIG_KEYBOARD = 0x10;
  public static final int CONFIG_KEYBOARD_HIDDEN = 0x20;
  public static final int CONFIG_NAVIGATION = 0x40;
  public static final int CONFIG_ORIENTATION = 0x80;
  public static final int CONFIG_SCREEN_LAYOUT = 0x100;
  public static final int CONFIG_UI_MODE = 0x200;
  public static final int CONFIG_SCREEN_SIZE = 0x400;
  public static final int CONFIG_SMALLEST_SCREEN_SIZE = 0x800;
  public static final int CONFIG_DENSITY = 0x1000;
  public static final int CONFIG_LAYOUT_DIRECTION = 0x2000;
  public static final int CONFIG_COLOR_MODE = 0x4000;
  public static final int CONFIG_FONT_SCALE = 0x40000000;
  public static final int CONFIG_FONT_WEIGHT_ADJUSTMENT = 0x10000000;

  public static final Parcelable.Creator<ActivityInfo> CREATOR =
      Creators.of(ActivityInfo::new, ActivityInfo[]::new);

  public int theme;
  public int launchMode;
  public int documentLaunchMode;
  public int persistableMode;
  public int maxRecents;
  public @Nullable String permission;
  public @Nullable String taskAffinity;
  public @Nullable String targetActivity;
  public @Nullable String parentActivityName;
  public int colorMode;
  public int flags;
  public int screenOrientation = SCREEN_ORIENTATION_UNSPECIFIED;
  public int configChanges;
  public int softInputMode;
  public int uiOptions;

  public ActivityInfo() {}

  public ActivityInfo(ActivityInfo orig) {
    super(orig);
    theme = orig.theme;
    launchMode = orig.launchMode;
    documentLaunchMode = orig.documentLaunchMode;
    persistableMode = orig.persistableMode;
    maxRecents = orig.maxRecents;
    permission = orig.permission;
    taskAffinity = orig.taskAffinity;
    targetActivity = orig.targetActivity;
    parentActivityName = orig.parentActivityName;
    colorMode = orig.colorMode;
    flags = orig.flags;
    screenOrientation = orig.screenOrientation;
    configChanges = orig.configChanges;
    softInputMode = orig.softInputMode;
    uiOptions = orig.uiOptions;
  }

  private ActivityInfo(Parcel in) {
    super(in);
    theme = in.readInt();
    launchMode = in.readInt();
    documentLaunchMode = in.readInt();
    persistableMode = in.readInt();
    maxRecents = in.readInt();
    permission = in.readString();
    taskAffinity = in.readString();
    targetActivity = in.readString();
    parentActivityName = in.readString();
    colorMode = in.readInt();
    flags = in.readInt();
    screenOrientation = in.readInt();
    configChanges = in.readInt();
    softInputMode = in.readInt();
    uiOptions = in.readInt();
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    super.writeToParcel(dest, parcelableFlags);
    dest.writeInt(theme);
    dest.writeInt(launchMode);
    dest.writeInt(documentLaunchMode);
    dest.writeInt(persistableMode);
    dest.writeInt(maxRecents);
    dest.writeString(permission);
    dest.writeString(taskAffinity);
    dest.writeString(targetActivity);
    dest.writeString(parentActivityName);
    dest.writeInt(colorMode);
    dest.writeInt(flags);
    dest.writeInt(screenOrientation);
    dest.writeInt(configChanges);
    dest.writeInt(softInputMode);
    dest.writeInt(uiOptions);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  public final int getThemeResource() {
    return theme == 0 ? applicationInfo.theme : theme;
  }

  @Override
  public String toString() {
    return "ActivityInfo{" + Integer.toHexString(System.identityHashCode(this)) + " " + name + "}";
  }
}
