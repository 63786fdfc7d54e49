package dev.bindersim.host.internal;

import android.app.AppOpsManager;
import android.app.Application;
import android.content.AttributionSource;
import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.ContextWrapper;
import android.content.pm.ApplicationInfo;
import android.content.pm.ProviderInfo;
import android.content.res.Resources;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.CancellationSignal;
import android.os.Handler;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.StrictMode;
import android.util.Log;
import dev.bindersim.host.internal.component.ComponentHost;
import dev.bindersim.host.internal.content.ContentVerb;
import dev.bindersim.host.internal.permission.NetworkGuard;
import dev.bindersim.host.internal.verb.Arguments;
import dev.bindersim.host.internal.verb.HeldObjects;
import dev.bindersim.host.internal.verb.VerbCall;
import dev.bindersim.host.internal.verb.Verbs;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.am.IApplicationThread;
import dev.bindersim.sdk.internal.app.ContextImpl;
import dev.bindersim.sdk.internal.app.LoadedPackage;
import dev.bindersim.sdk.internal.app.RunningApp;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.IComponentHost;
import dev.bindersim.sdk.internal.content.ProviderCache;
import dev.bindersim.sdk.internal.content.ProviderHandle;
import dev.bindersim.sdk.internal.content.ProviderReference;
import dev.bindersim.sdk.internal.content.ReferencingCursor;
import dev.bindersim.sdk.internal.content.RemoteProvider;
import dev.bindersim.sdk.internal.content.ResolverCalls;
import dev.bindersim.sdk.internal.content.Transport;
import dev.bindersim.sdk.internal.database.IBulkCursor;
import dev.bindersim.sdk.internal.files.AppFiles;
import dev.bindersim.sdk.internal.files.DevicePaths;
import dev.bindersim.sdk.internal.files.PrivateData;
import dev.bindersim.sdk.internal.permission.IAppOpsService;
import dev.bindersim.sdk.internal.permission.IPermissionChecker;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import dev.bindersim.sdk.internal.pm.ClientPackageManager;
import dev.bindersim.sdk.internal.pm.IPackageManager;
import dev.bindersim.sdk.internal.process.Preloading;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Does, in a spare JVM, the part of an app's start that needs no device: it builds the proxies,
 * loads the classes, and rehearses a query through the real marshalling code.
 */
final class Preloader {
  private static final String AUTHORITY = "rehearsal";

  private Preloader() {}

  static void run() {
    Aidl.preload(
        IActivityManager.class,
        IApplicationThread.class,
        IPackageManager.class,
        IComponentHost.class,
        IAppOpsService.class,
        IPermissionChecker.class,
        IBulkCursor.class);
    Preloading.initialize(
        ApplicationThread.class,
        CrashHandler.class,
        HostRuntime.class,
        AppClassLoader.class,
        RunningApp.class,
        LoadedPackage.class,
        ContextImpl.class,
        Application.class,
        ProviderCache.class,
        ResolverCalls.class,
        ComponentHost.class,
        AppOpsManager.class,
        ClientPackageManager.class,
        StrictMode.class,
        Verbs.class,
        ContentVerb.class,
        ContentResolver.class,
        ProviderReference.class,
        ReferencingCursor.class,
        AppFiles.class,
        PermissionClient.class,
        PrivateData.class,
        AttributionSource.class,
        Arguments.class,
        HeldObjects.class,
        VerbCall.class,
        CancellationSignal.class,
        Handler.class,
        Resources.class,
        ServiceManager.class,
        DevicePaths.class,
        Collectors.class,
        Matcher.class,
        Log.class);
    NetworkGuard.preload();
    rehearseBinding();
    try {
      rehearseCalls();
    } catch (RemoteException e) {
      throw new IllegalStateException("a call within this JVM failed", e);
    }
  }

  private static void rehearseBinding() {
    ProviderInfo info = new ProviderInfo();
    info.applicationInfo = new ApplicationInfo();
    Parcel parcel = Parcel.obtain();
    info.writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    ProviderInfo.CREATOR.createFromParcel(parcel);
    parcel.recycle();
  }

  private static void rehearseCalls() throws RemoteException {
    ProviderInfo info = new ProviderInfo();
    info.authority = AUTHORITY;
    ContentProvider provider = new Rehearsed();
    provider.attachInfo(new NoDevice(), info);
    ProviderHandle remote = new RemoteProvider(new Relay(Transport.of(provider).binder()));
    AttributionSource caller = new AttributionSource(Process.myUid(), AUTHORITY, null);
    Uri uri = Uri.parse("content://" + AUTHORITY + "/1");
    remote.insert(caller, uri, new ContentValues(), null);
    try (Cursor cursor = Objects.requireNonNull(remote.query(caller, uri, null, null, null))) {
      cursor.moveToFirst();
      cursor.getString(0);
    }
  }

  /** A stand-in that does not ask system_server who is calling. */
  private static final class Rehearsed extends StandInProvider {
    @Override
    String caller() {
      return AUTHORITY;
    }
  }

  private static final class NoDevice extends ContextWrapper {
    NoDevice() {
      super(null);
    }

    @Override
    public int getUserId() {
      return 0;
    }
  }

  /** Hides that a binder is local, so that calls to it are marshalled. */
  private static final class Relay extends Binder {
    private final IBinder target;

    Relay(IBinder target) {
      this.target = target;
    }

    @Override
    protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags)
        throws RemoteException {
      return target.transact(code, data, reply, flags);
    }
  }
}
