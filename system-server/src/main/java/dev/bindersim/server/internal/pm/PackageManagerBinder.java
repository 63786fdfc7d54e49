package dev.bindersim.server.internal.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.os.Binder;
import android.os.Parcelable;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.pm.IPackageManager;
import dev.bindersim.sdk.internal.pm.PackageCode;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.IntentMatch;
import dev.bindersim.server.internal.pm.model.MetaData;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.Resolved;
import dev.bindersim.server.internal.pm.model.Signers;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers apps' questions about packages, as far as the Binder caller can see them. */
final class PackageManagerBinder implements IPackageManager {
  private final PackageRegistry registry;
  private final SystemServices services;
  private final PackageInfos infos;
  private final EnabledSettings enabledSettings;

  PackageManagerBinder(
      PackageRegistry registry,
      SystemServices services,
      PackageInfos infos,
      EnabledSettings enabledSettings) {
    this.registry = registry;
    this.services = services;
    this.infos = infos;
    this.enabledSettings = enabledSettings;
  }

  private static int callingUser() {
    return UserHandle.getUserId(Binder.getCallingUid());
  }

  private void enforceUser(int userId, String action) {
    if (userId != callingUser()) {
      services
          .permissions()
          .enforceCrossUserPermission(Binder.getCallingUid(), userId, false, action);
    }
  }

  /** Returns the package if the caller can see it and the flags admit it, else null. */
  private @Nullable InstalledPackage visible(String packageName, int flags, int userId) {
    PackageSnapshot snapshot = registry.snapshot();
    InstalledPackage found = snapshot.catalog().known(packageName);
    return found != null
            && snapshot.userExists(userId)
            && (found.isInstalled(userId)
                || (flags & PackageManager.MATCH_UNINSTALLED_PACKAGES) != 0)
            && (found.isSystem() || (flags & PackageManager.MATCH_SYSTEM_ONLY) == 0)
            && snapshot.canSee(Binder.getCallingUid(), found, userId, new Reasons())
        ? found
        : null;
  }

  private @Nullable InstalledPackage visibleInAnyUser(String packageName) {
    return visible(packageName, PackageManager.MATCH_UNINSTALLED_PACKAGES, callingUser());
  }

  @Override
  public @Nullable PackageCode getPackageCode(String packageName, int userId) {
    enforceUser(userId, "get application info");
    InstalledPackage found = visible(packageName, 0, userId);
    return found == null ? null : found.code();
  }

  @Override
  public @Nullable PackageInfo getPackageInfo(String packageName, int flags, int userId) {
    enforceUser(userId, "get package info");
    InstalledPackage found = visible(packageName, flags, userId);
    return found == null
        ? null
        : new PackageInfoBuilder(infos, registry.permissions(), found, userId, flags).build();
  }

  @Override
  public @Nullable ApplicationInfo getApplicationInfo(String packageName, int flags, int userId) {
    enforceUser(userId, "get application info");
    InstalledPackage found = visible(packageName, flags, userId);
    return found == null ? null : infos.application(found, userId, flags);
  }

  @Override
  public List<String> getPackageNames(int flags, int userId) {
    enforceUser(userId, "get installed packages");
    PackageSnapshot snapshot = registry.snapshot();
    if (snapshot.isInstantApp(Binder.getCallingUid())) {
      return List.of();
    }
    return snapshot.catalog().allKnown().stream()
        .map(InstalledPackage::name)
        .filter(name -> visible(name, flags, userId) != null)
        .toList();
  }

  @Override
  public @Nullable Parcelable getComponentInfo(
      Kind kind, ComponentName component, int flags, int userId) {
    enforceUser(userId, "get " + kind.name().toLowerCase(Locale.ROOT) + " info");
    PackageSnapshot snapshot = registry.snapshot();
    Resolved<?> found = kindOf(kind).find(snapshot, component, userId, flags, new Reasons());
    return found != null && snapshot.canSee(Binder.getCallingUid(), found, new Reasons())
        ? (Parcelable) infos.component(found, flags)
        : null;
  }

