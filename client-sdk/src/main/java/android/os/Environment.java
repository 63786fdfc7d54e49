package android.os;

import dev.bindersim.sdk.internal.files.DevicePaths;
import java.io.File;
import java.util.List;

/** The device's well-known folders. They lie under the device's root folder on the host. */
public class Environment {
  public static String DIRECTORY_ALARMS = "Alarms";
  public static String DIRECTORY_AUDIOBOOKS = "Audiobooks";
  public static String DIRECTORY_DCIM = "DCIM";
  public static String DIRECTORY_DOCUMENTS = "Documents";
  public static String DIRECTORY_DOWNLOADS = "Download";
  public static String DIRECTORY_MOVIES = "Movies";
  public static String DIRECTORY_MUSIC = "Music";
  public static String DIRECTORY_NOTIFICATIONS = "Notifications";
  public static String DIRECTORY_PICTURES = "Pictures";
  public static String DIRECTORY_PODCASTS = "Podcasts";
  public static String DIRECTORY_RECORDINGS = "Recordings";
  public static String DIRECTORY_RINGTONES = "Ringtones";
  public static String DIRECTORY_SCREENSHOTS = "Screenshots";

  public static final String MEDIA_BAD_REMOVAL = "bad_removal";
  public static final String MEDIA_CHECKING = "checking";
  public static final String MEDIA_EJECTING = "ejecting";
  public static final String MEDIA_MOUNTED = "mounted";
  public static final String MEDIA_MOUNTED_READ_ONLY = "mounted_ro";
  public static final String MEDIA_NOFS = "nofs";
  public static final String MEDIA_REMOVED = "removed";
  public static final String MEDIA_SHARED = "shared";
  public static final String MEDIA_UNKNOWN = "unknown";
  public static final String MEDIA_UNMOUNTABLE = "unmountable";
  public static final String MEDIA_UNMOUNTED = "unmounted";

  public Environment() {}

  public static File getRootDirectory() {
    return DevicePaths.resolve("system");
  }

  public static File getDataDirectory() {
    return DevicePaths.resolve("data");
  }

  public static File getDownloadCacheDirectory() {
    return DevicePaths.resolve("data/cache");
  }

  public static File getStorageDirectory() {
    return DevicePaths.resolve("storage");
  }

  /** There is one volume, emulated and always mounted. */
  public static File getExternalStorageDirectory() {
    File volume = DevicePaths.externalStorage(UserHandle.myUserId());
    volume.mkdirs();
    return volume;
  }

  /** The standard folders exist, as on a device. */
  public static File getExternalStoragePublicDirectory(String type) {
    File folder = new File(getExternalStorageDirectory(), type);
    if (List.of(
            DIRECTORY_ALARMS,
            DIRECTORY_AUDIOBOOKS,
            DIRECTORY_DCIM,
            DIRECTORY_DOCUMENTS,
            DIRECTORY_DOWNLOADS,
            DIRECTORY_MOVIES,
            DIRECTORY_MUSIC,
            DIRECTORY_NOTIFICATIONS,
            DIRECTORY_PICTURES,
            DIRECTORY_PODCASTS,
            DIRECTORY_RECORDINGS,
            DIRECTORY_RINGTONES)
        .contains(type)) {
      folder.mkdir();
    }
    return folder;
  }

  public static String getExternalStorageState() {
    return MEDIA_MOUNTED;
  }

  public static String getExternalStorageState(File path) {
    return isOnVolume(path) ? MEDIA_MOUNTED : MEDIA_UNKNOWN;
  }

  public static String getStorageState(File path) {
    return getExternalStorageState(path);
  }

  public static boolean isExternalStorageEmulated() {
    return true;
  }

  public static boolean isExternalStorageEmulated(File path) {
    requireOnVolume(path);
    return true;
  }

  public static boolean isExternalStorageRemovable() {
    return false;
  }

  public static boolean isExternalStorageRemovable(File path) {
    requireOnVolume(path);
    return false;
  }

  private static boolean isOnVolume(File path) {
    return DevicePaths.toHost(path.getPath())
        .toPath()
        .normalize()
        .startsWith(getExternalStorageDirectory().toPath());
  }

  private static void requireOnVolume(File path) {
    if (!isOnVolume(path)) {
      throw new IllegalArgumentException("Failed to find storage device at " + path);
    }
  }
}
