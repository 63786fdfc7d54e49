package dev.bindersim.sdk.internal.pm;

import static java.util.Objects.requireNonNull;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.content.res.Resources;
import android.content.res.XmlResourceParser;
import android.os.Parcelable;
import android.os.UserHandle;
import android.os.UserManager;
import android.util.Log;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.res.PackageResources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An app's PackageManager. It keeps no cache: each question is a Binder call. */
public final class ClientPackageManager extends PermissionCalls {
  private static final String CHOOSER = "com.android.internal.app.ResolverActivity";

  /** Answers for the user of {@code context}. */
  public ClientPackageManager(Context context) {
    super(context);
  }

  /** Returns the system server's package manager. */
  public static IPackageManager service() {
    return Aidl.service(IPackageManager.class, IPackageManager.SERVICE);
  }

  /** Returns where a package's code is, or null if the caller cannot see such a package. */
  public static @Nullable PackageCode codeOf(String packageName, int userId) {
    return ask(() -> service().getPackageCode(packageName, userId));
  }

  /** Returns the UserManager for the user of {@code context}. */
  public static UserManager userManager(Context context) {
    return new UserManager(context, null);
  }

  @Override
  public PackageInfo getPackageInfo(String packageName, int flags) throws NameNotFoundException {
    return getPackageInfoAsUser(packageName, flags, context.getUserId());
  }

  @Override
  public PackageInfo getPackageInfoAsUser(String packageName, int flags, int userId)
      throws NameNotFoundException {
    return found(ask(() -> service().getPackageInfo(packageName, flags, userId)), packageName);
  }

  @Override
  public List<PackageInfo> getInstalledPackages(int flags) {
    return each(
        packageNames(flags),
        name -> () -> service().getPackageInfo(name, flags, context.getUserId()));
  }

  @Override
  public List<PackageInfo> getPackagesHoldingPermissions(String[] permissions, int flags) {
    List<PackageInfo> holders = getInstalledPackages(flags);
    holders.removeIf(
        info ->
            Arrays.stream(permissions)
                .noneMatch(
                    name ->
                        checkPermission(name, requireNonNull(info.packageName))
                            == PERMISSION_GRANTED));
    return holders;
  }

  private List<String> packageNames(int flags) {
    return Aidl.call(() -> service().getPackageNames(flags, context.getUserId()));
  }

  /** Looks up each key; one that has gone since it was listed is left out. */
  private static <K, T> List<T> each(List<K> keys, Function<K, Question<T>> lookup) {
    List<T> found = new ArrayList<>();
    for (K key : keys) {
      T value = ask(lookup.apply(key));
      if (value != null) {
        found.add(value);
      }
    }
    return found;
  }

  @Override
  public int getPackageUid(String packageName, int flags) throws NameNotFoundException {
    return getApplicationInfo(packageName, flags).uid;
  }

  @Override
  public int getPackageUidAsUser(String packageName, int flags, int userId)
      throws NameNotFoundException {
    return getApplicationInfoAsUser(packageName, flags, userId).uid;
  }

  @Override
  public int[] getPackageGids(String packageName) throws NameNotFoundException {
    return getPackageGids(packageName, 0);
  }

  @Override
  public int[] getPackageGids(String packageName, int flags) throws NameNotFoundException {
    return found(getPackageInfo(packageName, flags | GET_GIDS).gids, packageName);
  }

  @Override
  public ApplicationInfo getApplicationInfo(String packageName, int flags)
      throws NameNotFoundException {
    return getApplicationInfoAsUser(packageName, flags, context.getUserId());
  }

  @Override
  public ApplicationInfo getApplicationInfoAsUser(String packageName, int flags, int userId)
      throws NameNotFoundException {
    return found(ask(() -> service().getApplicationInfo(packageName, flags, userId)), packageName);
  }

  @Override
  public List<ApplicationInfo> getInstalledApplications(int flags) {
    return each(
        packageNames(flags),
        name -> () -> service().getApplicationInfo(name, flags, context.getUserId()));
  }

  @Override
  public ActivityInfo getActivityInfo(ComponentName component, int flags)
      throws NameNotFoundException {
    return (ActivityInfo) component(IPackageManager.Kind.ACTIVITY, component, flags);
  }

  @Override
  public ActivityInfo getReceiverInfo(ComponentName component, int flags)
      throws NameNotFoundException {
    return (ActivityInfo) component(IPackageManager.Kind.RECEIVER, component, flags);
  }

  @Override
  public ServiceInfo getServiceInfo(ComponentName component, int flags)
      throws NameNotFoundException {
    return (ServiceInfo) component(IPackageManager.Kind.SERVICE, component, flags);
  }

  @Override
  public ProviderInfo getProviderInfo(ComponentName component, int flags)
      throws NameNotFoundException {
    return (ProviderInfo) component(IPackageManager.Kind.PROVIDER, component, flags);
  }

