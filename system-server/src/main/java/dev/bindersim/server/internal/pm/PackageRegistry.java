package dev.bindersim.server.internal.pm;

import static java.util.Objects.requireNonNull;

import android.os.Binder;
import android.util.Log;
import dev.bindersim.sdk.internal.process.TrackedLock;
import dev.bindersim.server.internal.pm.model.DeviceUser;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.store.StateStore;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Holds the current snapshot, and carries out changes: it publishes them, tells the listeners and
 * has them stored.
 *
 * <p>Three locks, outermost first. The change lock is held through a whole install or uninstall,
 * listeners included, and so comes before every service's lock. The settings lock orders writers of
 * packages.xml and is held across calls of the permission service. The state lock comes after every
 * service's lock.
 */
final class PackageRegistry {
  private final StateStore store;
  private final List<PackageListener> listeners = new CopyOnWriteArrayList<>();
  private final TrackedLock changeLock = new TrackedLock();
  private final Object settingsLock = new Object();
  private final Object stateLock = new Object();

  /** Written under {@code stateLock}. */
  private volatile PackageSnapshot snapshot = PackageSnapshot.of(List.of(), List.of(), List.of());

  /** Set once, during boot. */
  private volatile @Nullable PermissionDelegate permissions;

  /** One change in progress. What is written while it is open reaches the disk when it closes. */
  final class Change implements AutoCloseable {
    private final long identity = Binder.clearCallingIdentity();
    private final StateStore.Transaction transaction = store.begin();
    private final Catalog before = snapshot.catalog();

    private Change() {}

    @Override
    public void close() {
      try (transaction) {
        if (!snapshot.catalog().equals(before)) {
          writeAll();
        }
      } finally {
        Binder.restoreCallingIdentity(identity);
        changeLock.unlock();
      }
    }

    /** Publishes a change of the catalog. */
    void apply(UnaryOperator<Catalog> edit) {
      synchronized (stateLock) {
        snapshot = new PackageSnapshot(edit.apply(snapshot.catalog()), snapshot.introductions());
      }
    }

    /** Tells every listener, even if one of them throws. */
    void tell(Consumer<PackageListener> event) {
      for (PackageListener listener : listeners) {
        try {
          event.accept(listener);
        } catch (RuntimeException e) {
          Log.wtf("PackageManager", "A service failed to follow a package change", e);
        }
      }
    }
  }

  PackageRegistry(StateStore store) {
    this.store = store;
  }

  PackageSnapshot snapshot() {
    return snapshot;
  }

  StateStore store() {
    return store;
  }

  void addListener(PackageListener listener) {
    listeners.add(listener);
  }

  void setPermissions(PermissionDelegate delegate) {
    permissions = delegate;
  }

  PermissionDelegate permissions() {
    return requireNonNull(permissions, "The permission service has not started");
  }

  void load(Catalog catalog) {
    synchronized (stateLock) {
      snapshot = new PackageSnapshot(catalog, Introductions.NONE);
    }
  }

  /** Waits for any other change to end, and opens one. */
  Change begin() {
    changeLock.lock("another package change");
    return new Change();
  }

  /** Changes one package's state in one user, and stores it. Any lock may be held. */
  void editState(String packageName, int userId, UnaryOperator<PackageUserState> edit) {
    synchronized (stateLock) {
      InstalledPackage current = snapshot.find(packageName, userId);
      if (current != null) {
        Catalog edited =
            snapshot.catalog().with(current.withState(userId, edit.apply(current.state(userId))));
        snapshot = new PackageSnapshot(edited, snapshot.introductions());
        store.write(
            SettingsWriter.restrictionsPath(userId), SettingsWriter.restrictions(edited, userId));
      }
    }
  }

  /** Any lock may be held. */
  void editIntroductions(UnaryOperator<Introductions> edit) {
    synchronized (stateLock) {
      snapshot = new PackageSnapshot(snapshot.catalog(), edit.apply(snapshot.introductions()));
    }
  }

  /** Writes packages.xml and packages.list. */
  void writeSettings() {
    synchronized (settingsLock) {
      StateStore.Transaction together = store.begin();
      try (together) {
        Catalog catalog = snapshot.catalog();
        store.write(
            SettingsWriter.PACKAGES,
            SettingsWriter.packages(catalog, permissions().storedDefinitions()));
        store.write(
            SettingsWriter.PACKAGE_LIST, SettingsWriter.packageList(catalog, permissions()));
      }
    }
  }

  /** Writes packages.list ahead of the open change, for an app that starts before that closes. */
  void writePackageListNow() {
    synchronized (settingsLock) {
      store.writeDerived(
          SettingsWriter.PACKAGE_LIST,
          SettingsWriter.packageList(snapshot.catalog(), permissions()));
    }
  }

  /** Writes every file; the caller has a transaction open. */
  void writeAll() {
    writeSettings();
    synchronized (stateLock) {
      Catalog catalog = snapshot.catalog();
      store.write(SettingsWriter.USERS, SettingsWriter.users(catalog));
      for (DeviceUser user : catalog.users) {
        store.write(
            SettingsWriter.restrictionsPath(user.id()),
            SettingsWriter.restrictions(catalog, user.id()));
      }
    }
  }
}
