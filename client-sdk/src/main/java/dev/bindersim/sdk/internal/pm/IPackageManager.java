package dev.bindersim.sdk.internal.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.os.Bundle;
import android.os.Parcelable;
import android.os.RemoteException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The package manager's Binder interface. Every answer is filtered by what the caller can see, and
 * null stands for "no such thing". Calls about many packages return names, so that no reply
 * outgrows the Binder buffer.
 */
public interface IPackageManager {
  String SERVICE = "package";

  /** The kinds of component. */
  enum Kind {
    ACTIVITY,
    RECEIVER,
    SERVICE,
    PROVIDER
  }

  /**
   * A {@code <property>}.
   *
   * @param value holds the value under the property's name
   */
  record PropertyValue(Bundle value, boolean resource) {}

  /** A user, as {@code UserManager} shows it. */
  record User(int id, int serialNumber) {}

  @Nullable PackageCode getPackageCode(String packageName, int userId) throws RemoteException;

  @Nullable PackageInfo getPackageInfo(String packageName, int flags, int userId)
      throws RemoteException;

  @Nullable ApplicationInfo getApplicationInfo(String packageName, int flags, int userId)
      throws RemoteException;

  List<String> getPackageNames(int flags, int userId) throws RemoteException;

  /** Returns a ComponentInfo, of which only the subclasses are Parcelable. */
  @Nullable Parcelable getComponentInfo(Kind kind, ComponentName component, int flags, int userId)
      throws RemoteException;

  @Nullable ProviderInfo resolveContentProvider(String authority, int flags, int userId)
      throws RemoteException;

  /** Returns the providers of one process, or with a null name all that the caller can see. */
  List<ComponentName> queryContentProviders(@Nullable String processName, int uid, int flags)
      throws RemoteException;

  List<ResolveInfo> queryIntent(
      Kind kind, Intent intent, @Nullable String resolvedType, int flags, int userId)
      throws RemoteException;

  List<String> getPackagesForUid(int uid) throws RemoteException;

  @Nullable String getNameForUid(int uid) throws RemoteException;

  @Nullable String getInstallerPackageName(String packageName) throws RemoteException;

  /** Returns one of {@code PackageManager.SIGNATURE_*}. */
  int checkSignatures(String firstPackage, String secondPackage) throws RemoteException;

  boolean hasSigningCertificate(String packageName, byte[] certificate, int type)
      throws RemoteException;

  @Nullable Boolean canPackageQuery(String viewerPackage, String targetPackage, int userId)
      throws RemoteException;

  @Nullable PropertyValue getProperty(String name, String packageName, @Nullable String className)
      throws RemoteException;

  /** Returns the setting of a component, or with a null class of the application. */
  int getEnabledSetting(String packageName, @Nullable String className, int userId)
      throws RemoteException;

  void setEnabledSetting(
      String packageName, @Nullable String className, int setting, int flags, int userId)
      throws RemoteException;

  List<String> getSystemFeatures() throws RemoteException;

  List<String> getSharedLibraries() throws RemoteException;

  List<User> getUsers() throws RemoteException;
}
