package dev.bindersim.server.internal.service;

import android.os.SystemClock;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.component.IAppServices;
import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.ShellCommands;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.component.AmArguments;
import java.util.ArrayList;
import java.util.List;

/** The shell's commands that start, stop and list services. */
final class ServiceCommands {
  private static final int FAILED = -1;

  private final SystemServices services;
  private final ServiceRunner runner;
  private final ServiceRequests requests;

  ServiceCommands(SystemServices services, ServiceRunner runner, ServiceRequests requests) {
    this.services = services;
    this.runner = runner;
    this.requests = requests;
  }

  void register() {
    ShellCommands shell = services.shell();
    for (String name : List.of("startservice", "start-service")) {
      shell.register("am " + name, call -> start(call, false));
    }
    for (String name :
        List.of(
            "start-foreground-service",
            "startforegroundservice",
            "start-fg-service",
            "startfgservice")) {
      shell.register("am " + name, call -> start(call, true));
    }
    shell.register("am stopservice", this::stop);
    shell.register("am stop-service", this::stop);
    shell.register("dumpsys activity services", this::dump);
  }

  private static IAppServices.Request request(AmArguments arguments) {
    return new IAppServices.Request(
        AmArguments.SHELL_PACKAGE,
        arguments.intent(),
        arguments.intent().getType(),
        arguments.userId());
  }

  private int start(ShellCall call, boolean foreground) {
    AmArguments arguments = new AmArguments(call);
    if (arguments.userId() == UserHandle.USER_ALL) {
      call.err().println("Error: Can't start activity with user 'all'");
      return FAILED;
    }
    call.out().println("Starting service: " + arguments.intent());
    IAppServices.Reply reply = requests.start(request(arguments), foreground);
    switch (reply.verdict()) {
      case DONE -> {
        return 0;
      }
      case NOTHING_DONE -> call.err().println("Error: Not found; no service started.");
      case REFUSED -> call.err().println("Error: Requires permission " + reply.detail());
      case IN_BACKGROUND, FOREGROUND_NOT_ALLOWED -> call.err().println("Error: " + reply.detail());
    }
    return FAILED;
  }

  /** Android reports even success on standard error, with a failing status. */
  private int stop(ShellCall call) {
    AmArguments arguments = new AmArguments(call);
    if (arguments.userId() == UserHandle.USER_ALL) {
      call.err().println("Error: Can't stop activity with user 'all'");
      return FAILED;
    }
    call.out().println("Stopping service: " + arguments.intent());
    call.err()
        .println(
            switch (requests.stop(request(arguments)).verdict()) {
              case DONE -> "Service stopped";
              case NOTHING_DONE -> "Service not stopped: was not running.";
              default -> "Error stopping service";
            });
    return FAILED;
  }

  private int dump(ShellCall call) {
    if (!services.permissions().checkDumpPermission("ActivityManager", call.out())) {
      return 0;
    }
    String wanted = call.args().next();
    List<String> lines = new ArrayList<>();
    synchronized (services.activityManager().lock()) {
      for (ServiceRecord service :
          runner.matching(candidate -> wanted == null || candidate.shortName().contains(wanted))) {
        lines.add("  * " + service);
        lines.add("    processName=" + service.processName() + " app=" + service.process);
        lines.add(
            "    startRequested="
                + service.started
                + " isForeground="
                + service.foreground
                + " lastStartId="
                + service.lastStartId
                + (service.restart.isSet()
                    ? " nextRestartTime=+"
                        + (service.restartsAt - SystemClock.uptimeMillis())
                        + "ms"
                    : ""));
        service
            .connections()
            .forEach(
                connection ->
                    lines.add(
                        "    * Client "
                            + connection.client
                            + " flags=0x"
                            + Integer.toHexString(connection.flags)));
      }
    }
    call.out().println("ACTIVITY MANAGER SERVICES (dumpsys activity services)");
    (lines.isEmpty() ? List.of("  (nothing)") : lines).forEach(call.out()::println);
    return 0;
  }
}
