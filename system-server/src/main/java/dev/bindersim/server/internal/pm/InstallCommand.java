package dev.bindersim.server.internal.pm;

import dev.bindersim.server.internal.ShellArguments;
import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.pm.input.InputRequest;
import dev.bindersim.server.internal.pm.manifest.SourceLiterals;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.Partition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of {@code pm install}. */
final class InstallCommand {
  private static final int MAX_CERTIFICATE_NAME = 255;

  private final ShellArguments args;
  private final Set<InstallSettings.Flag> flags = new HashSet<>();
  private final Map<String, String> placeholders = new HashMap<>();
  private final List<Path> code = new ArrayList<>();
  private final List<Path> resources = new ArrayList<>();
  private final List<String> standIns = new ArrayList<>();
  private int userId = PackageListener.ALL_USERS;
  private Partition partition = Partition.DATA;
  private @Nullable String certificate;
  private @Nullable String installer;
  private @Nullable String packageName;
  private @Nullable Integer targetSdk;
  private @Nullable String displayName;

  private InstallCommand(ShellArguments args) {
    this.args = args;
  }

  static int run(ShellCall call, PackageInstaller installer) {
    InstallCommand command = new InstallCommand(call.args());
    String file = command.readWords();
    if (file == null) {
      call.out().println("Error: must either specify a package size or an APK file");
      return 1;
    }
    try {
      installer.install(command.request(Path.of(file)), command.options());
    } catch (InstallException e) {
      call.out().println(e.failureLine());
      return 1;
    }
    call.out().println("Success");
    return 0;
  }

  /** {@code manifest-classes}, for the launcher: takes an install's words, and installs nothing. */
  static int listClasses(ShellCall call) {
    InstallCommand command = new InstallCommand(call.args());
    Path file = Path.of(Objects.requireNonNull(command.readWords()));
    try {
      ManifestClasses.of(command.request(file)).forEach(call.out()::println);
      return 0;
    } catch (IOException e) {
      call.err().println("Cannot read " + file + ": " + e);
      return 1;
    }
  }

  /** Reads options on both sides of the file's name, and returns that. */
  private @Nullable String readWords() {
    readOptions();
    String file = args.next();
    readOptions();
    if (args.peek() != null) {
      throw new IllegalArgumentException("pm install takes one file, but got also " + args.peek());
    }
    return file;
  }

  private void readOptions() {
    for (String option = args.nextOption(); option != null; option = args.nextOption()) {
      readOption(option);
    }
  }

  private void readOption(String option) {
    switch (option) {
      case "-r", "-f", "--full", "--wait", "--skip-verification" -> {}
      case "--abi", "--install-location", "--install-reason", "--originating-uri", "--referrer" ->
          args.nextRequired();
      case "-R" -> flags.add(InstallSettings.Flag.NO_REPLACE);
      case "-d" -> flags.add(InstallSettings.Flag.ALLOW_DOWNGRADE);
      case "-t" -> flags.add(InstallSettings.Flag.ALLOW_TEST);
      case "-g" -> flags.add(InstallSettings.Flag.GRANT_ALL);
      case "--restrict-permissions" -> flags.add(InstallSettings.Flag.RESTRICT_PERMISSIONS);
      case "--instant", "--instantapp", "--ephemeral" -> flags.add(InstallSettings.Flag.INSTANT);
      case "--force-queryable" -> flags.add(InstallSettings.Flag.FORCE_QUERYABLE);
      case "--stand-in" -> flags.add(InstallSettings.Flag.ALL_STAND_INS);
      case "-i" -> installer = installerName(args.nextRequired());
      case "--user" -> userId = PackageCommands.userOption(args);
      case "--cert" -> certificate = certificateName(args.nextRequired());
      case "--partition" -> partition = partition(args.nextRequired());
      case "--package" -> packageName = args.nextRequired();
      case "--target-sdk" -> targetSdk = level(args.nextRequired());
      case "--placeholder" -> addPlaceholder(args.nextRequired());
      case "--code" -> code.add(Path.of(args.nextRequired()));
      case "--res" -> resources.add(Path.of(args.nextRequired()));
      case "--display-name" -> displayName = args.nextRequired();
      default -> {
        if (!option.startsWith("--stand-in=")) {
          throw new IllegalArgumentException("Unknown option " + option);
        }
        standIns.add(option.substring(option.indexOf('=') + 1));
      }
    }
  }

  private static String installerName(String name) {
    if (!name.matches("[\\w.]+")) {
      throw new IllegalArgumentException("-i takes a package name, not \"" + name + "\"");
    }
    return name;
  }

  private static String certificateName(String name) {
    if (name.isEmpty() || name.length() > MAX_CERTIFICATE_NAME) {
      throw new IllegalArgumentException(
          "--cert takes a name of 1 to " + MAX_CERTIFICATE_NAME + " characters");
    }
    return name;
  }

  private static Partition partition(String name) {
    Partition named = Partition.named(name);
    if (named == null) {
      throw new IllegalArgumentException(
          "--partition takes system, priv-app or vendor-priv-app, not \"" + name + "\"");
    }
    return named;
  }

  private static int level(String text) {
    Integer level = SourceLiterals.integer(text);
    if (level == null || level < 1) {
      throw new IllegalArgumentException(
          "--target-sdk takes an API level such as 33, not \"" + text + "\"");
    }
    return level;
  }

  private void addPlaceholder(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      throw new IllegalArgumentException(
          "--placeholder takes KEY=VALUE, not \"" + assignment + "\"");
    }
    placeholders.put(assignment.substring(0, equals), assignment.substring(equals + 1));
  }

  private InputRequest request(Path file) {
    String shown = displayName != null ? displayName : String.valueOf(file.getFileName());
    return new InputRequest(file, shown, packageName, targetSdk, placeholders, code, resources);
  }

  private InstallSettings options() {
    return new InstallSettings(flags, userId, certificate, partition, installer, standIns);
  }
}
