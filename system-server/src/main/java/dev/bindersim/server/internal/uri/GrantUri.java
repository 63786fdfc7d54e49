package dev.bindersim.server.internal.uri;

import android.net.Uri;
import dev.bindersim.sdk.internal.content.UserUris;
import dev.bindersim.sdk.internal.uri.GrantFlags;

/** What a grant is for: a URI of one user's provider, exactly or with all that is below it. */
record GrantUri(int sourceUserId, Uri uri, boolean prefix) {
  static GrantUri of(int sourceUserId, Uri uri, int flags) {
    return new GrantUri(sourceUserId, uri, (flags & GrantFlags.PREFIX) != 0);
  }

  /** For a URI as found in an intent, which may name its user. */
  static GrantUri inIntent(int defaultUserId, Uri uri, int flags) {
    return isContent(uri)
        ? of(UserUris.userOf(uri, defaultUserId), UserUris.withoutUser(uri), flags)
        : of(defaultUserId, uri, flags);
  }

  static boolean isContent(Uri uri) {
    return "content".equals(uri.getScheme());
  }

  String toSafeString() {
    return uri.toSafeString() + qualifiers();
  }

  @Override
  public String toString() {
    return uri + qualifiers();
  }

  private String qualifiers() {
    return " [user " + sourceUserId + "]" + (prefix ? " [prefix]" : "");
  }
}
