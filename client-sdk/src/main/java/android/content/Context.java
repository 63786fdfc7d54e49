package android.content;

import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.pm.PackageManager.NameNotFoundException;
import android.content.res.AssetManager;
import android.content.res.Resources;
import android.database.DatabaseErrorHandler;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteDatabase.CursorFactory;
import android.net.Uri;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.app.HandlerExecutor;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * An app's access to its package, its storage and the system. Methods that concern windows, themes
 * or wallpaper are absent.
 */
public abstract class Context {
  public static final int MODE_PRIVATE = 0x0;
  public static final int MODE_WORLD_READABLE = 0x1;
  public static final int MODE_WORLD_WRITEABLE = 0x2;
  public static final int MODE_APPEND = 0x8000;
  public static final int MODE_MULTI_PROCESS = 0x4;
  public static final int MODE_ENABLE_WRITE_AHEAD_LOGGING = 0x8;
  public static final int MODE_NO_LOCALIZED_COLLATORS = 0x10;

  public static final int BIND_AUTO_CREATE = 0x1;
  public static final int BIND_DEBUG_UNBIND = 0x2;
  public static final int BIND_NOT_FOREGROUND = 0x4;
  public static final int BIND_ABOVE_CLIENT = 0x8;
  public static final int BIND_ALLOW_OOM_MANAGEMENT = 0x10;
  public static final int BIND_WAIVE_PRIORITY = 0x20;
  public static final int BIND_IMPORTANT = 0x40;
  public static final int BIND_ADJUST_WITH_ACTIVITY = 0x80;
  public static final int BIND_NOT_PERCEPTIBLE = 0x100;
  public static final int BIND_INCLUDE_CAPABILITIES = 0x1000;
  public static final int BIND_EXTERNAL_SERVICE = 0x80000000;

  public static final int RECEIVER_VISIBLE_TO_INSTANT_APPS = 0x1;
  public static final int RECEIVER_EXPORTED = 0x2;
  public static final int RECEIVER_NOT_EXPORTED = 0x4;

  public static final int CONTEXT_INCLUDE_CODE = 0x1;
  public static final int CONTEXT_IGNORE_SECURITY = 0x2;
  public static final int CONTEXT_RESTRICTED = 0x4;

  public static final String ACTIVITY_SERVICE = "activity";
  public static final String APP_OPS_SERVICE = "appops";
  public static final String USER_SERVICE = "user";

  public Context() {}

  // The app

  public abstract PackageManager getPackageManager();

  public abstract ContentResolver getContentResolver();

  public abstract Looper getMainLooper();

  public Executor getMainExecutor() {
    return new HandlerExecutor(new Handler(getMainLooper()));
  }

  public abstract Context getApplicationContext();

  public void registerComponentCallbacks(ComponentCallbacks callbacks) {
    getApplicationContext().registerComponentCallbacks(callbacks);
  }

  public void unregisterComponentCallbacks(ComponentCallbacks callbacks) {
    getApplicationContext().unregisterComponentCallbacks(callbacks);
  }

  public abstract ClassLoader getClassLoader();

  public abstract String getPackageName();

  public abstract String getBasePackageName();

  public String getOpPackageName() {
    throw notOverridden();
  }

  public @Nullable String getAttributionTag() {
    return null;
  }

  public AttributionSource getAttributionSource() {
    throw notOverridden();
  }

  public @Nullable ContextParams getParams() {
    return null;
  }

  public abstract ApplicationInfo getApplicationInfo();

  public abstract Resources getResources();

  public abstract AssetManager getAssets();

  public final CharSequence getText(int resId) {
    return getResources().getText(resId);
  }

  public final String getString(int resId) {
    return getResources().getString(resId);
  }

  public final String getString(int resId, Object... formatArgs) {
    return getResources().getString(resId, formatArgs);
  }

  public final int getColor(int id) {
    return getResources().getColor(id);
  }

  public abstract String getPackageResourcePath();

  public abstract String getPackageCodePath();

  public UserHandle getUser() {
    return Process.myUserHandle();
  }

  public int getUserId() {
    return UserHandle.myUserId();
  }