  private Parcelable component(IPackageManager.Kind kind, ComponentName name, int flags)
      throws NameNotFoundException {
    return found(
        ask(() -> service().getComponentInfo(kind, name, flags, context.getUserId())), name);
  }

  @Override
  public @Nullable ProviderInfo resolveContentProvider(String authority, int flags) {
    return resolveContentProviderAsUser(authority, flags, context.getUserId());
  }

  @Override
  public @Nullable ProviderInfo resolveContentProviderAsUser(
      String authority, int flags, int userId) {
    return ask(() -> service().resolveContentProvider(authority, flags, userId));
  }

  @Override
  public List<ProviderInfo> queryContentProviders(
      @Nullable String processName, int uid, int flags) {
    int userId = processName == null ? context.getUserId() : UserHandle.getUserId(uid);
    return each(
        Aidl.call(() -> service().queryContentProviders(processName, uid, flags)),
        name ->
            () ->
                (ProviderInfo)
                    service().getComponentInfo(IPackageManager.Kind.PROVIDER, name, flags, userId));
  }

  /** When no match wins outright, the answer is the system's chooser, as on Android (C12). */
  @Override
  public @Nullable ResolveInfo resolveActivity(Intent intent, int flags) {
    List<ResolveInfo> matches = queryIntentActivities(intent, flags);
    if (matches.size() < 2
        || matches.get(0).priority != matches.get(1).priority
        || matches.get(0).isDefault != matches.get(1).isDefault) {
      return matches.isEmpty() ? null : matches.get(0);
    }
    ActivityInfo chooser = new ActivityInfo();
    chooser.packageName = "android";
    chooser.name = CHOOSER;
    chooser.processName = "system:ui";
    chooser.exported = true;
    chooser.applicationInfo =
        requireNonNull(ask(() -> service().getApplicationInfo("android", 0, context.getUserId())));
    ResolveInfo choice = new ResolveInfo();
    choice.activityInfo = chooser;
    return choice;
  }

  @Override
  public @Nullable ResolveInfo resolveService(Intent intent, int flags) {
    List<ResolveInfo> matches = queryIntentServices(intent, flags);
    return matches.isEmpty() ? null : matches.get(0);
  }

  @Override
  public List<ResolveInfo> queryIntentActivities(Intent intent, int flags) {
    return query(IPackageManager.Kind.ACTIVITY, intent, flags);
  }

  @Override
  public List<ResolveInfo> queryBroadcastReceivers(Intent intent, int flags) {
    return query(IPackageManager.Kind.RECEIVER, intent, flags);
  }

  @Override
  public List<ResolveInfo> queryIntentServices(Intent intent, int flags) {
    return query(IPackageManager.Kind.SERVICE, intent, flags);
  }

  @Override
  public List<ResolveInfo> queryIntentContentProviders(Intent intent, int flags) {
    return query(IPackageManager.Kind.PROVIDER, intent, flags);
  }

  private List<ResolveInfo> query(IPackageManager.Kind kind, Intent intent, int flags) {
    String type = intent.resolveTypeIfNeeded(context.getContentResolver());
    return Aidl.call(() -> service().queryIntent(kind, intent, type, flags, context.getUserId()));
  }

  @Override
  public @Nullable Intent getLaunchIntentForPackage(String packageName) {
    for (String category : List.of("android.intent.category.INFO", Intent.CATEGORY_LAUNCHER)) {
      Intent intent = new Intent(Intent.ACTION_MAIN).addCategory(category).setPackage(packageName);
      List<ResolveInfo> matches = queryIntentActivities(intent, 0);
      if (!matches.isEmpty()) {
        return intent
            .setFlags(Intent.FLAG_ACTIVITY_NEW_TASK)
            .setComponent(matches.get(0).getComponentInfo().getComponentName());
      }
    }
    return null;
  }

  @Override
  public String @Nullable [] getPackagesForUid(int uid) {
    List<String> names = Aidl.call(() -> service().getPackagesForUid(uid));
    return names.isEmpty() ? null : names.toArray(new String[0]);
  }

  @Override
  public @Nullable String getNameForUid(int uid) {
    return ask(() -> service().getNameForUid(uid));
  }

  @Override
  public @Nullable String getInstallerPackageName(String packageName) {
    return ask(() -> service().getInstallerPackageName(packageName));
  }

  @Override
  public int checkSignatures(String packageName1, String packageName2) {
    return Aidl.call(() -> service().checkSignatures(packageName1, packageName2));
  }

  @Override
  public int checkSignatures(int uid1, int uid2) {
    String[] first = getPackagesForUid(uid1);
    String[] second = getPackagesForUid(uid2);
    return first == null || second == null
        ? SIGNATURE_UNKNOWN_PACKAGE
        : checkSignatures(first[0], second[0]);
  }

