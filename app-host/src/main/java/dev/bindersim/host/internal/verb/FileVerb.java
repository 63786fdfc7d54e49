package dev.bindersim.host.internal.verb;

import android.os.ParcelFileDescriptor;
import dev.bindersim.sdk.internal.files.DevicePaths;
import dev.bindersim.sdk.internal.files.PrivateData;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** {@code file write PATH TEXT} and {@code file read PATH}, on the files of the app's uid. */
final class FileVerb {
  private FileVerb() {}

  static void run(VerbCall call) throws IOException {
    String action = call.args().next("read or write");
    switch (action) {
      case "read" -> read(call);
      case "write" -> write(call);
      default -> throw new UsageException("unknown action '" + action + "'; use read or write");
    }
  }

  private static void read(VerbCall call) throws IOException {
    String path = call.args().next("PATH");
    call.args().end();
    try (InputStream in =
        new ParcelFileDescriptor.AutoCloseInputStream(open(locate(call, path), "r"))) {
      in.transferTo(call.out());
    }
  }

  private static void write(VerbCall call) throws IOException {
    String path = call.args().next("PATH");
    String text = call.args().next("TEXT");
    call.args().end();
    File file = locate(call, path);
    Files.createDirectories(file.toPath().getParent());
    try (OutputStream out = new ParcelFileDescriptor.AutoCloseOutputStream(open(file, "wt"))) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** A failure names the file, as a FileInputStream's does on Android. */
  private static ParcelFileDescriptor open(File file, String mode) throws FileNotFoundException {
    try {
      return ParcelFileDescriptor.open(file, ParcelFileDescriptor.parseMode(mode));
    } catch (FileNotFoundException e) {
      throw new FileNotFoundException(DevicePaths.onDevice(file) + ": " + e.getMessage());
    }
  }

  /** Another uid's file is refused as Android refuses it; any other place is out of scope. */
  private static File locate(VerbCall call, String path) throws FileNotFoundException {
    Path dataFolder = call.context().getDataDir().toPath().normalize();
    Path file =
        (path.startsWith("/") ? DevicePaths.toHost(path).toPath() : dataFolder.resolve(path))
            .normalize();
    PrivateData.enforce(file.toFile());
    if (!isInAnAppsFolder(file, Objects.requireNonNull(dataFolder.getParent()))) {
      throw new UsageException("'" + path + "' is not under the app's data folder");
    }
    return file.toFile();
  }

  /** Past the check of uids, that is the app's own folder or one of its shared uid (R3). */
  private static boolean isInAnAppsFolder(Path file, Path usersFolder) {
    return file.startsWith(usersFolder)
        && !file.equals(usersFolder)
        && Files.isDirectory(usersFolder.resolve(file.getName(usersFolder.getNameCount())));
  }
}
