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
import android.os.UserHandle;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A context that passes every call on to another. */
public class ContextWrapper extends Context {
  private @Nullable Context base;

  public ContextWrapper(@Nullable Context base) {
    this.base = base;
  }

  protected void attachBaseContext(Context base) {
    if (this.base != null) {
      throw new IllegalStateException("Base context already set");
    }
    this.base = base;
  }

  public @Nullable Context getBaseContext() {
    return base;
  }

  private Context base() {
    if (base == null) {
      throw new NullPointerException(
          getClass().getName() + " has no base context yet: it is used before attachBaseContext");
    }
    return base;
  }

  @Override
  public PackageManager getPackageManager() {
    return base().getPackageManager();
  }

  @Override
  public ContentResolver getContentResolver() {
    return base().getContentResolver();
  }

  @Override
  public Looper getMainLooper() {
    return base().getMainLooper();
  }

  @Override
  public Executor getMainExecutor() {
    return base().getMainExecutor();
  }

  @Override
  public Context getApplicationContext() {
    return base().getApplicationContext();
  }

  @Override
  public void registerComponentCallbacks(ComponentCallbacks callbacks) {
    base().registerComponentCallbacks(callbacks);
  }

  @Override
  public void unregisterComponentCallbacks(ComponentCallbacks callbacks) {
    base().unregisterComponentCallbacks(callbacks);
  }

  @Override
  public ClassLoader getClassLoader() {
    return base().getClassLoader();
  }

  @Override
  public String getPackageName() {
    return base().getPackageName();
  }

  @Override
  public String getBasePackageName() {
    return base().getBasePackageName();
  }

  @Override
  public String getOpPackageName() {
    return base().getOpPackageName();
  }

  @Override
  public @Nullable String getAttributionTag() {
    return base().getAttributionTag();
  }

  @Override
  public AttributionSource getAttributionSource() {
    return base().getAttributionSource();
  }

  @Override
  public @Nullable ContextParams getParams() {
    return base().getParams();
  }

  @Override
  public ApplicationInfo getApplicationInfo() {
    return base().getApplicationInfo();
  }

  @Override
  public Resources getResources() {
    return base().getResources();
  }

  @Override
  public AssetManager getAssets() {
    return base().getAssets();
  }

  @Override
  public String getPackageResourcePath() {
    return base().getPackageResourcePath();
  }

  @Override
  public String getPackageCodePath() {
    return base().getPackageCodePath();
  }

  @Override
  public UserHandle getUser() {
    return base().getUser();
  }

  @Override
  public int getUserId() {
    return base().getUserId();
  }

  @Override
  public boolean isRestricted() {
    return base().isRestricted();
  }

  @Override
  public @Nullable Object getSystemService(String name) {
    return base().getSystemService(name);
  }

  @Override
  public @Nullable String getSystemServiceName(Class<?> serviceClass) {
    return base().getSystemServiceName(serviceClass);
  }

  @Override
  public SharedPreferences getSharedPreferences(@Nullable String name, int mode) {
    return base().getSharedPreferences(name, mode);
  }

  @Override
  public boolean moveSharedPreferencesFrom(Context source, String name) {
    return base().moveSharedPreferencesFrom(source, name);
  }

  @Override
  public boolean deleteSharedPreferences(String name) {
    return base().deleteSharedPreferences(name);
  }

  @Override
  public FileInputStream openFileInput(String name) throws FileNotFoundException {
    return base().openFileInput(name);
  }

  @Override
  public FileOutputStream openFileOutput(String name, int mode) throws FileNotFoundException {
    return base().openFileOutput(name, mode);
  }

  @Override
  public boolean deleteFile(String name) {
    return base().deleteFile(name);
  }

  @Override
  public File getFileStreamPath(String name) {
    return base().getFileStreamPath(name);
  }

  @Override
  public File getDataDir() {
    return base().getDataDir();
  }

  @Override
  public File getFilesDir() {
    return base().getFilesDir();
  }