  public boolean isRestricted() {
    return false;
  }

  public abstract @Nullable Object getSystemService(String name);

  public abstract @Nullable String getSystemServiceName(Class<?> serviceClass);

  public final <T> @Nullable T getSystemService(Class<T> serviceClass) {
    String name = getSystemServiceName(serviceClass);
    return name == null ? null : serviceClass.cast(getSystemService(name));
  }

  // Storage

  public abstract SharedPreferences getSharedPreferences(@Nullable String name, int mode);

  public abstract boolean moveSharedPreferencesFrom(Context source, String name);

  public abstract boolean deleteSharedPreferences(String name);

  public abstract FileInputStream openFileInput(String name) throws FileNotFoundException;

  public abstract FileOutputStream openFileOutput(String name, int mode)
      throws FileNotFoundException;

  public abstract boolean deleteFile(String name);

  public abstract File getFileStreamPath(String name);

  public abstract File getDataDir();

  public abstract File getFilesDir();

  public abstract File getNoBackupFilesDir();

  public abstract File getCacheDir();

  public abstract File getCodeCacheDir();

  public abstract File getDir(String name, int mode);

  public abstract String[] fileList();

  public abstract @Nullable File getExternalFilesDir(@Nullable String type);

  public abstract File[] getExternalFilesDirs(@Nullable String type);

  public abstract @Nullable File getExternalCacheDir();

  public abstract File[] getExternalCacheDirs();

  public abstract File[] getExternalMediaDirs();

  public abstract @Nullable File getObbDir();

  public abstract File[] getObbDirs();

  public abstract SQLiteDatabase openOrCreateDatabase(
      String name, int mode, @Nullable CursorFactory factory);

  public abstract SQLiteDatabase openOrCreateDatabase(
      String name,
      int mode,
      @Nullable CursorFactory factory,
      @Nullable DatabaseErrorHandler errorHandler);

  public abstract boolean moveDatabaseFrom(Context source, String name);

  public abstract boolean deleteDatabase(String name);

  public abstract File getDatabasePath(String name);

  public abstract String[] databaseList();

  public abstract boolean isDeviceProtectedStorage();

  // Activities

  public abstract void startActivity(Intent intent);

  public abstract void startActivity(Intent intent, @Nullable Bundle options);

  public void startActivityAsUser(Intent intent, UserHandle user) {
    throw notOverridden();
  }

  public abstract void startActivities(Intent[] intents);

  public abstract void startActivities(Intent[] intents, @Nullable Bundle options);

  // Broadcasts

  public abstract void sendBroadcast(Intent intent);

  public abstract void sendBroadcast(Intent intent, @Nullable String receiverPermission);

  public void sendBroadcastWithMultiplePermissions(Intent intent, String[] receiverPermissions) {
    throw notOverridden();
  }

  public abstract void sendBroadcastAsUser(Intent intent, UserHandle user);

  public abstract void sendBroadcastAsUser(
      Intent intent, UserHandle user, @Nullable String receiverPermission);

  public abstract void sendOrderedBroadcast(Intent intent, @Nullable String receiverPermission);

  public abstract void sendOrderedBroadcast(
      Intent intent,
      @Nullable String receiverPermission,
      @Nullable BroadcastReceiver resultReceiver,
      @Nullable Handler scheduler,
      int initialCode,
      @Nullable String initialData,
      @Nullable Bundle initialExtras);

  public abstract void sendOrderedBroadcastAsUser(
      Intent intent,
      UserHandle user,
      @Nullable String receiverPermission,
      @Nullable BroadcastReceiver resultReceiver,
      @Nullable Handler scheduler,
      int initialCode,
      @Nullable String initialData,
      @Nullable Bundle initialExtras);

  public abstract void sendStickyBroadcast(Intent intent);

  public abstract void removeStickyBroadcast(Intent intent);

