package android.content.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.res.Resources;
import android.content.res.XmlResourceParser;
import android.os.UserHandle;
import android.util.AndroidException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an app can ask about installed packages. Answers are filtered by package visibility. The
 * parts of Android's class about installing, icons and preferred activities are not modelled.
 */
public abstract class PackageManager {
  public static final int GET_ACTIVITIES = 0x1;
  public static final int GET_RECEIVERS = 0x2;
  public static final int GET_SERVICES = 0x4;
  public static final int GET_PROVIDERS = 0x8;
  public static final int GET_INSTRUMENTATION = 0x10;
  public static final int GET_INTENT_FILTERS = 0x20;
  public static final int GET_SIGNATURES = 0x40;
  public static final int GET_RESOLVED_FILTER = 0x40;
  public static final int GET_META_DATA = 0x80;
  public static final int GET_GIDS = 0x100;
  public static final int GET_DISABLED_COMPONENTS = 0x200;
  public static final int GET_SHARED_LIBRARY_FILES = 0x400;
  public static final int GET_URI_PERMISSION_PATTERNS = 0x800;
  public static final int GET_PERMISSIONS = 0x1000;
  public static final int GET_UNINSTALLED_PACKAGES = 0x2000;
  public static final int GET_CONFIGURATIONS = 0x4000;
  public static final int GET_DISABLED_UNTIL_USED_COMPONENTS = 0x8000;
  public static final int GET_SIGNING_CERTIFICATES = 0x8000000;
  public static final int GET_ATTRIBUTIONS = -0x80000000;

  public static final int MATCH_DISABLED_COMPONENTS = 0x200;
  public static final int MATCH_UNINSTALLED_PACKAGES = 0x2000;
  public static final int MATCH_DISABLED_UNTIL_USED_COMPONENTS = 0x8000;
  public static final int MATCH_DEFAULT_ONLY = 0x10000;
  public static final int MATCH_ALL = 0x20000;
  public static final int MATCH_DIRECT_BOOT_UNAWARE = 0x40000;
  public static final int MATCH_DIRECT_BOOT_AWARE = 0x80000;
  public static final int MATCH_SYSTEM_ONLY = 0x100000;
  public static final int MATCH_ANY_USER = 0x400000;
  public static final int MATCH_INSTANT = 0x800000;
  public static final int MATCH_DIRECT_BOOT_AUTO = 0x10000000;
  public static final int MATCH_APEX = 0x40000000;

  public static final int PERMISSION_GRANTED = 0;
  public static final int PERMISSION_DENIED = -1;

  public static final int SIGNATURE_MATCH = 0;
  public static final int SIGNATURE_NEITHER_SIGNED = 1;
  public static final int SIGNATURE_FIRST_NOT_SIGNED = -1;
  public static final int SIGNATURE_SECOND_NOT_SIGNED = -2;
  public static final int SIGNATURE_NO_MATCH = -3;
  public static final int SIGNATURE_UNKNOWN_PACKAGE = -4;

  public static final int COMPONENT_ENABLED_STATE_DEFAULT = 0;
  public static final int COMPONENT_ENABLED_STATE_ENABLED = 1;
  public static final int COMPONENT_ENABLED_STATE_DISABLED = 2;
  public static final int COMPONENT_ENABLED_STATE_DISABLED_USER = 3;
  public static final int COMPONENT_ENABLED_STATE_DISABLED_UNTIL_USED = 4;

  public static final int DONT_KILL_APP = 1;
  public static final int SYNCHRONOUS = 2;

  public static final int CERT_INPUT_RAW_X509 = 0;
  public static final int CERT_INPUT_SHA256 = 1;

  public static final int VERSION_CODE_HIGHEST = -1;

  /** There is no such package, component or permission, or the caller cannot see it. */
  public static class NameNotFoundException extends AndroidException {
    private static final long serialVersionUID = 1L;

    public NameNotFoundException() {}

    public NameNotFoundException(String name) {
      super(name);
    }
  }

  /** A set of {@code GET_} and {@code MATCH_} bits. All that have a meaning here fit an int. */
  public static class Flags {
    private final long value;

    protected Flags(long value) {
      this.value = value;
    }

    public long getValue() {
      return value;
    }
  }