  @Override
  public boolean hasSigningCertificate(String packageName, byte[] certificate, int type) {
    return Aidl.call(() -> service().hasSigningCertificate(packageName, certificate, type));
  }

  @Override
  public boolean hasSigningCertificate(int uid, byte[] certificate, int type) {
    String[] members = getPackagesForUid(uid);
    return members != null
        && Arrays.stream(members).anyMatch(name -> hasSigningCertificate(name, certificate, type));
  }

  @Override
  public boolean canPackageQuery(String sourcePackageName, String targetPackageName)
      throws NameNotFoundException {
    return found(
        ask(
            () ->
                service()
                    .canPackageQuery(sourcePackageName, targetPackageName, context.getUserId())),
        "Package(s) " + sourcePackageName + " and/or " + targetPackageName + " not found.");
  }

  @Override
  public boolean isInstantApp() {
    return isInstantApp(context.getPackageName());
  }

  @Override
  public boolean isInstantApp(String packageName) {
    ApplicationInfo info =
        ask(() -> service().getApplicationInfo(packageName, 0, context.getUserId()));
    return info != null && info.isInstantApp();
  }

  @Override
  public Property getProperty(String propertyName, String packageName)
      throws NameNotFoundException {
    return property(propertyName, packageName, null);
  }

  @Override
  public Property getProperty(String propertyName, ComponentName component)
      throws NameNotFoundException {
    return property(propertyName, component.getPackageName(), component.getClassName());
  }

  private Property property(String name, String packageName, @Nullable String className)
      throws NameNotFoundException {
    IPackageManager.PropertyValue stored =
        found(ask(() -> service().getProperty(name, packageName, className)), name);
    Object value = stored.value().get(name);
    if (value instanceof Boolean flag) {
      return new Property(name, flag.booleanValue(), packageName, className);
    }
    if (value instanceof Float number) {
      return new Property(name, number.floatValue(), packageName, className);
    }
    return value instanceof Integer number
        ? new Property(name, number.intValue(), stored.resource(), packageName, className)
        : new Property(name, (String) value, packageName, className);
  }

  @Override
  public void setComponentEnabledSetting(ComponentName component, int newState, int flags) {
    Aidl.run(
        () ->
            service()
                .setEnabledSetting(
                    component.getPackageName(),
                    component.getClassName(),
                    newState,
                    flags,
                    context.getUserId()));
  }

  @Override
  public int getComponentEnabledSetting(ComponentName component) {
    return Aidl.call(
        () ->
            service()
                .getEnabledSetting(
                    component.getPackageName(), component.getClassName(), context.getUserId()));
  }

  @Override
  public void setApplicationEnabledSetting(String packageName, int newState, int flags) {
    Aidl.run(
        () -> service().setEnabledSetting(packageName, null, newState, flags, context.getUserId()));
  }

  @Override
  public int getApplicationEnabledSetting(String packageName) {
    return Aidl.call(() -> service().getEnabledSetting(packageName, null, context.getUserId()));
  }

  @Override
  public boolean hasSystemFeature(String name) {
    return hasSystemFeature(name, 0);
  }

  @Override
  public boolean hasSystemFeature(String name, int version) {
    return version <= 0 && Aidl.call(() -> service().getSystemFeatures()).contains(name);
  }

  @Override
  public String[] getSystemSharedLibraryNames() {
    return Aidl.call(() -> service().getSharedLibraries()).toArray(new String[0]);
  }

  /** The device has no safe mode to boot into. */
  @Override
  public boolean isSafeMode() {
    return false;
  }

  @Override
  public CharSequence getApplicationLabel(ApplicationInfo info) {
    return info.loadLabel(this);
  }

  @Override
  public Resources getResourcesForApplication(ApplicationInfo app) throws NameNotFoundException {
    return getResourcesForApplication(app.packageName);
  }

  @Override
  public Resources getResourcesForApplication(String packageName) throws NameNotFoundException {
    return found(PackageResources.of(packageName, context.getUserId()), packageName);
  }

  @Override
  public @Nullable CharSequence getText(
      String packageName, int resourceId, @Nullable ApplicationInfo info) {
    return resource(packageName, resources -> resources.getText(resourceId));
  }

  @Override
  public @Nullable XmlResourceParser getXml(
      String packageName, int resourceId, @Nullable ApplicationInfo info) {
    return resource(packageName, resources -> resources.getXml(resourceId));
  }

  private <T> @Nullable T resource(String packageName, Function<Resources, T> lookup) {
    try {
      return lookup.apply(getResourcesForApplication(packageName));
    } catch (NameNotFoundException | Resources.NotFoundException e) {
      Log.w("PackageManager", "Failure retrieving a resource of " + packageName + ": " + e);
      return null;
    }
  }
}
