package dev.bindersim.sdk.internal.content;

import android.net.Uri;
import android.util.Log;
import org.jspecify.annotations.Nullable;

/** The {@code 10@} that names a user in front of an authority (C49). */
public final class UserUris {
  /** {@code UserHandle.USER_CURRENT}, which here stands for "no user is named". */
  public static final int UNNAMED = -2;

  private static final int MALFORMED = -10000;

  private UserUris() {}

  public static int userOf(@Nullable String authority, int otherwise) {
    int at = authority == null ? -1 : authority.lastIndexOf('@');
    if (authority == null || at < 0) {
      return otherwise;
    }
    try {
      return Integer.parseInt(authority, 0, at, 10);
    } catch (NumberFormatException e) {
      Log.w("ContentProvider", "Error parsing userId.", e);
      return MALFORMED;
    }
  }

  public static int userOf(Uri uri, int otherwise) {
    return userOf(uri.getAuthority(), otherwise);
  }

  public static String withoutUser(String authority) {
    return authority.substring(authority.lastIndexOf('@') + 1);
  }

  /** Rebuilds the URI even if it names no user, which re-encodes its authority as Android does. */
  public static Uri withoutUser(Uri uri) {
    String authority = uri.getAuthority();
    return uri.buildUpon().authority(authority == null ? null : withoutUser(authority)).build();
  }

  /** Names the user in a content URI that names none yet. */
  public static Uri withUser(Uri uri, int userId) {
    if (userId == UNNAMED || !"content".equals(uri.getScheme()) || namesUser(uri)) {
      return uri;
    }
    return uri.buildUpon().encodedAuthority(userId + "@" + uri.getEncodedAuthority()).build();
  }

  public static boolean namesUser(Uri uri) {
    String userInfo = uri.getUserInfo();
    return userInfo != null && !userInfo.isEmpty();
  }
}
