package dev.bindersim.it.packages.app;

import android.content.ComponentName;
import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.Process;
import android.os.UserManager;
import java.util.Arrays;
import java.util.List;

/** A provider whose {@code call} puts questions to the PackageManager and returns the answers. */
public final class PackageProbe extends ContentProvider {
  @Override
  public Bundle call(String method, String arg, Bundle extras) {
    Bundle result = new Bundle();
    try {
      result.putString(
          "answer", String.valueOf(answer(getContext().getPackageManager(), method, arg)));
    } catch (PackageManager.NameNotFoundException | SecurityException e) {
      result.putString("answer", e.getClass().getSimpleName());
    }
    return result;
  }

  private Object answer(PackageManager packages, String question, String arg)
      throws PackageManager.NameNotFoundException {
    return switch (question) {
      case "installed" ->
          packages.getInstalledApplications(0).stream().map(info -> info.packageName).toList();
      case "package" -> summary(packages, arg);
      case "metaData" ->
          Arrays.asList(
              packages.resolveContentProvider(arg, 0).metaData,
              packages
                  .resolveContentProvider(arg, PackageManager.GET_META_DATA)
                  .metaData
                  .getInt("size"));
      case "property" -> packages.getProperty("tidy", arg).getBoolean();
      case "uid" ->
          List.of(
              packages.getNameForUid(1000), List.of(packages.getPackagesForUid(Process.myUid())));
      case "signatures" -> packages.checkSignatures(getContext().getPackageName(), arg);
      case "launch" -> packages.getLaunchIntentForPackage(arg);
      case "disable" -> {
        ComponentName component = ComponentName.unflattenFromString(arg);
        packages.setComponentEnabledSetting(
            component,
            PackageManager.COMPONENT_ENABLED_STATE_DISABLED,
            PackageManager.DONT_KILL_APP);
        yield packages.getComponentEnabledSetting(component);
      }
      case "user" ->
          getContext()
              .getSystemService(UserManager.class)
              .getSerialNumberForUser(Process.myUserHandle());
      default -> throw new IllegalArgumentException(question);
    };
  }

  private static List<Object> summary(PackageManager packages, String name)
      throws PackageManager.NameNotFoundException {
    PackageInfo info =
        packages.getPackageInfo(
            name,
            PackageManager.PackageInfoFlags.of(
                PackageManager.GET_PROVIDERS
                    | PackageManager.GET_PERMISSIONS
                    | PackageManager.GET_SIGNING_CERTIFICATES));
    byte[] certificate = info.signingInfo.getApkContentsSigners()[0].toByteArray();
    return Arrays.asList(
        packages.getApplicationLabel(info.applicationInfo),
        info.getLongVersionCode(),
        info.providers[0].authority,
        info.activities,
        Arrays.toString(info.requestedPermissionsFlags),
        packages.hasSigningCertificate(name, certificate, PackageManager.CERT_INPUT_RAW_X509));
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] projection, String where, String[] args, String order) {
    throw new UnsupportedOperationException();
  }

  @Override
  public String getType(Uri uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int delete(Uri uri, String where, String[] args) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int update(Uri uri, ContentValues values, String where, String[] args) {
    throw new UnsupportedOperationException();
  }
}
