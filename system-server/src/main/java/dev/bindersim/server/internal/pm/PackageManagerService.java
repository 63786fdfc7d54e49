package dev.bindersim.server.internal.pm;

import dev.bindersim.sdk.internal.process.ThisProcess;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.store.StateStore;
import dev.bindersim.server.internal.store.XmlElement;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Packages and users. Readers take a {@link #snapshot} and need no lock. */
public final class PackageManagerService implements SystemService {
  private final SystemServices services;
  private final StateStore store = StateStore.open(ThisProcess.deviceRoot());
  private final PackageInfos infos = new PackageInfos(ThisProcess.deviceRoot());
  private final List<PackageListener> listeners = new CopyOnWriteArrayList<>();
  private volatile PackageSnapshot snapshot =
      new PackageSnapshot(Catalog.EMPTY, Introductions.NONE);

  /** Opens the stored state; nothing is loaded before {@link #start}. */
  public PackageManagerService(SystemServices services) {
    this.services = services;
  }

  @Override
  public void start() {
    throw new UnsupportedOperationException("Loading packages for " + services);
  }

  /** Returns the packages and users as they are now. */
  public PackageSnapshot snapshot() {
    return snapshot;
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
    listeners.add(listener);
  }

  /** Connects the permission service, during its start. */
  public void setPermissions(PermissionDelegate permissions) {
    throw new UnsupportedOperationException();
  }

  /**
   * Gives {@code reader} the root element of packages.xml as it was at boot, for the permission
   * definitions in it (R50). Returns null on a new device.
   */
  public <T> @Nullable T readSettings(Function<XmlElement, T> reader) {
    return store.read("/data/system/packages.xml", "packages", reader);
  }

  /**
   * Rewrites packages.xml and packages.list, after a change to a dynamic permission or to gids that
   * no package change caused. It calls the {@link PermissionDelegate}: hold no lock.
   */
  public void writeSettings() {
    throw new UnsupportedOperationException();
  }

  /**
   * Enters or leaves the stopped state (C39, P14). Cheap when nothing changes; any lock may be
   * held.
   */
  public void setStopped(String packageName, int userId, boolean stopped) {
    throw new UnsupportedOperationException();
  }

  /**
   * Lets {@code viewerUid} see the packages of {@code seenUid} (P6), until a reboot or until either
   * is updated. Cheap when repeated; any lock may be held.
   */
  public void grantImplicitAccess(int viewerUid, int seenUid) {
    throw new UnsupportedOperationException();
  }

  /** As {@link #grantImplicitAccess}, for a URI grant; a persistable one survives updates (P7). */
  public void grantUriAccess(int granteeUid, int providerUid, boolean persistable) {
    throw new UnsupportedOperationException();
  }

  /** Records whose an isolated uid is, so that it sees what its owner sees. */
  public void addIsolatedUid(int isolatedUid, int ownerUid) {
    throw new UnsupportedOperationException();
  }

  /** Forgets an isolated uid whose process has ended. */
  public void removeIsolatedUid(int isolatedUid) {
    throw new UnsupportedOperationException();
  }
}
