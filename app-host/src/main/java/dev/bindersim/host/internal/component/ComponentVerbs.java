package dev.bindersim.host.internal.component;

import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.Context;
import android.content.IntentFilter;
import android.content.ServiceConnection;
import android.os.IBinder;
import dev.bindersim.host.internal.verb.Arguments;
import dev.bindersim.host.internal.verb.Verb;
import dev.bindersim.host.internal.verb.VerbCall;
import dev.bindersim.sdk.internal.component.BroadcastClient;
import dev.bindersim.sdk.internal.process.Launcher;
import java.util.Map;

/** The verbs {@code uri}, {@code am} and {@code bind}. */
public final class ComponentVerbs {
  private ComponentVerbs() {}

  public static Map<String, Verb> verbs() {
    return Map.of(
        "uri",
        UriVerb::run,
        "am",
        AmVerb::run,
        "bind",
        ComponentVerbs::bind,
        "register",
        ComponentVerbs::register);
  }

  private static void bind(VerbCall call) {
    String name = call.args().requiredOption("--hold");
    call.held().requireFree(name);
    AmVerb.Parsed parsed = AmVerb.parse(call);
    Context context = parsed.context();
    ServiceConnection connection =
        new ServiceConnection() {
          @Override
          public void onServiceConnected(ComponentName service, IBinder binder) {
            Launcher.event("connected " + name);
          }

          @Override
          public void onServiceDisconnected(ComponentName service) {
            Launcher.event("disconnected " + name);
          }
        };
    boolean bound = context.bindService(parsed.intent(), connection, Context.BIND_AUTO_CREATE);
    if (bound) {
      call.held().hold(name, () -> context.unbindService(connection));
    } else {
      context.unbindService(connection);
    }
    call.out().println("Result: " + bound);
  }

  /** Registers a receiver that does nothing but show in {@code events}, under its held name. */
  private static void register(VerbCall call) {
    Arguments args = call.args();
    String name = args.requiredOption("--hold");
    call.held().requireFree(name);
    IntentFilter filter = new IntentFilter(args.requiredOption("-a"));
    for (String action = args.option("-a"); action != null; action = args.option("-a")) {
      filter.addAction(action);
    }
    String scheme = args.option("--scheme");
    if (scheme != null) {
      filter.addDataScheme(scheme);
    }
    String permission = args.option("--permission");
    int flags = args.flag("--not-exported") ? Context.RECEIVER_NOT_EXPORTED : 0;
    args.end();
    BroadcastReceiver receiver = new BroadcastClient.NamedReceiver(name);
    call.context().registerReceiver(receiver, filter, permission, null, flags);
    call.held().hold(name, () -> call.context().unregisterReceiver(receiver));
  }
}
