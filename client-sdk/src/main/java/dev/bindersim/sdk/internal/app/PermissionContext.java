package dev.bindersim.sdk.internal.app;

import android.net.Uri;
import android.os.Binder;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import dev.bindersim.sdk.internal.uri.UriGrantClient;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@link ContextImpl} that concerns permissions and URI grants. */
abstract class PermissionContext extends StorageContext {
  // Permissions

  @Override
  public int checkPermission(String permission, int pid, int uid) {
    return PermissionClient.checkPermission(permission, pid, uid);
  }

  @Override
  public int checkCallingPermission(String permission) {
    return PermissionClient.checkCallingPermission(permission);
  }

  @Override
  public int checkCallingOrSelfPermission(String permission) {
    return PermissionClient.checkCallingOrSelfPermission(permission);
  }

  @Override
  public int checkSelfPermission(String permission) {
    return PermissionClient.checkSelfPermission(permission);
  }

  @Override
  public void enforcePermission(String permission, int pid, int uid, @Nullable String message) {
    PermissionClient.enforcePermission(permission, pid, uid, message);
  }

  @Override
  public void enforceCallingPermission(String permission, @Nullable String message) {
    PermissionClient.enforceCallingPermission(permission, message);
  }

  @Override
  public void enforceCallingOrSelfPermission(String permission, @Nullable String message) {
    PermissionClient.enforceCallingOrSelfPermission(permission, message);
  }

  @Override
  public void revokeSelfPermissionsOnKill(Collection<String> permissions) {
    throw new UnsupportedOperationException(
        "bindersim does not model Context.revokeSelfPermissionsOnKill");
  }

  // URI grants

  @Override
  public void grantUriPermission(String toPackage, Uri uri, int modeFlags) {
    UriGrantClient.grantUriPermission(toPackage, uri, modeFlags);
  }

  @Override
  public void revokeUriPermission(Uri uri, int modeFlags) {
    revokeUriPermission(null, uri, modeFlags);
  }

  @Override
  public void revokeUriPermission(@Nullable String toPackage, Uri uri, int modeFlags) {
    UriGrantClient.revokeUriPermission(toPackage, uri, modeFlags, getUserId());
  }

  @Override
  public int checkUriPermission(Uri uri, int pid, int uid, int modeFlags) {
    return UriGrantClient.checkUriPermission(uri, pid, uid, modeFlags, getUserId());
  }

  @Override
  public int checkUriPermission(
      @Nullable Uri uri,
      @Nullable String readPermission,
      @Nullable String writePermission,
      int pid,
      int uid,
      int modeFlags) {
    return UriGrantClient.checkUriPermission(
        this, uri, readPermission, writePermission, pid, uid, modeFlags);
  }

  @Override
  public int checkCallingUriPermission(Uri uri, int modeFlags) {
    return UriGrantClient.checkCallingUriPermission(uri, modeFlags, getUserId());
  }

  @Override
  public int checkCallingOrSelfUriPermission(Uri uri, int modeFlags) {
    return UriGrantClient.checkCallingOrSelfUriPermission(uri, modeFlags, getUserId());
  }

  @Override
  public int[] checkUriPermissions(List<Uri> uris, int pid, int uid, int modeFlags) {
    return UriGrantClient.checkUriPermissions(uris, pid, uid, modeFlags, getUserId());
  }

  @Override
  public int[] checkCallingUriPermissions(List<Uri> uris, int modeFlags) {
    return UriGrantClient.checkCallingUriPermissions(uris, modeFlags, getUserId());
  }

  @Override
  public int[] checkCallingOrSelfUriPermissions(List<Uri> uris, int modeFlags) {
    return checkUriPermissions(uris, Binder.getCallingPid(), Binder.getCallingUid(), modeFlags);
  }

  @Override
  public void enforceUriPermission(
      Uri uri, int pid, int uid, int modeFlags, @Nullable String message) {
    UriGrantClient.enforce(
        checkUriPermission(uri, pid, uid, modeFlags), uri, uid, modeFlags, false, message);
  }

  @Override
  public void enforceUriPermission(
      @Nullable Uri uri,
      @Nullable String readPermission,
      @Nullable String writePermission,
      int pid,
      int uid,
      int modeFlags,
      @Nullable String message) {
    UriGrantClient.enforce(
        checkUriPermission(uri, readPermission, writePermission, pid, uid, modeFlags),
        uri,
        uid,
        modeFlags,
        false,
        message);
  }

  @Override
  public void enforceCallingUriPermission(Uri uri, int modeFlags, @Nullable String message) {
    UriGrantClient.enforce(
        checkCallingUriPermission(uri, modeFlags),
        uri,
        Binder.getCallingUid(),
        modeFlags,
        false,
        message);
  }

  @Override
  public void enforceCallingOrSelfUriPermission(Uri uri, int modeFlags, @Nullable String message) {
    UriGrantClient.enforce(
        checkCallingOrSelfUriPermission(uri, modeFlags),
        uri,
        Binder.getCallingUid(),
        modeFlags,
        true,
        message);
  }
}
