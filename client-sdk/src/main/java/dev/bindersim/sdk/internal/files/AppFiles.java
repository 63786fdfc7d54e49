package dev.bindersim.sdk.internal.files;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.content.SharedPreferences;
import android.database.DatabaseErrorHandler;
import android.database.sqlite.SQLiteDatabase;
import android.system.ErrnoException;
import android.util.Log;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.LinkOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The folders, files, databases and preferences of one package for one user. The methods are those
 * of {@code Context}. In another uid's data they fail as they do on Android. Thread-safe.
 */
public final class AppFiles {
  private static final String TAG = "ContextImpl";
  private static final int MODE_WORLD_READABLE = 1;
  private static final int MODE_WORLD_WRITEABLE = 2;
  private static final int MODE_MULTI_PROCESS = 4;
  private static final int MODE_WRITE_AHEAD_LOGGING = 8;
  private static final int MODE_NO_LOCALIZED_COLLATORS = 0x10;
  private static final int MODE_APPEND = 0x8000;
  private static final int FIRST_API_WITHOUT_WORLD_MODES = 24;

  /** Every context in the process shares one object for each file. */
  private static final Map<File, PreferencesFile> PREFERENCES = new ConcurrentHashMap<>();

  private final String packageName;
  private final Supplier<File> dataFolder;
  private final Supplier<File> externalStorage;

  public AppFiles(String packageName, int userId, boolean deviceProtected) {
    this(
        packageName,
        () ->
            DevicePaths.resolve(
                (deviceProtected ? "data/user_de/" : "data/user/") + userId + "/" + packageName),
        () -> DevicePaths.externalStorage(userId));
  }

  AppFiles(String packageName, Supplier<File> dataFolder, Supplier<File> externalStorage) {
    this.packageName = packageName;
    this.dataFolder = dataFolder;
    this.externalStorage = externalStorage;
  }

  public File getDataDir() {
    return ensure(dataFolder.get());
  }

  public File getFilesDir() {
    return folder("files");
  }

  public File getCacheDir() {
    return folder("cache");
  }

  public File getCodeCacheDir() {
    return folder("code_cache");
  }

  public File getNoBackupFilesDir() {
    return folder("no_backup");
  }

  public File getDir(String name, int mode) {
    checkMode(mode);
    return folder("app_" + name);
  }

  public File getExternalFilesDir(@Nullable String type) {
    return external("data", type == null ? "files" : "files/" + type);
  }

  public File[] getExternalFilesDirs(@Nullable String type) {
    return new File[] {getExternalFilesDir(type)};
  }

  public File getExternalCacheDir() {
    return external("data", "cache");
  }

  public File[] getExternalCacheDirs() {
    return new File[] {getExternalCacheDir()};
  }

  public File[] getExternalMediaDirs() {
    return new File[] {external("media", "")};
  }

  public File getObbDir() {
    return external("obb", "");
  }

  public File[] getObbDirs() {
    return new File[] {getObbDir()};
  }

  public File getFileStreamPath(String name) {
    return child(getFilesDir(), name);
  }

  public FileInputStream openFileInput(String name) throws FileNotFoundException {
    File file = getFileStreamPath(name);
    PrivateData.enforce(file);
    try {
      return new FileInputStream(file);
    } catch (FileNotFoundException e) {
      throw inAndroidsWords(file, e);
    }
  }

  public FileOutputStream openFileOutput(String name, int mode) throws FileNotFoundException {
    checkMode(mode);
    File file = getFileStreamPath(name);
    PrivateData.enforce(file);
    try {
      return new FileOutputStream(file, (mode & MODE_APPEND) != 0);
    } catch (FileNotFoundException e) {
      throw inAndroidsWords(file, e);
    }
  }

  /** The JDK's message is the path and then the error's text in parentheses. */
  private static FileNotFoundException inAndroidsWords(File file, FileNotFoundException failure) {
    ErrnoException cause =
        Errno.of(new IOException(String.valueOf(failure.getMessage()).replaceFirst("\\)$", "")))
            .in("open");
    FileNotFoundException reworded = new FileNotFoundException(file + ": " + cause.getMessage());
    reworded.initCause(cause);
    return reworded;
  }

  public boolean deleteFile(String name) {
    return delete(getFileStreamPath(name));
  }

  public String[] fileList() {
    return list(getFilesDir());
  }

  /** An absolute name is taken as it is. */
  public File getDatabasePath(String name) {
    if (name.charAt(0) != '/') {
      return child(folder("databases"), name);
    }
    File file = DevicePaths.toHost(name);
    File parent = file.getParentFile();
    if (parent != null && !parent.exists() && PrivateData.permits(parent)) {
      parent.mkdir();
    }
    return file;
  }

