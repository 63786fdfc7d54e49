package dev.bindersim.sdk.internal.pm;

import android.content.Context;
import android.content.pm.PackageManager;
import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import android.os.RemoteException;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The half of an app's PackageManager that the permission service answers. */
abstract class PermissionCalls extends PackageManager {
  final Context context;

  PermissionCalls(Context context) {
    this.context = context;
  }

  /** A question to the system server whose answer may be "no such thing". */
  interface Question<T> {
    @Nullable T put() throws RemoteException;
  }

  static <T> @Nullable T ask(Question<T> question) {
    try {
      return question.put();
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }

  static <T> T found(@Nullable T answer, @Nullable Object name) throws NameNotFoundException {
    if (answer == null) {
      throw new NameNotFoundException(String.valueOf(name));
    }
    return answer;
  }

  @Override
  public int checkPermission(String permission, String packageName) {
    return PermissionClient.checkPackagePermission(permission, packageName, context.getUserId());
  }

  @Override
  public PermissionInfo getPermissionInfo(String name, int flags) throws NameNotFoundException {
    return found(ask(() -> PermissionClient.service().getPermissionInfo(name)), name);
  }

  @Override
  public PermissionGroupInfo getPermissionGroupInfo(String name, int flags)
      throws NameNotFoundException {
    return found(ask(() -> PermissionClient.service().getPermissionGroupInfo(name)), name);
  }

  @Override
  public List<PermissionInfo> queryPermissionsByGroup(@Nullable String group, int flags)
      throws NameNotFoundException {
    return found(ask(() -> PermissionClient.service().queryPermissionsByGroup(group)), group);
  }

  @Override
  public List<PermissionGroupInfo> getAllPermissionGroups(int flags) {
    return Aidl.call(() -> PermissionClient.service().getAllPermissionGroups());
  }

  @Override
  public boolean addPermission(PermissionInfo info) {
    return Aidl.call(() -> PermissionClient.service().addPermission(info));
  }

  @Override
  public boolean addPermissionAsync(PermissionInfo info) {
    return addPermission(info);
  }

  @Override
  public void removePermission(String name) {
    Aidl.run(() -> PermissionClient.service().removePermission(name));
  }

  @Override
  public void grantRuntimePermission(String packageName, String permission, UserHandle user) {
    Aidl.run(
        () ->
            PermissionClient.service()
                .grantRuntimePermission(packageName, permission, user.getIdentifier()));
  }

  @Override
  public void revokeRuntimePermission(String packageName, String permission, UserHandle user) {
    Aidl.run(
        () ->
            PermissionClient.service()
                .revokeRuntimePermission(packageName, permission, user.getIdentifier(), null));
  }

  @Override
  public int getPermissionFlags(String permission, String packageName, UserHandle user) {
    return Aidl.call(
        () ->
            PermissionClient.service()
                .getPermissionFlags(packageName, permission, user.getIdentifier()));
  }

  @Override
  public void updatePermissionFlags(
      String permission, String packageName, int mask, int values, UserHandle user) {
    Aidl.run(
        () ->
            PermissionClient.service()
                .updatePermissionFlags(
                    packageName, permission, mask, values, user.getIdentifier()));
  }

  @Override
  public boolean shouldShowRequestPermissionRationale(String permission) {
    return Aidl.call(
        () ->
            PermissionClient.service()
                .shouldShowRequestPermissionRationale(
                    context.getPackageName(), permission, context.getUserId()));
  }
}
