package dev.bindersim.sdk.internal.files;

import android.os.UserHandle;
import dev.bindersim.sdk.internal.process.ThisProcess;
import java.io.File;
import java.util.List;

/** Where the device's folders are on the host. */
public final class DevicePaths {
  /** Device paths that apps spell out, which android.* file calls take to mean the device's own. */
  private static final List<String> DEVICE_FOLDERS =
      List.of(
          "/data/user/", "/data/user_de/", "/data/system/", "/data/local/", "/storage/emulated/");

  private DevicePaths() {}

  /** Returns a file under the device's root. */
  public static File resolve(String relative) {
    return new File(ThisProcess.deviceRoot().toFile(), relative);
  }

  public static File externalStorage(int userId) {
    return resolve("storage/emulated/" + userId);
  }

  /**
   * Maps a well-known device path, such as /data/data/PKG, into the device; others stay as they
   * are.
   */
  public static File toHost(String path) {
    String folder = path + "/";
    if (folder.startsWith("/data/data/")) {
      return resolve("data/user/0" + path.substring("/data/data".length()));
    }
    if (folder.startsWith("/sdcard/")) {
      return new File(externalStorage(UserHandle.myUserId()), path.substring("/sdcard".length()));
    }
    for (String known : DEVICE_FOLDERS) {
      if (folder.startsWith(known) && !folder.startsWith(ThisProcess.deviceRoot() + "/")) {
        return resolve(path);
      }
    }
    return new File(path);
  }

  /** The file's path as the device's shell spells it; one outside the device stays as it is. */
  public static String onDevice(File file) {
    String root = ThisProcess.deviceRoot().toString();
    String path = file.getPath();
    return path.startsWith(root + "/") ? path.substring(root.length()) : path;
  }
}