  public SQLiteDatabase openOrCreateDatabase(
      String name, int mode, SQLiteDatabase.@Nullable CursorFactory factory) {
    return openOrCreateDatabase(name, mode, factory, null);
  }

  public SQLiteDatabase openOrCreateDatabase(
      String name,
      int mode,
      SQLiteDatabase.@Nullable CursorFactory factory,
      @Nullable DatabaseErrorHandler errorHandler) {
    checkMode(mode);
    int flags =
        SQLiteDatabase.CREATE_IF_NECESSARY
            | ((mode & MODE_WRITE_AHEAD_LOGGING) != 0
                ? SQLiteDatabase.ENABLE_WRITE_AHEAD_LOGGING
                : 0)
            | ((mode & MODE_NO_LOCALIZED_COLLATORS) != 0
                ? SQLiteDatabase.NO_LOCALIZED_COLLATORS
                : 0);
    return SQLiteDatabase.openDatabase(
        getDatabasePath(name).getPath(), factory, flags, errorHandler);
  }

  public boolean deleteDatabase(@Nullable String name) {
    boolean valid =
        name != null && !name.isEmpty() && (name.startsWith("/") || !name.contains("/"));
    return valid && SQLiteDatabase.deleteDatabase(getDatabasePath(requireNonNull(name)));
  }

  public String[] databaseList() {
    return list(folder("databases"));
  }

  public boolean moveDatabaseFrom(Context source, String name) {
    return moveWithCompanions(source.getDatabasePath(name), getDatabasePath(name));
  }

  public File getSharedPreferencesPath(@Nullable String name) {
    return child(folder("shared_prefs"), name + ".xml");
  }

  public SharedPreferences getSharedPreferences(@Nullable String name, int mode) {
    File file = getSharedPreferencesPath(name);
    PreferencesFile open = PREFERENCES.get(file);
    if (open == null) {
      checkMode(mode);
      return PREFERENCES.computeIfAbsent(file, PreferencesFile::new);
    }
    if ((mode & MODE_MULTI_PROCESS) != 0) {
      open.reload();
    }
    return open;
  }

  public boolean deleteSharedPreferences(String name) {
    File file = getSharedPreferencesPath(name);
    PREFERENCES.remove(file);
    return delete(file) || !file.exists();
  }

  public boolean moveSharedPreferencesFrom(Context source, String name) {
    File from = child(new File(source.getDataDir(), "shared_prefs"), name + ".xml");
    File to = getSharedPreferencesPath(name);
    if (from.exists()) {
      PREFERENCES.remove(from);
      PREFERENCES.remove(to);
    }
    return moveWithCompanions(from, to);
  }

  /** Moves every file whose name begins with the source's, such as its journal. */
  private static boolean moveWithCompanions(File source, File target) {
    File from = requireNonNull(source.getParentFile());
    boolean all = true;
    for (String name : list(from)) {
      if (name.startsWith(source.getName())) {
        File destination = new File(target.getParentFile(), name);
        Log.d(TAG, "Migrating " + new File(from, name) + " to " + destination);
        all &= PrivateData.permits(destination) && new File(from, name).renameTo(destination);
      }
    }
    return all;
  }

  private File folder(String name) {
    return ensure(child(dataFolder.get(), name));
  }

  private File external(String kind, String below) {
    return ensure(
        new File(externalStorage.get(), "Android/" + kind + "/" + packageName + "/" + below));
  }

  private static File ensure(File folder) {
    if (!folder.isDirectory() && PrivateData.permits(folder)) {
      folder.mkdirs();
    }
    return folder;
  }

  private static boolean delete(File file) {
    return PrivateData.permits(file, LinkOption.NOFOLLOW_LINKS) && file.delete();
  }

  private static String[] list(File folder) {
    String[] names = PrivateData.permits(folder) ? folder.list() : null;
    return names == null ? new String[0] : names;
  }

  private static File child(File folder, String name) {
    if (name.contains("/")) {
      throw new IllegalArgumentException("File " + name + " contains a path separator");
    }
    return new File(folder, name);
  }

  private static void checkMode(int mode) {
    if ((mode & (MODE_WORLD_READABLE | MODE_WORLD_WRITEABLE)) != 0
        && TargetSdk.atLeast(FIRST_API_WITHOUT_WORLD_MODES)) {
      throw new SecurityException(
          ((mode & MODE_WORLD_READABLE) != 0 ? "MODE_WORLD_READABLE" : "MODE_WORLD_WRITEABLE")
              + " no longer supported");
    }
  }
}
