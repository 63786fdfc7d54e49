package dev.bindersim.server.internal.am;

import android.content.ComponentName;
import android.content.pm.ProviderInfo;
import android.os.IBinder;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.am.ProviderHolder;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.process.Rendezvous;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A provider from its launch, or its host's start, to its host's death. Guarded by the activity
 * manager's lock.
 */
final class ProviderRecord {
  final ProviderSpec spec;
  final ComponentName name;
  final int userId;
  final boolean singleton;

  /** By client, in the order that they came. */
  final Map<ProcessRecord, ProviderConnection> connections = new LinkedHashMap<>();

  final ExternalReferences externals = new ExternalReferences();

  /** External callers' threads that wait for the launch (P43). */
  final List<Rendezvous<Boolean>> externalWaiters = new ArrayList<>();

  /** The process that published it. */
  @Nullable ProcessRecord host;

  /** The process that was asked to publish it; as on Android, it stays set afterwards (D45). */
  @Nullable ProcessRecord launchingIn;

  @Nullable IBinder binder;
  int failedLaunches;

  ProviderRecord(ProviderSpec spec, boolean singleton) {
    this.spec = spec;
    this.name = nameOf(spec.info());
    this.userId = UserHandle.getUserId(spec.info().applicationInfo.uid);
    this.singleton = singleton;
  }

  static ComponentName nameOf(ProviderInfo info) {
    return new ComponentName(info.packageName, info.name);
  }

  ProviderInfo info() {
    return spec.info();
  }

  int uid() {
    return info().applicationInfo.uid;
  }

  List<String> authorities() {
    return List.of(info().authority.split(";"));
  }

  boolean isWanted() {
    return !connections.isEmpty() || externals.any();
  }

  String listedName() {
    return ProcessRecord.listed(name.flattenToShortString(), userId);
  }

  /** How log lines about its launch name it. */
  String forLog(String authority) {
    return info().packageName + "/" + uid() + " for provider " + authority;
  }

  ProviderHolder holder(long connection) {
    return new ProviderHolder(spec, binder, connection, isNeverReleased(), false);
  }

  /** D5. */
  boolean isNeverReleased() {
    return (uid() == Process.ROOT_UID || uid() == Process.SYSTEM_UID)
        && !info().packageName.equals("com.android.settings");
  }

  String toShortString() {
    return Integer.toHexString(System.identityHashCode(this)) + "/" + name.flattenToShortString();
  }

  @Override
  public String toString() {
    return "ContentProviderRecord{"
        + Integer.toHexString(System.identityHashCode(this))
        + " u"
        + userId
        + " "
        + name.flattenToShortString()
        + "}";
  }
}
