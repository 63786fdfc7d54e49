package dev.bindersim.server.internal.broadcast;

import android.content.Intent;
import android.os.ServiceManager;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.BroadcastResult;
import dev.bindersim.sdk.internal.component.IBroadcasts;
import dev.bindersim.sdk.internal.process.Rendezvous;
import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.PackageStop;
import dev.bindersim.server.internal.am.ProcessListener;
import dev.bindersim.server.internal.am.ProcessRecord;
import dev.bindersim.server.internal.component.AmArguments;
import dev.bindersim.server.internal.component.DeviceAccess;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Broadcasts: their binder, their shell commands, and what deaths do to them. */
public final class BroadcastService implements SystemService {
  private final SystemServices services;

  /** Guarded by the activity manager's lock. */
  private final ReceiverRegistry registry = new ReceiverRegistry();

  private @Nullable SystemBroadcasts systemBroadcasts;

  public BroadcastService(SystemServices services) {
    this.services = services;
  }

  @Override
  public void start() {
    BroadcastDispatcher dispatcher = new BroadcastDispatcher(services, registry);
    ServiceManager.addService(
        IBroadcasts.SERVICE_NAME,
        Aidl.stub(IBroadcasts.class, new BroadcastCalls(services, registry, dispatcher)));
    services.shell().register("am broadcast", call -> broadcast(call, dispatcher));
    services.shell().register("dumpsys activity broadcasts", this::dump);
    services.activityManager().addListener(new Processes(dispatcher.queues()));
    systemBroadcasts = new SystemBroadcasts(services, dispatcher);
    services.packages().addListener(systemBroadcasts);
  }

  @Override
  public void bootCompleted() {
    Objects.requireNonNull(systemBroadcasts).bootCompleted();
  }

  /** The shell's broadcasts are ordered, so that it can print their result. */
  private int broadcast(ShellCall call, BroadcastDispatcher dispatcher) {
    AmArguments arguments = new AmArguments(call);
    Intent intent = arguments.intent().addFlags(Intent.FLAG_RECEIVER_FROM_SHELL);
    call.out().println("Broadcasting: " + intent);
    Rendezvous<BroadcastResult> completion = new Rendezvous<>();
    IBroadcasts.Send send =
        new IBroadcasts.Send(
            intent,
            null,
            arguments.receiverPermissions(),
            IBroadcasts.Kind.ORDERED,
            new BroadcastResult(0, null, null),
            IBroadcasts.NO_RECEIVER,
            arguments.userId());
    dispatcher.send(new DeviceAccess(services).caller(null), send, completion::complete);
    if (!arguments.has("--async")) {
      BroadcastResult result = completion.await("the broadcast's receivers");
      call.out()
          .println(
              "Broadcast completed: result="
                  + result.code()
                  + (result.data() == null ? "" : ", data=\"" + result.data() + "\"")
                  + (result.extras() == null ? "" : ", extras: " + result.extras()));
    }
    return 0;
  }

  private int dump(ShellCall call) {
    if (!services.permissions().checkDumpPermission("ActivityManager", call.out())) {
      return 0;
    }
    List<Recipient.Registered> receivers;
    synchronized (services.activityManager().lock()) {
      receivers = registry.all();
    }
    call.out().println("ACTIVITY MANAGER BROADCAST STATE (dumpsys activity broadcasts)");
    call.out().println(receivers.isEmpty() ? "  (nothing)" : "  Registered Receivers:");
    for (Recipient.Registered receiver : receivers) {
      call.out().println("  * " + receiver);
      for (int i = 0; i < receiver.filter().countActions(); i++) {
        call.out().println("      Action: \"" + receiver.filter().getAction(i) + "\"");
      }
      call.out()
          .println(
              "      requiredPermission="
                  + receiver.senderPermission()
                  + " exported="
                  + receiver.exported());
    }
    return 0;
  }

  private final class Processes implements ProcessListener {
    private final List<BroadcastQueue> queues;

    Processes(List<BroadcastQueue> queues) {
      this.queues = queues;
    }

    @Override
    public void died(ProcessRecord process, boolean mayRestart) {
      registry.removeIf(receiver -> receiver.process().equals(process));
      queues.forEach(queue -> queue.processDied(process));
      services.activityManager().afterDeaths(() -> queues.forEach(BroadcastQueue::advance));
    }

    @Override
    public void packageStopped(PackageStop stop) {
      queues.forEach(queue -> queue.packageStopped(stop));
    }
  }
}