  private static ComponentKind<?> kindOf(Kind kind) {
    return switch (kind) {
      case ACTIVITY -> ComponentKind.ACTIVITY;
      case RECEIVER -> ComponentKind.RECEIVER;
      case SERVICE -> ComponentKind.SERVICE;
      case PROVIDER -> ComponentKind.PROVIDER;
    };
  }

  @Override
  public @Nullable ProviderInfo resolveContentProvider(String authority, int flags, int userId) {
    enforceUser(userId, "resolveContentProvider");
    PackageSnapshot snapshot = registry.snapshot();
    Resolved<ParsedProvider> found = snapshot.declaredProvider(authority, userId);
    return found != null && isVisible(snapshot, found, flags) ? infos.provider(found, flags) : null;
  }

  private static boolean isVisible(PackageSnapshot snapshot, Resolved<?> target, int flags) {
    return Availability.check(target, flags, new Reasons())
        && snapshot.canSee(Binder.getCallingUid(), target, new Reasons());
  }

  @Override
  public List<ComponentName> queryContentProviders(
      @Nullable String processName, int uid, int flags) {
    PackageSnapshot snapshot = registry.snapshot();
    int userId = processName == null ? callingUser() : UserHandle.getUserId(uid);
    List<Resolved<ParsedProvider>> found = new ArrayList<>();
    for (InstalledPackage owner :
        processName == null ? snapshot.all() : snapshot.packagesOfUid(uid)) {
      for (ParsedProvider provider : owner.manifest().providers()) {
        Resolved<ParsedProvider> candidate = new Resolved<>(owner, provider, userId);
        if (!provider.authorities().isEmpty()
            && (processName == null || processName.equals(provider.processName()))
            && isVisible(snapshot, candidate, flags)) {
          found.add(candidate);
        }
      }
    }
    return ProviderOrder.sort(found).stream().map(provider -> provider.component().name()).toList();
  }

  @Override
  public List<ResolveInfo> queryIntent(
      Kind kind, Intent intent, @Nullable String resolvedType, int flags, int userId) {
    enforceUser(
        userId, kind == Kind.ACTIVITY ? "query intent activities" : "query intent receivers");
    IntentQuery query =
        new IntentQuery(
            intent, resolvedType, flags, Binder.getCallingUid(), userId, /* toDeliver= */ false);
    List<ResolveInfo> found = new ArrayList<>();
    for (IntentMatch<?> match :
        new IntentResolution<>(registry.snapshot(), kindOf(kind), query, new Reasons()).matches()) {
      found.add(PackageInfos.resolveInfo(match, infos.component(match.target(), flags), flags));
    }
    return found;
  }

  @Override
  public List<String> getPackagesForUid(int uid) {
    PackageSnapshot snapshot = registry.snapshot();
    int owner = snapshot.introductions().ownerOf(uid);
    return snapshot.packagesOfUid(owner).stream()
        .filter(
            member ->
                snapshot.canSee(
                    Binder.getCallingUid(), member, UserHandle.getUserId(owner), new Reasons()))
        .map(InstalledPackage::name)
        .toList();
  }

  @Override
  public @Nullable String getNameForUid(int uid) {
    PackageSnapshot snapshot = registry.snapshot();
    if (snapshot.isInstantApp(Binder.getCallingUid())) {
      return null;
    }
    for (InstalledPackage member : snapshot.packagesOfAppId(UserHandle.getAppId(uid))) {
      if (snapshot.canSee(Binder.getCallingUid(), member, callingUser(), new Reasons())) {
        return member.sharedUser() == null
            ? member.name()
            : member.sharedUser() + ":" + member.appId();
      }
    }
    return null;
  }

