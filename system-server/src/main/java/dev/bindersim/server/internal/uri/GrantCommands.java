package dev.bindersim.server.internal.uri;

import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.SystemServices;
import java.util.List;

/** The shell's {@code grants} and {@code dumpsys activity permissions}. */
final class GrantCommands {
  private final SystemServices services;
  private final UriGrantsService grants;

  GrantCommands(SystemServices services, UriGrantsService grants) {
    this.services = services;
    this.grants = grants;
  }

  void register() {
    services.shell().register("grants", this::list);
    services.shell().register("dumpsys activity permissions", this::dump);
    services.shell().register("dumpsys activity perm", this::dump);
  }

  private int list(ShellCall call) {
    if (call.args().peek() != null) {
      call.err().println("grants: takes no arguments");
      return 2;
    }
    List<String> lines =
        grants.ask(table -> table.all().stream().map(Grant::listing).sorted().toList());
    if (!lines.isEmpty()) {
      call.out().println(String.join("\n", lines));
    }
    return 0;
  }

  private int dump(ShellCall call) {
    if (services.permissions().checkDumpPermission("ActivityManager", call.out())) {
      grants.ask(table -> GrantDump.lines(table.all())).forEach(call.out()::println);
    }
    return 0;
  }
}
