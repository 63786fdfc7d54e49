package dev.bindersim.host.internal;

import android.content.ContentProvider;
import android.content.pm.ApplicationInfo;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.app.AppCode;
import dev.bindersim.sdk.internal.app.AppRuntime;
import dev.bindersim.sdk.internal.pm.ClientPackageManager;
import dev.bindersim.sdk.internal.pm.PackageCode;

/** Supplies apps with their code, or with stand-ins. */
final class HostRuntime implements AppRuntime {
  @Override
  public AppCode codeOf(ApplicationInfo application) {
    PackageCode code =
        ClientPackageManager.codeOf(application.packageName, UserHandle.getUserId(application.uid));
    if (code == null) {
      throw new IllegalStateException(
          "Unable to get package info for "
              + application.packageName
              + "; is package not installed?");
    }
    return new AppCode(AppClassLoader.of(application.packageName, code), code::isStandIn);
  }

  @Override
  public ContentProvider newStandInProvider() {
    return new StandInProvider();
  }
}
