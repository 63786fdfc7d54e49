package dev.bindersim.server.internal.am;

import android.content.pm.ProviderInfo;
import android.os.IBinder;
import android.os.UserHandle;
import android.util.Log;
import dev.bindersim.sdk.internal.am.ProviderHolder;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import org.jspecify.annotations.Nullable;

/** Answers requests for providers (P9-P15). Called with the activity manager's lock held. */
final class ProviderRequests {
  /** A provider that the caller may have, in the user where it runs. */
  private record Admitted(ProviderSpec spec, int userId, boolean singleton) {}

  private final ActivityManagerService am;

  ProviderRequests(ActivityManagerService am) {
    this.am = am;
  }

  /** An app's request. It never waits: the client does (P15). */
  @Nullable ProviderHolder acquire(
      ProcessRecord client, String authority, int userId, boolean stable) {
    Reasons reasons = new Reasons();
    Admitted admitted = admit(ProviderCaller.of(client), authority, userId, reasons);
    if (admitted == null) {
      return notFound(authority, reasons);
    }
    if (runsIn(client, admitted.spec().info())) {
      return new ProviderHolder(admitted.spec(), null, ProviderHolder.NO_CONNECTION, true, true);
    }
    ProviderRecord provider = runningOrLaunching(admitted, client, authority, reasons);
    if (provider == null) {
      return notFound(authority, reasons);
    }
    ProviderConnection connection = am.references.acquire(client, provider, stable);
    am.apps.makeVisible(client.uid(), provider.uid());
    if (provider.binder == null) {
      connection.askedUserId = userId;
      am.hosting.await(connection);
    }
    return provider.holder(connection.id);
  }

  /**
   * Takes an external reference (P44); the provider may still be launching.
   *
   * @param onBehalfOfUid whom the host gets to see (P6)
   */
  @Nullable ProviderRecord acquireExternal(
      ProviderCaller caller,
      int onBehalfOfUid,
      String authority,
      int userId,
      @Nullable IBinder token) {
    Reasons reasons = new Reasons();
    Admitted admitted = admit(caller, authority, userId, reasons);
    ProviderRecord provider =
        admitted == null ? null : runningOrLaunching(admitted, null, authority, reasons);
    if (provider == null) {
      reasons.report(Outcome.NOT_FOUND, "Could not find provider: " + authority);
      return null;
    }
    am.references.addExternal(provider, token);
    am.apps.makeVisible(onBehalfOfUid, provider.uid());
    return provider;
  }

  private static @Nullable ProviderHolder notFound(String authority, Reasons reasons) {
    reasons.report(Outcome.NOT_FOUND, "Failed to find provider info for " + authority);
    return null;
  }

  /** P10, P11, C52, C53. */
  private @Nullable Admitted admit(
      ProviderCaller caller, String authority, int userId, Reasons reasons) {
    ProviderSpec spec = am.apps.resolve(authority, caller.uid(), userId, false, reasons);
    if (spec == null) {
      return null;
    }
    ProviderInfo info = spec.info();
    boolean singleton =
        am.isSingleton(info.processName, info.applicationInfo, info.name, info.flags);
    boolean routed = singleton && am.isValidSingletonCall(caller.uid(), info.applicationInfo.uid);
    ProviderRecord shared =
        singleton ? am.providers.get(ProviderRecord.nameOf(info), UserHandle.USER_SYSTEM) : null;
    // Android finds a single-user provider that is running before it asks who may be routed to it.
    int hostUser =
        routed || (shared != null && shared.host != null) ? UserHandle.USER_SYSTEM : userId;
    if (hostUser != userId) {
      reasons.note("the provider is single-user, so it runs in user 0 (C52)");
      spec = am.apps.inUser(spec, hostUser);
      if (spec == null) {
        reasons.failed("user 0 does not have %s, or has it disabled", info.packageName);
        return null;
      }
    }
    String refusal = am.access.refusal(spec, caller, routed ? hostUser : userId, !routed, reasons);
    if (refusal != null) {
      reasons.report(Outcome.REFUSED, refusal);
      throw new SecurityException(refusal);
    }
    return new Admitted(spec, hostUser, singleton && hostUser == UserHandle.USER_SYSTEM);
  }

  /** P12. */
  private static boolean runsIn(ProcessRecord client, ProviderInfo info) {
    return info.applicationInfo.uid == client.uid()
        && (info.multiprocess || info.processName.equals(client.name()));
  }

  /** P13, P14. */
  private @Nullable ProviderRecord runningOrLaunching(
      Admitted admitted, @Nullable ProcessRecord client, String authority, Reasons reasons) {
    ProviderInfo info = admitted.spec().info();
    ProviderRecord provider = am.providers.get(ProviderRecord.nameOf(info), admitted.userId());
    ProcessRecord host = provider == null ? null : provider.host;
    if (provider != null && host != null) {
      if (host.isUsable() && host.seemsAlive()) {
        return provider;
      }
      if (host.isUsable() && !replaceDeadHost(provider, host, client, reasons)) {
        return null;
      }
      // Only a persistent host can have been restarted meanwhile, and it has not attached yet.
      provider = null;
    }
    if (provider == null) {
      if (am.services
          .permissions()
          .isReviewRequired(info.packageName, admitted.userId(), reasons)) {
        Log.w(
            ProviderAccess.TAG,
            "u"
                + admitted.userId()
                + " Instantiating a provider in package "
                + info.packageName
                + " requires a permissions review");
        return null;
      }
      provider = new ProviderRecord(admitted.spec(), admitted.singleton());
    }
    if (!am.hosting.launch(provider)) {
      Log.w(
          ProviderAccess.TAG,
          "Unable to launch app " + provider.forLog(authority) + ": process is bad");
      reasons.failed("the process %s could not be started (P21); see logcat", info.processName);
      return null;
    }
    return provider;
  }

  /** False if the client's other references tie it to the dead host (P13). */
  private boolean replaceDeadHost(
      ProviderRecord provider,
      ProcessRecord host,
      @Nullable ProcessRecord client,
      Reasons reasons) {
    Log.e(
        ProviderAccess.TAG,
        "Existing provider "
            + provider.name.flattenToShortString()
            + " is crashing; detaching "
            + client);
    if (client != null && provider.connections.containsKey(client)) {
      reasons.failed(
          "%s has just died, and the caller still holds references to it (P13)", host.listedName());
      reasons.remedy("ask again once the death has been handled");
      return false;
    }
    am.deaths.noticed(host);
    return client == null || client.isUsable();
  }
}
