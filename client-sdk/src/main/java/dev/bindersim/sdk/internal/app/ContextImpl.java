package dev.bindersim.sdk.internal.app;

import android.app.Activity;
import android.content.AttributionSource;
import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.ContentResolver;
import android.content.Context;
import android.content.ContextParams;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.ServiceConnection;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.pm.PackageManager.NameNotFoundException;
import android.content.res.AssetManager;
import android.content.res.Resources;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.component.ComponentClient;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import dev.bindersim.sdk.internal.pm.ClientPackageManager;
import dev.bindersim.sdk.internal.process.ThisProcess;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The context behind every Application, component and provider. */
public final class ContextImpl extends PermissionContext {
  /** Android's hidden CONTEXT_DEVICE_PROTECTED_STORAGE. */
  private static final int DEVICE_PROTECTED = 0x8;

  private static final ContextParams NO_PARAMS = new ContextParams.Builder().build();

  private final LoadedPackage loaded;

  /** The package that calls are made as. A context for another package keeps its maker's. */
  private final String basePackageName;

  private final UserHandle user;
  private final int flags;
  private final ContextParams params;
  private final AttributionSource attributionSource;
  private final ContentResolver resolver = new ContentResolver(this) {};
  private final Lazy<PackageManager> packageManager =
      new Lazy<>(() -> new ClientPackageManager(this));
  private final SystemServiceCache services = new SystemServiceCache(this);

  /** The component that this is the base of, which owns its receivers and bindings. */
  private volatile Context outer = this;

  private ContextImpl(
      LoadedPackage loaded,
      String basePackageName,
      UserHandle user,
      int flags,
      ContextParams params) {
    this.loaded = loaded;
    this.basePackageName = basePackageName;
    this.user = user;
    this.flags = flags;
    this.params = params;
    AttributionSource next = params.getNextAttributionSource();
    AttributionSource source =
        new AttributionSource.Builder(Process.myUid())
            .setPackageName(basePackageName)
            .setAttributionTag(params.getAttributionTag())
            .setNext(next)
            .build();
    this.attributionSource =
        next == null ? source : PermissionClient.registerAttributionSource(source);
  }

  /** A context for {@code loaded} that makes its calls as {@code basePackageName}. */
  static ContextImpl of(LoadedPackage loaded, String basePackageName) {
    boolean deviceProtected =
        loaded.info().dataDir != null
            && loaded.info().dataDir.equals(loaded.info().deviceProtectedDataDir);
    return new ContextImpl(
        loaded,
        basePackageName,
        Process.myUserHandle(),
        deviceProtected ? DEVICE_PROTECTED : 0,
        NO_PARAMS);
  }

  public void setOuterContext(Context component) {
    outer = component;
  }

  // The app

  @Override
  public PackageManager getPackageManager() {
    return packageManager.get();
  }

  @Override
  public ContentResolver getContentResolver() {
    return resolver;
  }

  @Override
  public Looper getMainLooper() {
    return Looper.getMainLooper();
  }

  @Override
  @SuppressWarnings("NullAway") // Null on Android too, for a package with no Application here.
  public Context getApplicationContext() {
    return loaded.applicationOrNull();
  }

  @Override
  public ClassLoader getClassLoader() {
    return loaded.classLoader();
  }

  @Override
  public String getPackageName() {
    return loaded.info().packageName;
  }

  @Override
  public String getBasePackageName() {
    return basePackageName;
  }

  @Override
  public String getOpPackageName() {
    return basePackageName;
  }

  @Override
  public @Nullable String getAttributionTag() {
    return params.getAttributionTag();
  }

  @Override
  public AttributionSource getAttributionSource() {
    return attributionSource;
  }

  @Override
  public @Nullable ContextParams getParams() {
    return params;
  }

  @Override
  public ApplicationInfo getApplicationInfo() {
    return loaded.info();
  }

  @Override
  public Resources getResources() {
    return loaded.resources();
  }

  @Override
  public AssetManager getAssets() {
    return getResources().getAssets();
  }

  @Override
  public String getPackageResourcePath() {
    return Objects.requireNonNull(loaded.info().publicSourceDir);
  }

  @Override
  public String getPackageCodePath() {
    return Objects.requireNonNull(loaded.info().sourceDir);
  }

