package dev.bindersim.sdk.internal.app;

import android.content.Context;
import android.content.SharedPreferences;
import android.database.DatabaseErrorHandler;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteDatabase.CursorFactory;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.files.AppFiles;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import org.jspecify.annotations.Nullable;

/** The part of {@link ContextImpl} that concerns files, databases and preferences. */
abstract class StorageContext extends Context {
  private final Lazy<AppFiles> files =
      new Lazy<>(
          () ->
              new AppFiles(
                  getPackageName(),
                  UserHandle.getUserId(getApplicationInfo().uid),
                  isDeviceProtectedStorage()));

  @Override
  public SharedPreferences getSharedPreferences(@Nullable String name, int mode) {
    // Android files a null name under "null".
    return files().getSharedPreferences(String.valueOf(name), mode);
  }

  @Override
  public boolean moveSharedPreferencesFrom(Context source, String name) {
    return files().moveSharedPreferencesFrom(source, name);
  }

  @Override
  public boolean deleteSharedPreferences(String name) {
    return files().deleteSharedPreferences(name);
  }

  @Override
  public FileInputStream openFileInput(String name) throws FileNotFoundException {
    return files().openFileInput(name);
  }

  @Override
  public FileOutputStream openFileOutput(String name, int mode) throws FileNotFoundException {
    return files().openFileOutput(name, mode);
  }

  @Override
  public boolean deleteFile(String name) {
    return files().deleteFile(name);
  }

  @Override
  public File getFileStreamPath(String name) {
    return files().getFileStreamPath(name);
  }

  @Override
  public File getDataDir() {
    return files().getDataDir();
  }

  @Override
  public File getFilesDir() {
    return files().getFilesDir();
  }

  @Override
  public File getNoBackupFilesDir() {
    return files().getNoBackupFilesDir();
  }

  @Override
  public File getCacheDir() {
    return files().getCacheDir();
  }

  @Override
  public File getCodeCacheDir() {
    return files().getCodeCacheDir();
  }

  @Override
  public File getDir(String name, int mode) {
    return files().getDir(name, mode);
  }

  @Override
  public String[] fileList() {
    return files().fileList();
  }

  @Override
  public @Nullable File getExternalFilesDir(@Nullable String type) {
    return files().getExternalFilesDir(type);
  }

  @Override
  public File[] getExternalFilesDirs(@Nullable String type) {
    return files().getExternalFilesDirs(type);
  }

  @Override
  public @Nullable File getExternalCacheDir() {
    return files().getExternalCacheDir();
  }

  @Override
  public File[] getExternalCacheDirs() {
    return files().getExternalCacheDirs();
  }

  @Override
  public File[] getExternalMediaDirs() {
    return files().getExternalMediaDirs();
  }

  @Override
  public @Nullable File getObbDir() {
    return files().getObbDir();
  }

  @Override
  public File[] getObbDirs() {
    return files().getObbDirs();
  }

  @Override
  public SQLiteDatabase openOrCreateDatabase(
      String name, int mode, @Nullable CursorFactory factory) {
    return files().openOrCreateDatabase(name, mode, factory);
  }

  @Override
  public SQLiteDatabase openOrCreateDatabase(
      String name,
      int mode,
      @Nullable CursorFactory factory,
      @Nullable DatabaseErrorHandler errorHandler) {
    return files().openOrCreateDatabase(name, mode, factory, errorHandler);
  }

  @Override
  public boolean moveDatabaseFrom(Context source, String name) {
    return files().moveDatabaseFrom(source, name);
  }

  @Override
  public boolean deleteDatabase(String name) {
    return files().deleteDatabase(name);
  }

  @Override
  public File getDatabasePath(String name) {
    return files().getDatabasePath(name);
  }

  @Override
  public String[] databaseList() {
    return files().databaseList();
  }

  private AppFiles files() {
    return files.get();
  }
}