  /** The flags of the calls that return packages. */
  public static final class PackageInfoFlags extends Flags {
    private PackageInfoFlags(long value) {
      super(value);
    }

    public static PackageInfoFlags of(long value) {
      return new PackageInfoFlags(value);
    }
  }

  /** The flags of the calls that return applications. */
  public static final class ApplicationInfoFlags extends Flags {
    private ApplicationInfoFlags(long value) {
      super(value);
    }

    public static ApplicationInfoFlags of(long value) {
      return new ApplicationInfoFlags(value);
    }
  }

  /** The flags of the calls that return components. */
  public static final class ComponentInfoFlags extends Flags {
    private ComponentInfoFlags(long value) {
      super(value);
    }

    public static ComponentInfoFlags of(long value) {
      return new ComponentInfoFlags(value);
    }
  }

  /** The flags of the calls that return matches of an intent. */
  public static final class ResolveInfoFlags extends Flags {
    private ResolveInfoFlags(long value) {
      super(value);
    }

    public static ResolveInfoFlags of(long value) {
      return new ResolveInfoFlags(value);
    }
  }

  /** A {@code <property>} of an application or a component. */
  public static final class Property {
    private final String name;
    private final @Nullable Object value;
    private final boolean resource;
    private final String packageName;
    private final @Nullable String className;

    public Property(String name, boolean value, String packageName, @Nullable String className) {
      this(name, (Object) value, packageName, className, false);
    }

    public Property(String name, float value, String packageName, @Nullable String className) {
      this(name, (Object) value, packageName, className, false);
    }

    public Property(
        String name,
        int value,
        boolean isResource,
        String packageName,
        @Nullable String className) {
      this(name, (Object) value, packageName, className, isResource);
    }

    public Property(
        String name, @Nullable String value, String packageName, @Nullable String className) {
      this(name, (Object) value, packageName, className, false);
    }

    private Property(
        String name,
        @Nullable Object value,
        String packageName,
        @Nullable String className,
        boolean resource) {
      this.name = name;
      this.value = value;
      this.resource = resource;
      this.packageName = packageName;
      this.className = className;
    }

    public String getName() {
      return name;
    }

    public String getPackageName() {
      return packageName;
    }

    public @Nullable String getClassName() {
      return className;
    }

    public boolean isBoolean() {
      return value instanceof Boolean;
    }

    public boolean getBoolean() {
      return value instanceof Boolean flag && flag;
    }

    public boolean isFloat() {
      return value instanceof Float;
    }

    public float getFloat() {
      return value instanceof Float number ? number : 0;
    }

    public boolean isInteger() {
      return value instanceof Integer && !resource;
    }

    public int getInteger() {
      return value instanceof Integer number && !resource ? number : 0;
    }

    public boolean isResourceId() {
      return resource;
    }

    public int getResourceId() {
      return value instanceof Integer id && resource ? id : 0;
    }

    public boolean isString() {
      return value instanceof String;
    }

    public @Nullable String getString() {
      return value instanceof String text ? text : null;
    }
  }

  public PackageManager() {}

  public abstract PackageInfo getPackageInfo(String packageName, int flags)
      throws NameNotFoundException;

  public PackageInfo getPackageInfo(String packageName, PackageInfoFlags flags)
      throws NameNotFoundException {
    return getPackageInfo(packageName, (int) flags.getValue());
  }

  public abstract List<PackageInfo> getInstalledPackages(int flags);

  public List<PackageInfo> getInstalledPackages(PackageInfoFlags flags) {
    return getInstalledPackages((int) flags.getValue());
  }

  public abstract List<PackageInfo> getPackagesHoldingPermissions(String[] permissions, int flags);

  public List<PackageInfo> getPackagesHoldingPermissions(
      String[] permissions, PackageInfoFlags flags) {
    return getPackagesHoldingPermissions(permissions, (int) flags.getValue());
  }

  public abstract int getPackageUid(String packageName, int flags) throws NameNotFoundException;

  public int getPackageUid(String packageName, PackageInfoFlags flags)
      throws NameNotFoundException {
    return getPackageUid(packageName, (int) flags.getValue());
  }

  public abstract int[] getPackageGids(String packageName, int flags) throws NameNotFoundException;

