package dev.bindersim.sdk.internal.permission;

import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import android.os.RemoteException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The permission manager's Binder interface. */
public interface IPermissionManager {
  String SERVICE = "permissionmgr";

  /** R37. */
  Verdict checkPermission(String permission, int pid, int uid) throws RemoteException;

  /** R38 and R40, for a package. */
  Verdict checkPackagePermission(String permission, String packageName, int userId)
      throws RemoteException;

  @Nullable PermissionInfo getPermissionInfo(String name) throws RemoteException;

  @Nullable PermissionGroupInfo getPermissionGroupInfo(String name) throws RemoteException;

  List<PermissionGroupInfo> getAllPermissionGroups() throws RemoteException;

  /** The permissions of a group, or those of no group; null if there is no such group. */
  @Nullable List<PermissionInfo> queryPermissionsByGroup(@Nullable String group)
      throws RemoteException;

  /** R43, R44. */
  boolean addPermission(PermissionInfo info) throws RemoteException;

  void removePermission(String name) throws RemoteException;

  /** R23-R28. */
  void grantRuntimePermission(String packageName, String permission, int userId)
      throws RemoteException;

  /** R23-R29. */
  void revokeRuntimePermission(
      String packageName, String permission, int userId, @Nullable String reason)
      throws RemoteException;

  int getPermissionFlags(String packageName, String permission, int userId) throws RemoteException;

  void updatePermissionFlags(
      String packageName, String permission, int mask, int values, int userId)
      throws RemoteException;

  /**
   * R31-R34, for a package of the caller. Returns each permission's state afterwards, or nothing if
   * the request is cancelled. A null answer stands for the one that the device is set to give.
   */
  int[] requestPermissions(
      String packageName, List<String> permissions, @Nullable DialogAnswer answer)
      throws RemoteException;

  /** R35. */
  boolean shouldShowRequestPermissionRationale(String packageName, String permission, int userId)
      throws RemoteException;

  /** Revokes the caller's own permissions once its uid has no process left. */
  void revokeSelfPermissionsOnKill(String packageName, List<String> permissions)
      throws RemoteException;

  /** O20. */
  void registerAttributionSource(List<Attribution> chain) throws RemoteException;

  boolean isRegisteredAttributionSource(List<Attribution> chain) throws RemoteException;
}
