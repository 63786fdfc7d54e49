package dev.bindersim.server.internal.pm;

import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageItemInfo;
import android.content.pm.PackageManager;
import android.content.pm.PathPermission;
import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.os.Bundle;
import android.os.PatternMatcher;
import dev.bindersim.server.internal.pm.model.Declaration;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.IntentMatch;
import dev.bindersim.server.internal.pm.model.Label;
import dev.bindersim.server.internal.pm.model.MetaData;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.ParsedApplication;
import dev.bindersim.server.internal.pm.model.ParsedFilter;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.ParsedPathPermission;
import dev.bindersim.server.internal.pm.model.ParsedPermission;
import dev.bindersim.server.internal.pm.model.ParsedPermissionGroup;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.ParsedService;
import dev.bindersim.server.internal.pm.model.ParsedUriPattern;
import dev.bindersim.server.internal.pm.model.Resolved;
import dev.bindersim.server.internal.store.HostFiles;
import java.nio.file.Path;
import java.util.List;

/**
 * Makes the {@code android.content.pm} values that apps see. Each call gives a new object. Flags
 * are {@code PackageManager.GET_*}; as on Android, meta-data and URI patterns need theirs. Folders
 * are host paths, so that {@code java.io} can open them.
 */
public final class PackageInfos {
  private final Path deviceRoot;

  /** Makes infos for the device whose {@code /} is that host folder. */
  public PackageInfos(Path deviceRoot) {
    this.deviceRoot = deviceRoot;
  }

  /** Returns the application's info in one user. */
  public ApplicationInfo application(InstalledPackage owner, int userId, long flags) {
    ParsedPackage manifest = owner.manifest();
    ParsedApplication application = manifest.application();
    ApplicationInfo info = new ApplicationInfo();
    fillItem(info, owner.name(), application.label(), application.metaData(), flags);
    String className = application.className();
    if (className != null) {
      info.name = className;
    }
    info.className = className;
    info.descriptionRes = application.label().descriptionRes();
    info.processName = application.processName();
    info.permission = application.permission();
    info.taskAffinity = application.taskAffinity();
    info.appComponentFactory = application.appComponentFactory();
    info.theme = application.theme();
    info.uid = owner.uid(userId);
    info.minSdkVersion = manifest.minSdk();
    info.compileSdkVersion = manifest.compileSdk();
    info.compileSdkVersionCodename = manifest.compileSdkCodename();
    info.targetSdkVersion = manifest.targetSdk();
    info.setVersionCode(manifest.versionCode());
    info.enabledSetting = owner.state(userId).enabledSetting();
    info.enabled = owner.isEnabled(userId);
    info.flags = publicFlags(owner, userId);
    info.privateFlags = privateFlags(owner, userId);
    info.sourceDir = Path.of(owner.code().folder(), apkName(owner)).toString();
    info.publicSourceDir = info.sourceDir;
    info.nativeLibraryDir = Path.of(owner.code().folder(), "lib").toString();
    info.dataDir = hostPath(DataFolders.of(owner.name(), userId));
    info.credentialProtectedDataDir = info.dataDir;
    info.deviceProtectedDataDir = hostPath(DataFolders.deviceProtected(owner.name(), userId));
    return info;
  }

  /** Returns the name that Android would give the package's APK in its folder. */
  static String apkName(InstalledPackage owner) {
    return switch (owner.name()) {
      case InstalledPackage.PLATFORM -> "framework-res.apk";
      case InstalledPackage.SHELL -> "Shell.apk";
      default -> "base.apk";
    };
  }

  private String hostPath(String devicePath) {
    return HostFiles.resolve(deviceRoot, devicePath).toString();
  }

  static int publicFlags(InstalledPackage owner, int userId) {
    return owner.manifest().application().flags()
        | bit(owner.isSystem(), ApplicationInfo.FLAG_SYSTEM)
        | bit(owner.origin().updatedSystemApp(), ApplicationInfo.FLAG_UPDATED_SYSTEM_APP)
        | bit(owner.isInstalled(userId), ApplicationInfo.FLAG_INSTALLED)
        | bit(owner.state(userId).stopped(), ApplicationInfo.FLAG_STOPPED);
  }

  static int privateFlags(InstalledPackage owner, int userId) {
    ParsedApplication application = owner.manifest().application();
    return bit(owner.privileged(), ApplicationInfo.PRIVATE_FLAG_PRIVILEGED)
        | bit(owner.isVendor(), ApplicationInfo.PRIVATE_FLAG_VENDOR)
        | bit(owner.isInstant(userId), ApplicationInfo.PRIVATE_FLAG_INSTANT)
        | bit(owner.platformSigned(), ApplicationInfo.PRIVATE_FLAG_SIGNED_WITH_PLATFORM_KEY)
        | bit(application.directBootAware(), ApplicationInfo.PRIVATE_FLAG_DIRECT_BOOT_AWARE)
        | bit(
            application.requestLegacyExternalStorage(),
            ApplicationInfo.PRIVATE_FLAG_REQUEST_LEGACY_EXTERNAL_STORAGE);
  }

  private static int bit(boolean set, int flag) {
    return set ? flag : 0;
  }

  /** Returns the info of whichever kind the component is. */
  ComponentInfo component(Resolved<?> target, long flags) {
    if (target.component() instanceof ParsedActivity activity) {
      return activity(new Resolved<>(target.owner(), activity, target.userId()), flags);
    }
    if (target.component() instanceof ParsedService service) {
      return service(new Resolved<>(target.owner(), service, target.userId()), flags);
    }
    return provider(
        new Resolved<>(target.owner(), (ParsedProvider) target.component(), target.userId()),
        flags);
  }