  @Override
  public UserHandle getUser() {
    return user;
  }

  @Override
  public int getUserId() {
    return user.getIdentifier();
  }

  @Override
  public boolean isRestricted() {
    return (flags & CONTEXT_RESTRICTED) != 0;
  }

  @Override
  public @Nullable Object getSystemService(String name) {
    return services.get(name);
  }

  @Override
  public @Nullable String getSystemServiceName(Class<?> serviceClass) {
    return SystemServiceCache.nameOf(serviceClass);
  }

  @Override
  public boolean isDeviceProtectedStorage() {
    return (flags & DEVICE_PROTECTED) != 0;
  }

  // Activities

  @Override
  public void startActivity(Intent intent) {
    startActivityAsUser(intent, user);
  }

  @Override
  public void startActivity(Intent intent, @Nullable Bundle options) {
    startActivity(intent);
  }

  @Override
  public void startActivityAsUser(Intent intent, UserHandle user) {
    ComponentClient.startActivity(outer, intent, user.getIdentifier());
  }

  @Override
  public void startActivities(Intent[] intents) {
    ComponentClient.startActivities(outer, intents, getUserId());
  }

  @Override
  public void startActivities(Intent[] intents, @Nullable Bundle options) {
    startActivities(intents);
  }

  // Broadcasts

  @Override
  public void sendBroadcast(Intent intent) {
    sendBroadcastAsUser(intent, user, null);
  }

  @Override
  public void sendBroadcast(Intent intent, @Nullable String receiverPermission) {
    sendBroadcastAsUser(intent, user, receiverPermission);
  }

  @Override
  public void sendBroadcastWithMultiplePermissions(Intent intent, String[] receiverPermissions) {
    ComponentClient.sendBroadcast(outer, intent, List.of(receiverPermissions), getUserId());
  }

  @Override
  public void sendBroadcastAsUser(Intent intent, UserHandle user) {
    sendBroadcastAsUser(intent, user, null);
  }

  @Override
  public void sendBroadcastAsUser(
      Intent intent, UserHandle user, @Nullable String receiverPermission) {
    ComponentClient.sendBroadcast(
        outer,
        intent,
        receiverPermission == null ? List.of() : List.of(receiverPermission),
        user.getIdentifier());
  }

  @Override
  public void sendOrderedBroadcast(Intent intent, @Nullable String receiverPermission) {
    sendOrderedBroadcast(intent, receiverPermission, null, null, Activity.RESULT_OK, null, null);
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
    sendOrderedBroadcastAsUser(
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
  public void sendOrderedBroadcastAsUser(
      Intent intent,
      UserHandle user,
      @Nullable String receiverPermission,
      @Nullable BroadcastReceiver resultReceiver,
      @Nullable Handler scheduler,
      int initialCode,
      @Nullable String initialData,
      @Nullable Bundle initialExtras) {
    ComponentClient.sendOrderedBroadcast(
        outer,
        intent,
        receiverPermission,
        resultReceiver,
        scheduler,
        initialCode,
        initialData,
        initialExtras,
        user.getIdentifier());
  }

  @Override
  public void sendStickyBroadcast(Intent intent) {
    ComponentClient.sendStickyBroadcast(outer, intent, getUserId());
  }

  @Override
  public void removeStickyBroadcast(Intent intent) {
    ComponentClient.removeStickyBroadcast(intent, getUserId());
  }

  @Override
  public @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver, IntentFilter filter) {
    return registerReceiver(receiver, filter, null, null, 0);
  }

  @Override
  public @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver, IntentFilter filter, int flags) {
    return registerReceiver(receiver, filter, null, null, flags);
  }

