package dev.bindersim.host.internal;

import android.app.Application;
import android.os.IBinder;
import dev.bindersim.host.internal.component.ComponentHost;
import dev.bindersim.host.internal.probe.Probes;
import dev.bindersim.host.internal.verb.Verbs;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.am.IApplicationThread;
import dev.bindersim.sdk.internal.app.RunningApp;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.content.FaultPoint;
import dev.bindersim.sdk.internal.process.CommandCall;
import dev.bindersim.sdk.internal.process.ProcessEntry;
import dev.bindersim.sdk.internal.process.Rendezvous;
import java.util.List;

/** An app's process: attaches to the activity manager, and runs the shell's {@code as} verbs. */
public final class AppProcess implements ProcessEntry {
  private final Rendezvous<Application> bound = new Rendezvous<>();
  private final Verbs verbs = new Verbs();

  public static void preload() {
    Preloader.run();
  }

  @Override
  public void start(List<String> arguments) {
    IActivityManager activityManager = Aidl.service(IActivityManager.class, IActivityManager.NAME);
    Thread.setDefaultUncaughtExceptionHandler(new CrashHandler(activityManager));
    RunningApp app = RunningApp.start(new HostRuntime());
    IBinder thread = Aidl.stub(IApplicationThread.class, new ApplicationThread(app, bound));
    IBinder components = ComponentHost.create();
    FaultPoint.ATTACH.around(
        () -> {
          Aidl.run(() -> activityManager.attachApplication(thread, components));
          return null;
        });
  }

  @Override
  public int command(CommandCall call) {
    if (!call.argv().isEmpty() && call.argv().get(0).equals(Probes.NAME)) {
      return Probes.run(call);
    }
    Application application = bound.await("its application to be created");
    // A verb stands for a thread that the app started, which would inherit this loader.
    Thread.currentThread().setContextClassLoader(application.getClassLoader());
    return verbs.run(application, call);
  }
}
