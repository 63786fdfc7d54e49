package dev.bindersim.host.internal.component;

import android.app.Activity;
import android.content.ComponentName;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.UserHandle;
import dev.bindersim.host.internal.verb.Arguments;
import dev.bindersim.host.internal.verb.UsageException;
import dev.bindersim.host.internal.verb.VerbCall;
import dev.bindersim.sdk.internal.component.ActivityClient;
import dev.bindersim.sdk.internal.component.ComponentClient;
import dev.bindersim.sdk.internal.component.IActivityTaskManager.Origin;
import dev.bindersim.sdk.internal.intent.IntentArguments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The verb {@code am}: starts, stops, broadcasts and finishes as the app. */
final class AmVerb {
  private static final String ACTIONS =
      "start, startservice, start-foreground-service, stopservice, broadcast or finish";

  private AmVerb() {}

  /** An intent, with the context of the user that it is for. */
  record Parsed(Context context, Intent intent, @Nullable String receiverPermission) {}

  static void run(VerbCall call) {
    String action = call.args().next(ACTIONS);
    Consumer<Parsed> send =
        switch (action) {
          case "start", "start-activity" -> AmVerb::start;
          case "startservice", "start-service" ->
              parsed -> parsed.context().startService(parsed.intent());
          case "start-foreground-service" ->
              parsed -> parsed.context().startForegroundService(parsed.intent());
          case "stopservice", "stop-service" ->
              parsed -> parsed.context().stopService(parsed.intent());
          case "broadcast" ->
              parsed ->
                  parsed.context().sendBroadcast(parsed.intent(), parsed.receiverPermission());
          case "finish" -> null;
          default -> throw new UsageException("unknown action '" + action + "'; use " + ACTIONS);
        };
    if (send == null) {
      finish(call.args());
    } else {
      send.accept(parse(call));
    }
  }

  private static void start(Parsed parsed) {
    ActivityClient.withOrigin(
        Origin.DRIVER_NEW_TASK,
        () -> {
          parsed.context().startActivity(parsed.intent().addFlags(Intent.FLAG_ACTIVITY_NEW_TASK));
          return true;
        });
  }

  private static void finish(Arguments args) {
    String word = args.next("COMPONENT");
    args.end();
    ComponentName name = ComponentName.unflattenFromString(word);
    if (name == null) {
      throw new UsageException("'" + word + "' is not a component such as com.example.app/.Main");
    }
    // Oldest first, so that none of them is brought to the front only to finish.
    ComponentHost.activitiesNamed(name).forEach(Activity::finish);
  }

  static Parsed parse(VerbCall call) {
    Map<String, String> options = new HashMap<>();
    Intent intent;
    try {
      intent =
          IntentArguments.parse(
              call.args().rest(),
              (option, arguments) -> {
                boolean known = option.equals("--user") || option.equals("--receiver-permission");
                if (known) {
                  options.put(option, arguments.value());
                }
                return known;
              });
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    String user = options.get("--user");
    return new Parsed(
        user == null ? call.context() : new UserContext(call.context(), userId(user)),
        intent,
        options.get("--receiver-permission"));
  }

  private static int userId(String word) {
    try {
      return word.equals("all")
          ? UserHandle.USER_ALL
          : word.equals("current") ? UserHandle.USER_CURRENT : Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw new UsageException("Bad user number: " + word);
    }
  }

  /** Sends everything to another user, as Context's {@code AsUser} methods do. */
  private static final class UserContext extends ContextWrapper {
    private final int userId;

    UserContext(Context base, int userId) {
      super(base);
      this.userId = userId;
    }

    @Override
    public void startActivity(Intent intent) {
      ComponentClient.startActivity(this, intent, userId);
    }

    @Override
    public @Nullable ComponentName startService(Intent intent) {
      return ComponentClient.startService(this, intent, false, userId);
    }

    @Override
    public @Nullable ComponentName startForegroundService(Intent intent) {
      return ComponentClient.startService(this, intent, true, userId);
    }

    @Override
    public boolean stopService(Intent intent) {
      return ComponentClient.stopService(this, intent, userId);
    }

    @Override
    public boolean bindService(Intent intent, ServiceConnection connection, int flags) {
      return ComponentClient.bindService(this, intent, connection, flags, null, null, userId);
    }

    @Override
    public void unbindService(ServiceConnection connection) {
      ComponentClient.unbindService(this, connection);
    }

    @Override
    public void sendBroadcast(Intent intent, @Nullable String permission) {
      ComponentClient.sendBroadcast(
          this, intent, permission == null ? List.of() : List.of(permission), userId);
    }
  }
}
