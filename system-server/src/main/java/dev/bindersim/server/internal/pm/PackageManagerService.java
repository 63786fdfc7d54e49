package dev.bindersim.server.internal.pm;

import android.os.ServiceManager;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.pm.IPackageManager;
import dev.bindersim.sdk.internal.process.Faults;
import dev.bindersim.sdk.internal.process.ThisProcess;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.store.StateStore;
import dev.bindersim.server.internal.store.XmlElement;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Packages and users. Readers take a {@link #snapshot} and need no lock. */
public final class PackageManagerService implements SystemService {
  private final SystemServices services;
  private final StateStore store =
      StateStore.open(ThisProcess.deviceRoot(), step -> Faults.reach("write:" + step));
  private final PackageInfos infos = new PackageInfos(ThisProcess.deviceRoot());
  private final PackageRegistry registry = new PackageRegistry(store);
  private final PackageFiles files = new PackageFiles(store);
  private final SettingsReader settings = new SettingsReader(store, ThisProcess.deviceRoot());

  /** Open until every service has loaded its state, so that a boot that fails writes nothing. */
  private final StateStore.Transaction boot = store.begin();

  /** Opens the stored state; nothing is loaded before {@link #start}. */
  public PackageManagerService(SystemServices services) {
    this.services = services;
  }

  @Override
  public void start() {
    registry.load(settings.load());
    EnabledSettings enabledSettings = new EnabledSettings(registry, services);
    new PackageCommands(registry, files, enabledSettings).register(services.shell());
    new ListCommands(registry).register(services.shell());
    ServiceManager.addService(
        IPackageManager.SERVICE,
        Aidl.stub(
            IPackageManager.class,
            new PackageManagerBinder(registry, services, infos, enabledSettings)));
  }

  @Override
  public void bootCompleted() {
    registry.writeAll();
    boot.close();
    files.removeLeftovers(settings.foldersInUse());
    files.createData(InstalledPackage.SHELL, 0);
  }

  /** Returns the packages and users as they are now. */
  public PackageSnapshot snapshot() {
    return registry.snapshot();
  }

  /** Returns the device's stored state, which all services share. */
  public StateStore store() {
    return store;
  }

  /** Returns the maker of ApplicationInfo, ProviderInfo and the like. */
  public PackageInfos infos() {
    return infos;
  }

  /** Adds a listener, to be called after those that were added earlier. */
  public void addListener(PackageListener listener) {
    registry.addListener(listener);
  }

  /** Connects the permission service, during its start. */
  public void setPermissions(PermissionDelegate permissions) {
    registry.setPermissions(permissions);
  }

  /**
   * Gives {@code reader} the root element of packages.xml as it was at boot, for the permission
   * definitions in it (R50). Returns null on a new device.
   */
  public <T> @Nullable T readSettings(Function<XmlElement, T> reader) {
    return store.read(SettingsWriter.PACKAGES, "packages", reader);
  }

  /**
   * Rewrites packages.xml and packages.list, after a change to a dynamic permission or to gids that
   * no package change caused. It calls the {@link PermissionDelegate}: hold no lock.
   */
  public void writeSettings() {
    registry.writeSettings();
  }

  /**
   * Enters or leaves the stopped state (C39, P14). Cheap when nothing changes; any lock may be
   * held.
   */
  public void setStopped(String packageName, int userId, boolean stopped) {
    InstalledPackage target = snapshot().find(packageName, userId);
    if (target != null && target.state(userId).stopped() != stopped) {
      StateStore.inPassing(
          () -> registry.editState(packageName, userId, state -> state.withStopped(stopped)));
    }
  }

  /**
   * Lets {@code viewerUid} see the packages of {@code seenUid} (P6), until a reboot or until either
   * is updated. Cheap when repeated; any lock may be held.
   */
  public void grantImplicitAccess(int viewerUid, int seenUid) {
    introduce(viewerUid, seenUid, Introductions.Span.UNTIL_UPDATE);
  }

  /** As {@link #grantImplicitAccess}, for a URI grant; a persistable one survives updates (P7). */
  public void grantUriAccess(int granteeUid, int providerUid, boolean persistable) {
    // Only its own doing can show an instant app to another.
    if (!snapshot().isInstantApp(providerUid)) {
      introduce(
          granteeUid,
          providerUid,
          persistable ? Introductions.Span.UNTIL_UNINSTALL : Introductions.Span.UNTIL_UPDATE);
    }
  }

  private void introduce(int viewerUid, int seenUid, Introductions.Span span) {
    if (viewerUid != seenUid
        && UserHandle.isApp(viewerUid)
        && UserHandle.isApp(seenUid)
        && !snapshot().introductions().covers(viewerUid, seenUid, span)) {
      registry.editIntroductions(known -> known.with(viewerUid, seenUid, span));
    }
  }

  /** Records whose an isolated uid is, so that it sees what its owner sees. */
  public void addIsolatedUid(int isolatedUid, int ownerUid) {
    registry.editIntroductions(known -> known.withIsolated(isolatedUid, ownerUid));
  }

  /** Forgets an isolated uid whose process has ended. */
  public void removeIsolatedUid(int isolatedUid) {
    registry.editIntroductions(known -> known.withIsolated(isolatedUid, null));
  }
}