  @Override
  public File getNoBackupFilesDir() {
    return base().getNoBackupFilesDir();
  }

  @Override
  public File getCacheDir() {
    return base().getCacheDir();
  }

  @Override
  public File getCodeCacheDir() {
    return base().getCodeCacheDir();
  }

  @Override
  public File getDir(String name, int mode) {
    return base().getDir(name, mode);
  }

  @Override
  public String[] fileList() {
    return base().fileList();
  }

  @Override
  public @Nullable File getExternalFilesDir(@Nullable String type) {
    return base().getExternalFilesDir(type);
  }

  @Override
  public File[] getExternalFilesDirs(@Nullable String type) {
    return base().getExternalFilesDirs(type);
  }

  @Override
  public @Nullable File getExternalCacheDir() {
    return base().getExternalCacheDir();
  }

  @Override
  public File[] getExternalCacheDirs() {
    return base().getExternalCacheDirs();
  }

  @Override
  public File[] getExternalMediaDirs() {
    return base().getExternalMediaDirs();
  }

  @Override
  public @Nullable File getObbDir() {
    return base().getObbDir();
  }

  @Override
  public File[] getObbDirs() {
    return base().getObbDirs();
  }

  @Override
  public SQLiteDatabase openOrCreateDatabase(
      String name, int mode, @Nullable CursorFactory factory) {
    return base().openOrCreateDatabase(name, mode, factory);
  }

  @Override
  public SQLiteDatabase openOrCreateDatabase(
      String name,
      int mode,
      @Nullable CursorFactory factory,
      @Nullable DatabaseErrorHandler errorHandler) {
    return base().openOrCreateDatabase(name, mode, factory, errorHandler);
  }

  @Override
  public boolean moveDatabaseFrom(Context source, String name) {
    return base().moveDatabaseFrom(source, name);
  }

  @Override
  public boolean deleteDatabase(String name) {
    return base().deleteDatabase(name);
  }

  @Override
  public File getDatabasePath(String name) {
    return base().getDatabasePath(name);
  }

  @Override
  public String[] databaseList() {
    return base().databaseList();
  }

  @Override
  public boolean isDeviceProtectedStorage() {
    return base().isDeviceProtectedStorage();
  }

  @Override
  public void startActivity(Intent intent) {
    base().startActivity(intent);
  }

  @Override
  public void startActivity(Intent intent, @Nullable Bundle options) {
    base().startActivity(intent, options);
  }

  @Override
  public void startActivityAsUser(Intent intent, UserHandle user) {
    base().startActivityAsUser(intent, user);
  }

  @Override
  public void startActivities(Intent[] intents) {
    base().startActivities(intents);
  }

  @Override
  public void startActivities(Intent[] intents, @Nullable Bundle options) {
    base().startActivities(intents, options);
  }

  @Override
  public void sendBroadcast(Intent intent) {
    base().sendBroadcast(intent);
  }

  @Override
  public void sendBroadcast(Intent intent, @Nullable String receiverPermission) {
    base().sendBroadcast(intent, receiverPermission);
  }

  @Override
  public void sendBroadcastWithMultiplePermissions(Intent intent, String[] receiverPermissions) {
    base().sendBroadcastWithMultiplePermissions(intent, receiverPermissions);
  }

  @Override
  public void sendBroadcastAsUser(Intent intent, UserHandle user) {
    base().sendBroadcastAsUser(intent, user);
  }

  @Override
  public void sendBroadcastAsUser(
      Intent intent, UserHandle user, @Nullable String receiverPermission) {
    base().sendBroadcastAsUser(intent, user, receiverPermission);
  }

  @Override
  public void sendOrderedBroadcast(Intent intent, @Nullable String receiverPermission) {
    base().sendOrderedBroadcast(intent, receiverPermission);
  }

