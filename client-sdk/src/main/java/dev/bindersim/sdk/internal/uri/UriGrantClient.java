package dev.bindersim.sdk.internal.uri;

import android.content.Context;
import android.content.Intent;
import android.content.UriPermission;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Binder;
import android.os.Process;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.content.UserUris;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The URI permission calls of Context and ContentResolver. Each {@code userId} is the context's
 * user, which counts when the URI names none.
 */
public final class UriGrantClient {
  private static final int PERSISTED_PAGE_SIZE = 128;

  private UriGrantClient() {}

  private static IUriGrantsManager service() {
    return Aidl.service(IUriGrantsManager.class, IUriGrantsManager.SERVICE_NAME);
  }

  /** Android 13 drops the URI's user here: the grant is on the caller's own user's provider. */
  public static void grantUriPermission(@Nullable String toPackage, Uri uri, int flags) {
    Aidl.run(() -> service().grant(toPackage, UserUris.withoutUser(uri), flags));
  }

  /** Revokes from one package or, given null, from all. */
  public static void revokeUriPermission(
      @Nullable String targetPackage, Uri uri, int flags, int userId) {
    Aidl.run(
        () ->
            service()
                .revoke(
                    targetPackage, UserUris.withoutUser(uri), flags, UserUris.userOf(uri, userId)));
  }

  public static void takePersistableUriPermission(Uri uri, int flags, int userId) {
    Objects.requireNonNull(uri, "uri");
    Aidl.run(
        () ->
            service()
                .takePersistable(UserUris.withoutUser(uri), flags, UserUris.userOf(uri, userId)));
  }

  public static void releasePersistableUriPermission(Uri uri, int flags, int userId) {
    Objects.requireNonNull(uri, "uri");
    Aidl.run(
        () ->
            service()
                .releasePersistable(
                    UserUris.withoutUser(uri), flags, UserUris.userOf(uri, userId)));
  }

  public static List<UriPermission> getPersistedUriPermissions(String packageName) {
    return persisted(packageName, true);
  }

  public static List<UriPermission> getOutgoingPersistedUriPermissions(String packageName) {
    return persisted(packageName, false);
  }

  /** Fetched in pages, since the whole list may not fit into one transaction. */
  private static List<UriPermission> persisted(String packageName, boolean incoming) {
    List<UriPermission> all = new ArrayList<>();
    List<UriPermission> page;
    do {
      page =
          Aidl.call(
              () -> service().persisted(packageName, incoming, all.size(), PERSISTED_PAGE_SIZE));
      all.addAll(page);
    } while (page.size() == PERSISTED_PAGE_SIZE);
    return all;
  }

  public static int checkUriPermission(Uri uri, int pid, int uid, int flags, int userId) {
    return checkUriPermission(uri, pid, uid, flags, userId, new Reasons());
  }

  /** The same check for the second gate: it adds its steps to {@code reasons}. */
  public static int checkUriPermission(
      Uri uri, int pid, int uid, int flags, int userId, Reasons reasons) {
    IUriGrantsManager.Answer answer =
        Aidl.call(
            () ->
                service()
                    .check(
                        UserUris.withoutUser(uri), pid, uid, flags, UserUris.userOf(uri, userId)));
    reasons.addAll(answer.reasons());
    return answer.granted() ? PackageManager.PERMISSION_GRANTED : PackageManager.PERMISSION_DENIED;
  }

  /** The form that a null or held permission satisfies, for any one of the modes asked. */
  public static int checkUriPermission(
      Context context,
      @Nullable Uri uri,
      @Nullable String readPermission,
      @Nullable String writePermission,
      int pid,
      int uid,
      int flags) {
    boolean read = (flags & Intent.FLAG_GRANT_READ_URI_PERMISSION) != 0;
    boolean write = (flags & Intent.FLAG_GRANT_WRITE_URI_PERMISSION) != 0;
    if ((read && satisfies(context, readPermission, pid, uid))
        || (write && satisfies(context, writePermission, pid, uid))) {
      return PackageManager.PERMISSION_GRANTED;
    }
    return uri == null
        ? PackageManager.PERMISSION_DENIED
        : context.checkUriPermission(uri, pid, uid, flags);
  }

  private static boolean satisfies(Context context, @Nullable String permission, int pid, int uid) {
    return permission == null
        || context.checkPermission(permission, pid, uid) == PackageManager.PERMISSION_GRANTED;
  }

  public static int[] checkUriPermissions(List<Uri> uris, int pid, int uid, int flags, int userId) {
    return uris.stream()
        .mapToInt(uri -> checkUriPermission(uri, pid, uid, flags, userId))
        .toArray();
  }

  /** Outside a Binder call from another process the answer is always no. */
  public static int checkCallingUriPermission(Uri uri, int flags, int userId) {
    return Binder.getCallingPid() == Process.myPid()
        ? PackageManager.PERMISSION_DENIED
        : checkCallingOrSelfUriPermission(uri, flags, userId);
  }

  public static int[] checkCallingUriPermissions(List<Uri> uris, int flags, int userId) {
    return uris.stream().mapToInt(uri -> checkCallingUriPermission(uri, flags, userId)).toArray();
  }

  public static int checkCallingOrSelfUriPermission(Uri uri, int flags, int userId) {
    return checkUriPermission(uri, Binder.getCallingPid(), Binder.getCallingUid(), flags, userId);
  }

  /** Throws as the enforce forms do, unless the result of the matching check is "granted". */
  public static void enforce(
      int result, @Nullable Uri uri, int uid, int flags, boolean orSelf, @Nullable String message) {
    if (result == PackageManager.PERMISSION_GRANTED) {
      return;
    }
    List<String> modes = GrantFlags.names(flags);
    if (modes.isEmpty()) {
      throw new IllegalArgumentException("Unknown permission mode flags: " + flags);
    }
    String who =
        orSelf
            ? "Neither user " + uid + " nor current process has "
            : "User " + uid + " does not have ";
    String text =
        (message == null ? "" : message + ": ")
            + who
            + String.join(" and ", modes)
            + " permission on "
            + uri
            + ".";
    Reasons reasons = new Reasons();
    reasons.failed("uid %d has no grant for %s", uid, uri);
    reasons.note("this check counts URI grants only, not permissions or owning the provider");
    reasons.report(Outcome.REFUSED, text);
    throw new SecurityException(text);
  }
}
