package dev.bindersim.testkit.internal.audit;

import dev.bindersim.proto.internal.GuardFacts;
import dev.bindersim.proto.internal.PackageFacts;
import dev.bindersim.proto.internal.ProviderFacts;
import dev.bindersim.testkit.internal.audit.AuditInstaller.Installed;
import dev.bindersim.testkit.internal.device.DeviceException;
import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.PendingCommand;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.shell.DeviceShell;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.Uids;
import dev.bindersim.testkit.internal.shell.UsageException;
import dev.bindersim.testkit.internal.shell.UserFiles;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.zygote.Zygote;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Installs apps on a fresh device, tries their providers from other apps, and looks for mistakes.
 */
public final class Audit {
  private final ShellSession shell;

  private Audit(ShellSession shell) {
    this.shell = shell;
  }

  /**
   * Audits the files together, so that one may define another's permission.
   *
   * @param installOptions words of {@code pm install}, for every file
   * @throws UsageException if a file cannot be installed
   */
  public static AuditReport run(Zygote zygote, List<Path> files, List<String> installOptions)
      throws IOException {
    try (RunningDevice device = RunningDevice.boot(zygote, DeviceOptions.defaults());
        DeviceShell shell = new DeviceShell(device, StandardCommands.table())) {
      return new Audit(shell.open(UserFiles.in(Path.of("")))).run(files, installOptions);
    }
  }

  private AuditReport run(List<Path> files, List<String> installOptions) throws IOException {
    AuditInstaller installer = new AuditInstaller(shell, installOptions);
    List<Installed> installed = files.stream().map(installer::install).toList();
    Map<Installed, PackageFacts> surveyed = new LinkedHashMap<>();
    Map<String, GuardFacts> guards = new HashMap<>();
    for (Installed app : installed) {
      PackageFacts facts = factsOf(app.packageName());
      surveyed.put(app, facts);
      guards.putAll(facts.getGuardsMap());
    }
    CallerApps callers =
        new CallerApps(shell, installed.stream().map(Installed::packageName).toList(), guards);
    callers.installStrangers();
    List<AuditReport.App> apps = new ArrayList<>();
    for (Map.Entry<Installed, PackageFacts> app : surveyed.entrySet()) {
      callers.installSibling(app.getKey().packageName());
      apps.add(audit(app.getKey(), app.getValue()));
    }
    return new AuditReport(apps);
  }

  private AuditReport.App audit(Installed app, PackageFacts facts) {
    List<AuditReport.Provider> providers = new ArrayList<>();
    for (ProviderFacts provider : facts.getProvidersList()) {
      // Each of its names was taken by an earlier provider, so nothing can reach it (M44).
      if (provider.getAuthoritiesCount() == 0) {
        providers.add(new AuditReport.Provider(provider, List.of(), List.of()));
        continue;
      }
      Trials trials = new Trials(shell, app.packageName(), provider);
      List<AuditReport.Row> rows = trials.rows();
      providers.add(
          new AuditReport.Provider(
              provider, rows, Mistakes.of(app, facts, provider, rows, trials)));
    }
    // The callers let go of the app's providers first, so that they outlive it.
    shell.run("sleep 60");
    shell.run(List.of("am", "force-stop", app.packageName()));
    return new AuditReport.App(
        app.file(),
        app.packageName(),
        app.assumed().stream().map(option -> String.join(" ", option)).toList(),
        facts.getGuardsMap(),
        providers);
  }

  private PackageFacts factsOf(String packageName) throws IOException {
    RunningDevice device = shell.shell().device();
    PendingCommand command =
        device.run(device.systemServer(), List.of("audit", "facts", packageName), Uids.SYSTEM);
    if (command.status() != 0) {
      throw new DeviceException("cannot audit " + packageName + ": " + command.text().strip());
    }
    return PackageFacts.parseFrom(command.stdout());
  }
}