  /** Returns an activity's or a receiver's info. */
  public ActivityInfo activity(Resolved<ParsedActivity> target, long flags) {
    ParsedActivity activity = target.component();
    ActivityInfo info = new ActivityInfo();
    fillComponent(info, target, flags);
    info.flags = activity.declaration().flags();
    info.permission = activity.permission();
    info.targetActivity = activity.targetActivity();
    info.taskAffinity = activity.taskAffinity();
    info.launchMode = activity.launchMode();
    info.theme = activity.theme();
    return info;
  }

  /** Returns a service's info. */
  public ServiceInfo service(Resolved<ParsedService> target, long flags) {
    ServiceInfo info = new ServiceInfo();
    fillComponent(info, target, flags);
    info.flags = target.component().declaration().flags();
    info.permission = target.component().permission();
    return info;
  }

  /** Returns a provider's info. */
  public ProviderInfo provider(Resolved<ParsedProvider> target, long flags) {
    ParsedProvider provider = target.component();
    ProviderInfo info = new ProviderInfo();
    fillComponent(info, target, flags);
    info.flags = provider.declaration().flags();
    if (!provider.authorities().isEmpty()) {
      info.authority = String.join(";", provider.authorities());
    }
    info.readPermission = provider.readPermission();
    info.writePermission = provider.writePermission();
    info.grantUriPermissions = provider.grantUriPermissions();
    info.forceUriPermissions = provider.forceUriPermissions();
    info.multiprocess = provider.multiprocess();
    info.isSyncable = provider.syncable();
    info.initOrder = provider.initOrder();
    if (!provider.pathPermissions().isEmpty()) {
      info.pathPermissions =
          provider.pathPermissions().stream()
              .map(ParsedPathPermission::permission)
              .toArray(PathPermission[]::new);
    }
    if (!provider.uriPatterns().isEmpty()
        && (flags & PackageManager.GET_URI_PERMISSION_PATTERNS) != 0) {
      info.uriPermissionPatterns =
          provider.uriPatterns().stream()
              .map(ParsedUriPattern::pattern)
              .toArray(PatternMatcher[]::new);
    }
    return info;
  }

  /** Returns a permission's info as its package declares it. */
  @SuppressWarnings("deprecation") // The only public constructor.
  public static PermissionInfo permission(
      String packageName, ParsedPermission declared, long flags) {
    PermissionInfo info = new PermissionInfo();
    fillItem(info, packageName, declared.label(), declared.metaData(), flags);
    info.name = declared.name();
    info.protectionLevel = declared.protectionLevel();
    info.flags = declared.flags();
    info.group = declared.group();
    info.descriptionRes = declared.label().descriptionRes();
    info.nonLocalizedDescription = declared.label().description();
    return info;
  }

  /** Returns a permission group's info as its package declares it. */
  @SuppressWarnings("deprecation") // The only public constructor.
  public static PermissionGroupInfo group(
      String packageName, ParsedPermissionGroup declared, long flags) {
    PermissionGroupInfo info = new PermissionGroupInfo();
    fillItem(info, packageName, declared.label(), declared.metaData(), flags);
    info.name = declared.name();
    info.flags = declared.flags();
    info.priority = declared.priority();
    info.descriptionRes = declared.label().descriptionRes();
    info.nonLocalizedDescription = declared.label().description();
    return info;
  }

  /** Returns a match of an intent; {@code component} is the matched component's info. */
  public static ResolveInfo resolveInfo(IntentMatch<?> match, ComponentInfo component, long flags) {
    ResolveInfo info = new ResolveInfo();
    if (component instanceof ActivityInfo activity) {
      info.activityInfo = activity;
    } else if (component instanceof ServiceInfo service) {
      info.serviceInfo = service;
    } else {
      info.providerInfo = (ProviderInfo) component;
    }
    info.priority = match.priority();
    info.isDefault = match.isDefault();
    info.system = match.target().owner().isSystem();
    info.match = match.match();
    ParsedFilter filter = match.filter();
    if (filter != null) {
      info.labelRes = filter.label().labelRes();
      info.nonLocalizedLabel = filter.label().text();
      info.icon = filter.label().icon();
      if ((flags & PackageManager.GET_RESOLVED_FILTER) != 0) {
        info.filter = new IntentFilter(filter.filter());
      }
    }
    return info;
  }

  private void fillComponent(ComponentInfo info, Resolved<?> target, long flags) {
    Declaration declaration = target.component().declaration();
    fillItem(info, target.owner().name(), declaration.label(), declaration.metaData(), flags);
    info.name = declaration.name().getClassName();
    info.applicationInfo = application(target.owner(), target.userId(), flags);
    info.processName = declaration.processName();
    info.descriptionRes = declaration.label().descriptionRes();
    info.enabled = declaration.enabled();
    info.exported = declaration.exported();
    info.directBootAware = declaration.directBootAware();
  }

  private static void fillItem(
      PackageItemInfo info, String packageName, Label label, List<MetaData> metaData, long flags) {
    info.packageName = packageName;
    info.labelRes = label.labelRes();
    info.nonLocalizedLabel = label.text();
    info.icon = label.icon();
    if (!metaData.isEmpty() && (flags & PackageManager.GET_META_DATA) != 0) {
      info.metaData = bundle(metaData);
    }
  }

  static Bundle bundle(List<MetaData> metaData) {
    Bundle bundle = new Bundle();
    for (MetaData item : metaData) {
      Object value = item.value();
      if (value instanceof Boolean flag) {
        bundle.putBoolean(item.name(), flag);
      } else if (value instanceof Integer number) {
        bundle.putInt(item.name(), number);
      } else if (value instanceof Float number) {
        bundle.putFloat(item.name(), number);
      } else {
        bundle.putString(item.name(), (String) value);
      }
    }
    return bundle;
  }
}