  public int[] getPackageGids(String packageName, PackageInfoFlags flags)
      throws NameNotFoundException {
    return getPackageGids(packageName, (int) flags.getValue());
  }

  public abstract ApplicationInfo getApplicationInfo(String packageName, int flags)
      throws NameNotFoundException;

  public ApplicationInfo getApplicationInfo(String packageName, ApplicationInfoFlags flags)
      throws NameNotFoundException {
    return getApplicationInfo(packageName, (int) flags.getValue());
  }

  public abstract List<ApplicationInfo> getInstalledApplications(int flags);

  public List<ApplicationInfo> getInstalledApplications(ApplicationInfoFlags flags) {
    return getInstalledApplications((int) flags.getValue());
  }

  public abstract ActivityInfo getActivityInfo(ComponentName component, int flags)
      throws NameNotFoundException;

  public ActivityInfo getActivityInfo(ComponentName component, ComponentInfoFlags flags)
      throws NameNotFoundException {
    return getActivityInfo(component, (int) flags.getValue());
  }

  public abstract ActivityInfo getReceiverInfo(ComponentName component, int flags)
      throws NameNotFoundException;

  public ActivityInfo getReceiverInfo(ComponentName component, ComponentInfoFlags flags)
      throws NameNotFoundException {
    return getReceiverInfo(component, (int) flags.getValue());
  }

  public abstract ServiceInfo getServiceInfo(ComponentName component, int flags)
      throws NameNotFoundException;

  public ServiceInfo getServiceInfo(ComponentName component, ComponentInfoFlags flags)
      throws NameNotFoundException {
    return getServiceInfo(component, (int) flags.getValue());
  }

  public abstract ProviderInfo getProviderInfo(ComponentName component, int flags)
      throws NameNotFoundException;

  public ProviderInfo getProviderInfo(ComponentName component, ComponentInfoFlags flags)
      throws NameNotFoundException {
    return getProviderInfo(component, (int) flags.getValue());
  }

  public abstract @Nullable ProviderInfo resolveContentProvider(String authority, int flags);

  public @Nullable ProviderInfo resolveContentProvider(String authority, ComponentInfoFlags flags) {
    return resolveContentProvider(authority, (int) flags.getValue());
  }

  public abstract List<ProviderInfo> queryContentProviders(
      @Nullable String processName, int uid, int flags);

  public List<ProviderInfo> queryContentProviders(
      @Nullable String processName, int uid, ComponentInfoFlags flags) {
    return queryContentProviders(processName, uid, (int) flags.getValue());
  }

  public abstract @Nullable ResolveInfo resolveActivity(Intent intent, int flags);

  public @Nullable ResolveInfo resolveActivity(Intent intent, ResolveInfoFlags flags) {
    return resolveActivity(intent, (int) flags.getValue());
  }

  public abstract @Nullable ResolveInfo resolveService(Intent intent, int flags);

  public @Nullable ResolveInfo resolveService(Intent intent, ResolveInfoFlags flags) {
    return resolveService(intent, (int) flags.getValue());
  }

  public abstract List<ResolveInfo> queryIntentActivities(Intent intent, int flags);

  public List<ResolveInfo> queryIntentActivities(Intent intent, ResolveInfoFlags flags) {
    return queryIntentActivities(intent, (int) flags.getValue());
  }

  public abstract List<ResolveInfo> queryBroadcastReceivers(Intent intent, int flags);

  public List<ResolveInfo> queryBroadcastReceivers(Intent intent, ResolveInfoFlags flags) {
    return queryBroadcastReceivers(intent, (int) flags.getValue());
  }

  public abstract List<ResolveInfo> queryIntentServices(Intent intent, int flags);

  public List<ResolveInfo> queryIntentServices(Intent intent, ResolveInfoFlags flags) {
    return queryIntentServices(intent, (int) flags.getValue());
  }

  public abstract List<ResolveInfo> queryIntentContentProviders(Intent intent, int flags);

  public List<ResolveInfo> queryIntentContentProviders(Intent intent, ResolveInfoFlags flags) {
    return queryIntentContentProviders(intent, (int) flags.getValue());
  }

