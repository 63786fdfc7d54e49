package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.Invocation;
import dev.bindersim.testkit.internal.shell.Options;
import dev.bindersim.testkit.internal.shell.ShellCall;
import dev.bindersim.testkit.internal.shell.ShellCommand.Action;
import dev.bindersim.testkit.internal.shell.UsageException;
import dev.bindersim.testkit.internal.shell.UserFiles;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code pm install-create}, {@code -write}, {@code -commit} and {@code -abandon}, which {@code adb
 * install-multiple} and IDEs use. A session is a folder with the options and one APK.
 */
final class InstallSessions {
  private static final String OPTIONS = "options";

  private InstallSessions() {}

  static Action parse(Invocation invocation) {
    List<String> words = invocation.arguments();
    List<String> rest = words.subList(1, words.size());
    return switch (words.get(0)) {
      case "install-create" -> create(rest, invocation.files());
      case "install-write" -> write(Options.parse(rest, "", "-S"), invocation.files());
      case "install-commit" -> finish(Options.parse(rest, "", ""), true);
      case "install-abandon" -> finish(Options.parse(rest, "", ""), false);
      default -> SystemServerCommands.forward(invocation.words());
    };
  }

  private static Action create(List<String> arguments, UserFiles files) {
    List<String> options = new ArrayList<>(List.of("-S", "0"));
    options.addAll(arguments);
    // Parsed now, to refuse bad options before any package is sent.
    var unused = new InstallForwarder(options, files);
    return call -> {
      for (int id = 1; ; id++) {
        try {
          Path session = Files.createDirectory(folder(call, id));
          Files.writeString(session.resolve(OPTIONS), String.join("\0", options));
          call.print("Success: created install session [" + id + "]");
          return 0;
        } catch (FileAlreadyExistsException e) {
          // That session is open; try the next.
        }
      }
    };
  }

  private static Action write(Options options, UserFiles files) {
    List<String> operands = options.operands();
    if (operands.size() < 2 || operands.size() > 3) {
      options.requireOperands("SESSION", "NAME", "FILE");
    }
    int id = sessionId(operands);
    String file = operands.size() == 3 ? operands.get(2) : "-";
    boolean streamed = file.equals("-");
    int size =
        streamed ? Options.number("-S", options.value("-S").orElse(""), 0, Integer.MAX_VALUE) : 0;
    if (!streamed) {
      files.willRead(file);
    }
    return call -> {
      Path apk = open(call, id).resolve(InstallForwarder.STREAMED_NAME);
      if (Files.exists(apk)) {
        call.streams().in().skipNBytes(size);
        return call.fail("Error: split APKs are not modelled; install the base APK alone");
      }
      if (!streamed) {
        Files.copy(call.inputFile(file), apk);
      } else if (!InstallForwarder.receive(call, size, apk)) {
        Files.delete(apk);
        return 1;
      }
      call.print("Success: streamed " + Files.size(apk) + " bytes");
      return 0;
    };
  }

  private static Action finish(Options options, boolean commit) {
    int id = sessionId(options.requireOperands("SESSION"));
    return call -> {
      Path session = open(call, id);
      Path apk = session.resolve(InstallForwarder.STREAMED_NAME);
      try {
        if (!commit) {
          call.print("Success");
          return 0;
        }
        if (!Files.exists(apk)) {
          return call.fail("Failure [INSTALL_FAILED_INVALID_APK: No packages staged]");
        }
        List<String> saved = List.of(Files.readString(session.resolve(OPTIONS)).split("\0", -1));
        return new InstallForwarder(saved, call.session().files())
            .install(call, apk, InstallForwarder.STREAMED_NAME);
      } finally {
        Files.deleteIfExists(apk);
        Files.deleteIfExists(session.resolve(OPTIONS));
        Files.delete(session);
      }
    };
  }

  private static int sessionId(List<String> operands) {
    return Options.number("SESSION", operands.get(0), 1, Integer.MAX_VALUE);
  }

  private static Path open(ShellCall call, int id) throws IOException {
    Path session = folder(call, id);
    if (!Files.isDirectory(session)) {
      throw UsageException.complete("pm: there is no install session " + id);
    }
    return session;
  }

  private static Path folder(ShellCall call, int id) throws IOException {
    return InstallForwarder.stagingFolder(call).resolve("session_" + id);
  }
}
