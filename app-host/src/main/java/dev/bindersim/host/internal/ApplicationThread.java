package dev.bindersim.host.internal;

import android.app.Application;
import android.app.RemoteServiceException.CrashedByAdbException;
import android.content.pm.ApplicationInfo;
import android.os.IBinder;
import android.os.Process;
import android.os.StrictMode;
import dev.bindersim.host.internal.component.ComponentHost;
import dev.bindersim.host.internal.permission.NetworkGuard;
import dev.bindersim.sdk.internal.am.AppBinding;
import dev.bindersim.sdk.internal.am.IApplicationThread;
import dev.bindersim.sdk.internal.am.ProviderHolder;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.app.LoadedPackage;
import dev.bindersim.sdk.internal.app.RunningApp;
import dev.bindersim.sdk.internal.files.TargetSdk;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import dev.bindersim.sdk.internal.process.Rendezvous;
import java.util.List;

/** Takes the activity manager's calls, and moves them to the main thread. */
final class ApplicationThread implements IApplicationThread {
  private final RunningApp app;
  private final Rendezvous<Application> bound;

  ApplicationThread(RunningApp app, Rendezvous<Application> bound) {
    this.app = app;
    this.bound = bound;
  }

  @Override
  public void bindApplication(AppBinding binding) {
    app.mainHandler().post(() -> bind(binding));
  }

  @Override
  public void scheduleInstallProvider(ProviderSpec provider) {
    app.mainHandler().post(() -> app.providers().publish(List.of(provider)));
  }

  /** Stays on the Binder thread, because the main thread may be the one that waits. */
  @Override
  public void notifyContentProviderPublishStatus(
      ProviderHolder holder, String authorities, int userId, boolean published) {
    app.providers().onPublishStatus(holder, authorities, userId);
  }

  @Override
  public void unstableProviderDied(IBinder provider) {
    app.mainHandler().post(() -> app.providers().onProviderDied(provider));
  }

  @Override
  public void scheduleCrash(String message) {
    app.mainHandler()
        .post(
            () -> {
              throw new CrashedByAdbException(message);
            });
  }

  /** Android's order: the Application is built, but its providers are created first (P16). */
  private void bind(AppBinding binding) {
    ApplicationInfo info = binding.application();
    TargetSdk.set(info.targetSdkVersion);
    StrictMode.initVmDefaults(info);
    NetworkGuard.install();
    LoadedPackage loaded = app.bind(info);
    if (!Process.isIsolated()) {
      System.setProperty("java.io.tmpdir", loaded.newContext().getCacheDir().getPath());
    }

    PermissionClient.setProcessAttributionSource(loaded.newContext().getAttributionSource());

    Application application = loaded.buildApplication();
    if (!binding.providers().isEmpty()) {
      app.providers().publish(binding.providers());
    }
    LoadedPackage.createApplication(application);
    ComponentHost.applicationBound();
    bound.complete(application);
  }
}