  public abstract PackageInfo getPackageInfoAsUser(String packageName, int flags, int userId)
      throws NameNotFoundException;

  public abstract int getPackageUidAsUser(String packageName, int flags, int userId)
      throws NameNotFoundException;

  public abstract ApplicationInfo getApplicationInfoAsUser(
      String packageName, int flags, int userId) throws NameNotFoundException;

  public abstract @Nullable ProviderInfo resolveContentProviderAsUser(
      String authority, int flags, int userId);

  public abstract int[] getPackageGids(String packageName) throws NameNotFoundException;

  public abstract @Nullable Intent getLaunchIntentForPackage(String packageName);

  public abstract String @Nullable [] getPackagesForUid(int uid);

  public abstract @Nullable String getNameForUid(int uid);

  public abstract @Nullable String getInstallerPackageName(String packageName);

  public abstract int checkSignatures(String packageName1, String packageName2);

  public abstract int checkSignatures(int uid1, int uid2);

  public boolean hasSigningCertificate(String packageName, byte[] certificate, int type) {
    throw new UnsupportedOperationException("hasSigningCertificate not implemented in subclass");
  }

  public boolean hasSigningCertificate(int uid, byte[] certificate, int type) {
    throw new UnsupportedOperationException("hasSigningCertificate not implemented in subclass");
  }

  public boolean canPackageQuery(String sourcePackageName, String targetPackageName)
      throws NameNotFoundException {
    throw new UnsupportedOperationException("canPackageQuery not implemented in subclass");
  }

  public abstract boolean isInstantApp();

  public abstract boolean isInstantApp(String packageName);

  public Property getProperty(String propertyName, String packageName)
      throws NameNotFoundException {
    throw new UnsupportedOperationException("getProperty not implemented in subclass");
  }

  public Property getProperty(String propertyName, ComponentName component)
      throws NameNotFoundException {
    throw new UnsupportedOperationException("getProperty not implemented in subclass");
  }

  public abstract int checkPermission(String permission, String packageName);

  public abstract PermissionInfo getPermissionInfo(String name, int flags)
      throws NameNotFoundException;

  public abstract PermissionGroupInfo getPermissionGroupInfo(String name, int flags)
      throws NameNotFoundException;

  public abstract List<PermissionInfo> queryPermissionsByGroup(@Nullable String group, int flags)
      throws NameNotFoundException;

  public abstract List<PermissionGroupInfo> getAllPermissionGroups(int flags);

  public abstract boolean addPermission(PermissionInfo info);

  public abstract boolean addPermissionAsync(PermissionInfo info);

  public abstract void removePermission(String name);

  public abstract void grantRuntimePermission(
      String packageName, String permission, UserHandle user);

  public abstract void revokeRuntimePermission(
      String packageName, String permission, UserHandle user);

  public abstract int getPermissionFlags(String permission, String packageName, UserHandle user);

  public abstract void updatePermissionFlags(
      String permission, String packageName, int mask, int values, UserHandle user);

  public abstract boolean shouldShowRequestPermissionRationale(String permission);

  public abstract void setComponentEnabledSetting(ComponentName component, int newState, int flags);

  public abstract int getComponentEnabledSetting(ComponentName component);

  public abstract void setApplicationEnabledSetting(String packageName, int newState, int flags);

  public abstract int getApplicationEnabledSetting(String packageName);

  public abstract boolean hasSystemFeature(String name);

  public abstract boolean hasSystemFeature(String name, int version);

  public abstract String[] getSystemSharedLibraryNames();

  public abstract boolean isSafeMode();

  public int getTargetSdkVersion(String packageName) throws NameNotFoundException {
    return getApplicationInfo(packageName, 0).targetSdkVersion;
  }

  public abstract CharSequence getApplicationLabel(ApplicationInfo info);

  public abstract Resources getResourcesForApplication(ApplicationInfo app)
      throws NameNotFoundException;

  public abstract Resources getResourcesForApplication(String packageName)
      throws NameNotFoundException;

  public abstract @Nullable XmlResourceParser getXml(
      String packageName, int resourceId, @Nullable ApplicationInfo info);

  public abstract @Nullable CharSequence getText(
      String packageName, int resourceId, @Nullable ApplicationInfo info);
}
