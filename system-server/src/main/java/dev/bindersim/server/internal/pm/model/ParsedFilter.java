package dev.bindersim.server.internal.pm.model;

import android.content.Intent;
import android.content.IntentFilter;

/**
 * An {@code <intent-filter>}.
 *
 * @param filter shared by every snapshot, so never to be changed
 * @param source its place in the manifest, as {@code file:line}
 */
public record ParsedFilter(IntentFilter filter, Label label, String source) {
  /** Returns whether it takes what the user shares. */
  public boolean isForSharing() {
    return filter.hasAction(Intent.ACTION_SEND)
        || filter.hasAction(Intent.ACTION_SENDTO)
        || filter.hasAction(Intent.ACTION_SEND_MULTIPLE);
  }

  /** Returns whether it takes the links of every host (C57). */
  public boolean isBrowser() {
    return filter.hasCategory(Intent.CATEGORY_APP_BROWSER)
        || (filter.hasAction(Intent.ACTION_VIEW)
            && filter.hasCategory(Intent.CATEGORY_BROWSABLE)
            && (filter.hasDataScheme("http") || filter.hasDataScheme("https"))
            && filter.countDataAuthorities() == 0);
  }

  /** Returns whether, on an activity, it is open to instant apps without saying so (C55). */
  public boolean invitesInstantApps() {
    return isForSharing() || filter.hasCategory(Intent.CATEGORY_BROWSABLE);
  }
}