  @Override
  public void sendOrderedBroadcast(
      Intent intent,
      @Nullable String receiverPermission,
      @Nullable BroadcastReceiver resultReceiver,
      @Nullable Handler scheduler,
      int initialCode,
      @Nullable String initialData,
      @Nullable Bundle initialExtras) {
    base()
        .sendOrderedBroadcast(
            intent,
            receiverPermission,
            resultReceiver,
            scheduler,
            initialCode,
            initialData,
            initialExtras);
  }

  @Override
  public void sendOrderedBroadcastAsUser(
      Intent intent,
      UserHandle user,
      @Nullable String receiverPermission,
      @Nullable BroadcastReceiver resultReceiver,
      @Nullable Handler scheduler,
      int initialCode,
      @Nullable String initialData,
      @Nullable Bundle initialExtras) {
    base()
        .sendOrderedBroadcastAsUser(
            intent,
            user,
            receiverPermission,
            resultReceiver,
            scheduler,
            initialCode,
            initialData,
            initialExtras);
  }

  @Override
  public void sendStickyBroadcast(Intent intent) {
    base().sendStickyBroadcast(intent);
  }

  @Override
  public void removeStickyBroadcast(Intent intent) {
    base().removeStickyBroadcast(intent);
  }

  @Override
  public @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver, IntentFilter filter) {
    return base().registerReceiver(receiver, filter);
  }

  @Override
  public @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver, IntentFilter filter, int flags) {
    return base().registerReceiver(receiver, filter, flags);
  }

  @Override
  public @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver,
      IntentFilter filter,
      @Nullable String senderPermission,
      @Nullable Handler scheduler) {
    return base().registerReceiver(receiver, filter, senderPermission, scheduler);
  }

  @Override
  public @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver,
      IntentFilter filter,
      @Nullable String senderPermission,
      @Nullable Handler scheduler,
      int flags) {
    return base().registerReceiver(receiver, filter, senderPermission, scheduler, flags);
  }

  @Override
  public void unregisterReceiver(BroadcastReceiver receiver) {
    base().unregisterReceiver(receiver);
  }

  @Override
  public @Nullable ComponentName startService(Intent service) {
    return base().startService(service);
  }

  @Override
  public @Nullable ComponentName startForegroundService(Intent service) {
    return base().startForegroundService(service);
  }

  @Override
  public @Nullable ComponentName startServiceAsUser(Intent service, UserHandle user) {
    return base().startServiceAsUser(service, user);
  }

  @Override
  public boolean stopService(Intent service) {
    return base().stopService(service);
  }

  @Override
  public boolean bindService(Intent service, ServiceConnection connection, int flags) {
    return base().bindService(service, connection, flags);
  }

  @Override
  public boolean bindService(
      Intent service, int flags, Executor executor, ServiceConnection connection) {
    return base().bindService(service, flags, executor, connection);
  }

  @Override
  public boolean bindIsolatedService(
      Intent service,
      int flags,
      String instanceName,
      Executor executor,
      ServiceConnection connection) {
    return base().bindIsolatedService(service, flags, instanceName, executor, connection);
  }

  @Override
  public boolean bindServiceAsUser(
      Intent service, ServiceConnection connection, int flags, UserHandle user) {
    return base().bindServiceAsUser(service, connection, flags, user);
  }

  @Override
  public void unbindService(ServiceConnection connection) {
    base().unbindService(connection);
  }

  @Override
  public int checkPermission(String permission, int pid, int uid) {
    return base().checkPermission(permission, pid, uid);
  }

  @Override
  public int checkCallingPermission(String permission) {
    return base().checkCallingPermission(permission);
  }

  @Override
  public int checkCallingOrSelfPermission(String permission) {
    return base().checkCallingOrSelfPermission(permission);
  }

  @Override
  public int checkSelfPermission(String permission) {
    return base().checkSelfPermission(permission);
  }

  @Override
  public void enforcePermission(String permission, int pid, int uid, @Nullable String message) {
    base().enforcePermission(permission, pid, uid, message);
  }

  @Override
  public void enforceCallingPermission(String permission, @Nullable String message) {
    base().enforceCallingPermission(permission, message);
  }

  @Override
  public void enforceCallingOrSelfPermission(String permission, @Nullable String message) {
    base().enforceCallingOrSelfPermission(permission, message);
  }

  @Override
  public void revokeSelfPermissionsOnKill(Collection<String> permissions) {
    base().revokeSelfPermissionsOnKill(permissions);
  }

  @Override
  public void grantUriPermission(String toPackage, Uri uri, int modeFlags) {
    base().grantUriPermission(toPackage, uri, modeFlags);
  }

  @Override
  public void revokeUriPermission(Uri uri, int modeFlags) {
    base().revokeUriPermission(uri, modeFlags);
  }

  @Override
  public void revokeUriPermission(@Nullable String toPackage, Uri uri, int modeFlags) {
    base().revokeUriPermission(toPackage, uri, modeFlags);
  }

  @Override
  public int checkUriPermission(Uri uri, int pid, int uid, int modeFlags) {
    return base().checkUriPermission(uri, pid, uid, modeFlags);
  }

  @Override
  public int checkUriPermission(
      @Nullable Uri uri,
      @Nullable String readPermission,
      @Nullable String writePermission,
      int pid,
      int uid,
      int modeFlags) {
    return base().checkUriPermission(uri, readPermission, writePermission, pid, uid, modeFlags);
  }

  @Override
  public int checkCallingUriPermission(Uri uri, int modeFlags) {
    return base().checkCallingUriPermission(uri, modeFlags);
  }

  @Override
  public int checkCallingOrSelfUriPermission(Uri uri, int modeFlags) {
    return base().checkCallingOrSelfUriPermission(uri, modeFlags);
  }

  @Override
  public int[] checkUriPermissions(List<Uri> uris, int pid, int uid, int modeFlags) {
    return base().checkUriPermissions(uris, pid, uid, modeFlags);
  }

  @Override
  public int[] checkCallingUriPermissions(List<Uri> uris, int modeFlags) {
    return base().checkCallingUriPermissions(uris, modeFlags);
  }

  @Override
  public int[] checkCallingOrSelfUriPermissions(List<Uri> uris, int modeFlags) {
    return base().checkCallingOrSelfUriPermissions(uris, modeFlags);
  }

  @Override
  public void enforceUriPermission(
      Uri uri, int pid, int uid, int modeFlags, @Nullable String message) {
    base().enforceUriPermission(uri, pid, uid, modeFlags, message);
  }

  @Override
  public void enforceUriPermission(
      @Nullable Uri uri,
      @Nullable String readPermission,
      @Nullable String writePermission,
      int pid,
      int uid,
      int modeFlags,
      @Nullable String message) {
    base().enforceUriPermission(uri, readPermission, writePermission, pid, uid, modeFlags, message);
  }

  @Override
  public void enforceCallingUriPermission(Uri uri, int modeFlags, @Nullable String message) {
    base().enforceCallingUriPermission(uri, modeFlags, message);
  }

  @Override
  public void enforceCallingOrSelfUriPermission(Uri uri, int modeFlags, @Nullable String message) {
    base().enforceCallingOrSelfUriPermission(uri, modeFlags, message);
  }

  @Override
  public Context createPackageContext(String packageName, int flags) throws NameNotFoundException {
    return base().createPackageContext(packageName, flags);
  }

  @Override
  public Context createPackageContextAsUser(String packageName, int flags, UserHandle user)
      throws NameNotFoundException {
    return base().createPackageContextAsUser(packageName, flags, user);
  }

  @Override
  public Context createContextAsUser(UserHandle user, int flags) {
    return base().createContextAsUser(user, flags);
  }

  @Override
  public Context createContext(ContextParams params) {
    return base().createContext(params);
  }

  @Override
  public Context createAttributionContext(@Nullable String attributionTag) {
    return base().createAttributionContext(attributionTag);
  }

  @Override
  public Context createDeviceProtectedStorageContext() {
    return base().createDeviceProtectedStorageContext();
  }
}
