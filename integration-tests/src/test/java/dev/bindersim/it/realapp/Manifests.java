package dev.bindersim.it.realapp;

import dev.bindersim.testkit.InstallOptions;

/** Wraps the inside of a manifest. */
final class Manifests {
  /** A grant to a package that the granter cannot see does nothing. */
  static final InstallOptions VISIBLE = InstallOptions.defaults().withFlags("--force-queryable");

  private Manifests() {}

  static String of(String packageName, String inside) {
    return "<manifest xmlns:android='http://schemas.android.com/apk/res/android' package='"
        + packageName
        + "'>"
        + inside
        + "</manifest>";
  }

  /** An app that has no components, and can see every other. */
  static String client(String packageName) {
    return of(
        packageName,
        "<uses-permission android:name='android.permission.QUERY_ALL_PACKAGES'/><application/>");
  }

  static String fileProvider(String packageName, String className, boolean exported, String paths) {
    return of(
        packageName,
        """
        <application>
          <provider android:name='%s' android:authorities='${applicationId}' android:exported='%s' android:grantUriPermissions='true'>
            <meta-data android:name='android.support.FILE_PROVIDER_PATHS' android:resource='@xml/%s'/>
          </provider>
        </application>
        """
            .formatted(className, exported, paths));
  }
}