  @Override
  public @Nullable String getInstallerPackageName(String packageName) {
    InstalledPackage found = visibleInAnyUser(packageName);
    if (found == null) {
      throw new IllegalArgumentException("Unknown package: " + packageName);
    }
    String installer = found.origin().installer();
    return installer == null || visibleInAnyUser(installer) == null ? null : installer;
  }

  @Override
  public int checkSignatures(String firstPackage, String secondPackage) {
    InstalledPackage first = visibleInAnyUser(firstPackage);
    InstalledPackage second = visibleInAnyUser(secondPackage);
    if (first == null || second == null) {
      return PackageManager.SIGNATURE_UNKNOWN_PACKAGE;
    }
    return first.signers().sameAs(second.signers())
            || original(first.signers()).sameAs(original(second.signers()))
        ? PackageManager.SIGNATURE_MATCH
        : PackageManager.SIGNATURE_NO_MATCH;
  }

  /** Returns a rotated signer's first key, which callers from before key rotation expect. */
  static Signers original(Signers signers) {
    return signers.ancestors().isEmpty()
        ? signers
        : new Signers(
            List.of(signers.ancestors().get(0).certificate()), List.of(), signers.schemeVersion());
  }

  @Override
  public boolean hasSigningCertificate(String packageName, byte[] certificate, int type) {
    InstalledPackage found = visibleInAnyUser(packageName);
    if (found == null || found.signers().certificates().size() != 1) {
      return false;
    }
    String wanted = HexFormat.of().formatHex(certificate);
    return Stream.concat(
            found.signers().certificates().stream(),
            found.signers().ancestors().stream().map(Signers.Ancestor::certificate))
        .anyMatch(
            held ->
                (type == PackageManager.CERT_INPUT_RAW_X509 && held.equals(wanted))
                    || (type == PackageManager.CERT_INPUT_SHA256
                        && Signers.sha256(held).equalsIgnoreCase(wanted)));
  }

  @Override
  public @Nullable Boolean canPackageQuery(String viewerPackage, String targetPackage, int userId) {
    enforceUser(userId, "may package query");
    InstalledPackage viewer = visible(viewerPackage, 0, userId);
    InstalledPackage target = visible(targetPackage, 0, userId);
    if (viewer == null || target == null) {
      return null;
    }
    return registry.snapshot().canSee(viewer.uid(userId), target, userId, new Reasons());
  }

  @Override
  public @Nullable PropertyValue getProperty(
      String name, String packageName, @Nullable String className) {
    InstalledPackage found = visible(packageName, 0, callingUser());
    if (found == null) {
      return null;
    }
    Stream<MetaData> declared =
        className == null
            ? found.manifest().application().properties().stream()
            : found.manifest().components().stream()
                .filter(component -> component.className().equals(className))
                .flatMap(component -> component.declaration().properties().stream());
    return declared
        .filter(property -> property.name().equals(name))
        .reduce((earlier, later) -> later)
        .map(
            property ->
                new PropertyValue(PackageInfos.bundle(List.of(property)), property.resource()))
        .orElse(null);
  }

  @Override
  public int getEnabledSetting(String packageName, @Nullable String className, int userId) {
    return enabledSettings.get(packageName, className, userId);
  }

  @Override
  public void setEnabledSetting(
      String packageName, @Nullable String className, int setting, int flags, int userId) {
    enabledSettings.set(
        packageName, className, setting, (flags & PackageManager.DONT_KILL_APP) == 0, userId);
  }

  @Override
  public List<String> getSystemFeatures() {
    return DeviceProfile.FEATURES.stream().sorted().toList();
  }

  @Override
  public List<String> getSharedLibraries() {
    return List.copyOf(registry.snapshot().catalog().index.libraries);
  }

  @Override
  public List<User> getUsers() {
    return registry.snapshot().users().stream()
        .map(user -> new User(user.id(), user.serialNumber()))
        .toList();
  }
}
