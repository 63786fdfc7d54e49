package dev.bindersim.cli.internal.audit;

import dev.bindersim.cli.internal.CommandException;
import dev.bindersim.cli.internal.ExitStatus;
import dev.bindersim.cli.internal.Terminal;
import dev.bindersim.testkit.internal.audit.Audit;
import dev.bindersim.testkit.internal.audit.AuditJson;
import dev.bindersim.testkit.internal.audit.AuditReport;
import dev.bindersim.testkit.internal.audit.AuditSarif;
import dev.bindersim.testkit.internal.audit.AuditTable;
import dev.bindersim.testkit.internal.audit.Finding.Severity;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bindersim audit}. */
@Command(
    name = "audit",
    description = {
      "Shows who can do what with an app's providers, and flags mistakes.",
      "The files go onto one fresh device, where other apps and the shell try each provider and"
          + " protected path. None of the files' code runs."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  bindersim audit app-release.apk",
      "  bindersim audit --package com.example.notes src/main/AndroidManifest.xml",
      "  bindersim audit --format sarif --fail-on warning app.apk > audit.sarif"
    })
public final class AuditCommand implements Callable<Integer> {
  private final Terminal terminal;

  enum Format {
    TABLE,
    JSON,
    SARIF
  }

  enum Threshold {
    ERROR,
    WARNING,
    NOTE,
    NEVER;

    boolean isReachedBy(Severity severity) {
      return this != NEVER && severity.compareTo(Severity.valueOf(name())) >= 0;
    }
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A text manifest, APK, AAR or JAR.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), json or sarif.")
  Format format = Format.TABLE;

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description =
          "Exits with 1 if a finding is at least this grave: error, warning, note or never (default).")
  Threshold failOn = Threshold.NEVER;

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The package of a source manifest. Default: a made-up one, if it names none.")
  @Nullable String packageName;

  @Option(
      names = "--target-sdk",
      paramLabel = "N",
      description = "The target SDK that Gradle sets.")
  @Nullable Integer targetSdk;

  @Option(
      names = "--placeholder",
      paramLabel = "KEY=VALUE",
      description = "A manifest placeholder; repeatable. Default: a made-up name.")
  List<String> placeholders = new ArrayList<>();

  @Option(
      names = "--res",
      paramLabel = "DIR",
      description = "A source res folder, for @string/ and @bool/ references; repeatable.")
  List<String> resources = new ArrayList<>();

  @Option(
      names = "--cert",
      paramLabel = "NAME",
      description = "The signer of unsigned files; 'platform' is the platform's.")
  @Nullable String certificate;

  @Option(
      names = "--partition",
      paramLabel = "NAME",
      description = "Installs into the system image: system, priv-app or vendor-priv-app.")
  @Nullable String partition;

  /** A command for picocli to fill in. */
  public AuditCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    checkInput();
    AuditReport report;
    try (Zygote zygote = Zygote.start(ZygoteOptions.defaults())) {
      report = Audit.run(zygote, files, installOptions());
    }
    terminal
        .out()
        .print(
            switch (format) {
              case TABLE -> AuditTable.render(report, terminal.palette());
              case JSON -> AuditJson.render(report);
              case SARIF -> AuditSarif.render(report);
            });
    return report.findings().stream().anyMatch(finding -> failOn.isReachedBy(finding.severity()))
        ? ExitStatus.FAILURE
        : ExitStatus.SUCCESS;
  }

  private void checkInput() {
    if (packageName != null && files.size() > 1) {
      throw CommandException.unusable("--package names one package, so it takes one FILE");
    }
    for (Path file : files) {
      if (!Files.exists(file)) {
        throw CommandException.unusable(file + ": No such file or directory");
      }
      if (Files.isDirectory(file)) {
        throw CommandException.unusable(file + " is a folder; name a manifest, APK, AAR or JAR");
      }
    }
  }

  private List<String> installOptions() {
    List<String> words = new ArrayList<>();
    add(words, "--package", packageName);
    add(words, "--target-sdk", targetSdk);
    add(words, "--cert", certificate);
    add(words, "--partition", partition);
    placeholders.forEach(assignment -> add(words, "--placeholder", assignment));
    resources.forEach(folder -> add(words, "--res", folder));
    return words;
  }

  private static void add(List<String> words, String option, @Nullable Object value) {
    if (value != null) {
      words.addAll(List.of(option, value.toString()));
    }
  }
}
