package dev.bindersim.server.internal.pm;

import dev.bindersim.sdk.internal.permission.PlatformTables;
import java.util.List;

/** The broadcasts that the platform itself protects (C41, C43). */
final class ProtectedActions {
  private static final List<String> PREFIXES =
      List.of(
          "android.net.netmon.lingerExpired",
          "android.net.netmon.launchCaptivePortalApp",
          "com.android.server.sip.SipWakeupTimer",
          "com.android.internal.telephony.data-reconnect");

  private ProtectedActions() {}

  static boolean contains(String action) {
    for (String prefix : PREFIXES) {
      if (action.startsWith(prefix)) {
        return true;
      }
    }
    return PlatformTables.protectedBroadcasts().contains(action);
  }
}
