package dev.bindersim.sdk.internal.uri;

import android.net.Uri;

/** The user that a URI such as {@code content://10@authority/path} names. */
public final class UriUsers {
  private static final int NOT_A_USER = -10000;

  private UriUsers() {}

  public static int userOf(Uri uri, int defaultUserId) {
    String authority = uri.getAuthority();
    int at = authority == null ? -1 : authority.lastIndexOf('@');
    if (authority == null || at < 0) {
      return defaultUserId;
    }
    try {
      return Integer.parseInt(authority.substring(0, at));
    } catch (NumberFormatException e) {
      return NOT_A_USER;
    }
  }

  /** The authority is always encoded afresh, as on Android, so that equal grants compare equal. */
  public static Uri withoutUser(Uri uri) {
    String authority = uri.getAuthority();
    return uri.buildUpon()
        .authority(authority == null ? null : authority.substring(authority.lastIndexOf('@') + 1))
        .build();
  }
}