  @Override
  public @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver,
      IntentFilter filter,
      @Nullable String senderPermission,
      @Nullable Handler scheduler) {
    return registerReceiver(receiver, filter, senderPermission, scheduler, 0);
  }

  @Override
  public @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver,
      IntentFilter filter,
      @Nullable String senderPermission,
      @Nullable Handler scheduler,
      int flags) {
    return ComponentClient.registerReceiver(
        outer, receiver, filter, senderPermission, scheduler, flags, getUserId());
  }

  @Override
  public void unregisterReceiver(BroadcastReceiver receiver) {
    ComponentClient.unregisterReceiver(outer, receiver);
  }

  // Services

  @Override
  public @Nullable ComponentName startService(Intent service) {
    return startServiceAsUser(service, user);
  }

  @Override
  public @Nullable ComponentName startForegroundService(Intent service) {
    return ComponentClient.startService(outer, service, true, getUserId());
  }

  @Override
  public @Nullable ComponentName startServiceAsUser(Intent service, UserHandle user) {
    return ComponentClient.startService(outer, service, false, user.getIdentifier());
  }

  @Override
  public boolean stopService(Intent service) {
    return ComponentClient.stopService(outer, service, getUserId());
  }

  @Override
  public boolean bindService(Intent service, ServiceConnection connection, int flags) {
    return bindServiceAsUser(service, connection, flags, user);
  }

  @Override
  public boolean bindService(
      Intent service, int flags, Executor executor, ServiceConnection connection) {
    return ComponentClient.bindService(
        outer, service, connection, flags, null, executor, getUserId());
  }

  @Override
  public boolean bindIsolatedService(
      Intent service,
      int flags,
      String instanceName,
      Executor executor,
      ServiceConnection connection) {
    return ComponentClient.bindService(
        outer,
        service,
        connection,
        flags,
        Objects.requireNonNull(instanceName, "null instanceName"),
        executor,
        getUserId());
  }

  @Override
  public boolean bindServiceAsUser(
      Intent service, ServiceConnection connection, int flags, UserHandle user) {
    return ComponentClient.bindService(
        outer, service, connection, flags, null, null, user.getIdentifier());
  }

  @Override
  public void unbindService(ServiceConnection connection) {
    ComponentClient.unbindService(outer, connection);
  }

  // Other contexts

  @Override
  public Context createPackageContext(String packageName, int flags) throws NameNotFoundException {
    return createPackageContextAsUser(packageName, flags, user);
  }

  @Override
  public Context createPackageContextAsUser(String packageName, int flags, UserHandle user)
      throws NameNotFoundException {
    return new ContextImpl(
        packageFor(packageName, flags, user), basePackageName, user, flags, params);
  }

  @Override
  public Context createContextAsUser(UserHandle user, int flags) {
    try {
      return createPackageContextAsUser(getPackageName(), flags, user);
    } catch (NameNotFoundException e) {
      throw new IllegalStateException("Own package not found: package=" + getPackageName(), e);
    }
  }

  @Override
  public Context createContext(ContextParams params) {
    return new ContextImpl(loaded, basePackageName, user, flags, params);
  }

  @Override
  public Context createAttributionContext(@Nullable String attributionTag) {
    return createContext(
        new ContextParams.Builder(params).setAttributionTag(attributionTag).build());
  }

  @Override
  public Context createDeviceProtectedStorageContext() {
    return new ContextImpl(loaded, basePackageName, user, flags | DEVICE_PROTECTED, params);
  }

  private LoadedPackage packageFor(String packageName, int flags, UserHandle user)
      throws NameNotFoundException {
    // As on Android, these two names give the caller's own package back.
    if (packageName.equals("android") || packageName.equals("system")) {
      return loaded;
    }
    int userId = user.getIdentifier() < 0 ? UserHandle.myUserId() : user.getIdentifier();
    ApplicationInfo info;
    try {
      info = getPackageManager().getApplicationInfoAsUser(packageName, 0, userId);
    } catch (NameNotFoundException e) {
      throw new NameNotFoundException("Application package " + packageName + " not found");
    }
    RunningApp app = RunningApp.get();
    if ((flags & CONTEXT_INCLUDE_CODE) == 0) {
      return app.loadWithoutCode(info);
    }
    boolean trusted =
        info.uid == Process.ROOT_UID
            || info.uid == Process.SYSTEM_UID
            || UserHandle.isSameApp(info.uid, app.initialPackage().info().uid);
    if (!trusted && (flags & CONTEXT_IGNORE_SECURITY) == 0) {
      throw new SecurityException(
          "Requesting code from "
              + packageName
              + " (with uid "
              + info.uid
              + ") to be run in process "
              + ThisProcess.name()
              + " (with uid "
              + app.initialPackage().info().uid
              + ")");
    }
    return app.load(info);
  }
}