  public abstract @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver, IntentFilter filter);

  public abstract @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver, IntentFilter filter, int flags);

  public abstract @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver,
      IntentFilter filter,
      @Nullable String senderPermission,
      @Nullable Handler scheduler);

  public abstract @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver,
      IntentFilter filter,
      @Nullable String senderPermission,
      @Nullable Handler scheduler,
      int flags);

  public abstract void unregisterReceiver(BroadcastReceiver receiver);

  // Services

  public abstract @Nullable ComponentName startService(Intent service);

  public abstract @Nullable ComponentName startForegroundService(Intent service);

  public abstract @Nullable ComponentName startServiceAsUser(Intent service, UserHandle user);

  public abstract boolean stopService(Intent service);

  public abstract boolean bindService(Intent service, ServiceConnection connection, int flags);

  public boolean bindService(
      Intent service, int flags, Executor executor, ServiceConnection connection) {
    throw notOverridden();
  }

  public boolean bindIsolatedService(
      Intent service,
      int flags,
      String instanceName,
      Executor executor,
      ServiceConnection connection) {
    throw notOverridden();
  }

  public boolean bindServiceAsUser(
      Intent service, ServiceConnection connection, int flags, UserHandle user) {
    throw notOverridden();
  }

  public abstract void unbindService(ServiceConnection connection);

  // Permissions

  public abstract int checkPermission(String permission, int pid, int uid);

  public abstract int checkCallingPermission(String permission);

  public abstract int checkCallingOrSelfPermission(String permission);

  public abstract int checkSelfPermission(String permission);

  public abstract void enforcePermission(
      String permission, int pid, int uid, @Nullable String message);

  public abstract void enforceCallingPermission(String permission, @Nullable String message);

  public abstract void enforceCallingOrSelfPermission(String permission, @Nullable String message);

  public void revokeSelfPermissionOnKill(String permission) {
    revokeSelfPermissionsOnKill(List.of(permission));
  }

  public void revokeSelfPermissionsOnKill(Collection<String> permissions) {
    throw notOverridden();
  }

  // URI grants

  public abstract void grantUriPermission(String toPackage, Uri uri, int modeFlags);

  public abstract void revokeUriPermission(Uri uri, int modeFlags);

  public abstract void revokeUriPermission(@Nullable String toPackage, Uri uri, int modeFlags);

  public abstract int checkUriPermission(Uri uri, int pid, int uid, int modeFlags);

  public abstract int checkUriPermission(
      @Nullable Uri uri,
      @Nullable String readPermission,
      @Nullable String writePermission,
      int pid,
      int uid,
      int modeFlags);

  public abstract int checkCallingUriPermission(Uri uri, int modeFlags);

  public abstract int checkCallingOrSelfUriPermission(Uri uri, int modeFlags);

  public int[] checkUriPermissions(List<Uri> uris, int pid, int uid, int modeFlags) {
    throw notOverridden();
  }

  public int[] checkCallingUriPermissions(List<Uri> uris, int modeFlags) {
    throw notOverridden();
  }

  public int[] checkCallingOrSelfUriPermissions(List<Uri> uris, int modeFlags) {
    throw notOverridden();
  }

  public abstract void enforceUriPermission(
      Uri uri, int pid, int uid, int modeFlags, @Nullable String message);

  public abstract void enforceUriPermission(
      @Nullable Uri uri,
      @Nullable String readPermission,
      @Nullable String writePermission,
      int pid,
      int uid,
      int modeFlags,
      @Nullable String message);

  public abstract void enforceCallingUriPermission(
      Uri uri, int modeFlags, @Nullable String message);

  public abstract void enforceCallingOrSelfUriPermission(
      Uri uri, int modeFlags, @Nullable String message);

  // Other contexts

  public abstract Context createPackageContext(String packageName, int flags)
      throws NameNotFoundException;

  public Context createPackageContextAsUser(String packageName, int flags, UserHandle user)
      throws NameNotFoundException {
    throw notOverridden();
  }

  public Context createContextAsUser(UserHandle user, int flags) {
    throw notOverridden();
  }

  public Context createContext(ContextParams params) {
    throw notOverridden();
  }

  public Context createAttributionContext(@Nullable String attributionTag) {
    throw notOverridden();
  }

  public abstract Context createDeviceProtectedStorageContext();

  private static RuntimeException notOverridden() {
    return new RuntimeException("Not implemented. Must override in a subclass.");
  }
}
