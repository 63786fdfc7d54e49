package dev.bindersim.server.internal.pm.input;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads whatever {@code pm install} is given. */
public final class PackageInputs {
  private static final List<InputFormat> FORMATS = List.of(new TextManifestFormat());

  private PackageInputs() {}

  /** Reads the input by its content, not its name, and fills the package's empty {@code folder}. */
  public static PackageInput read(InputRequest request, Path folder) throws InstallException {
    if (!Files.isRegularFile(request.file())) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_URI,
          "Unable to open file: "
              + request.displayName()
              + (Files.isDirectory(request.file()) ? " is a folder" : " does not exist"));
    }
    try {
      byte[] start;
      try (InputStream in = Files.newInputStream(request.file())) {
        start = in.readNBytes(8);
      }
      for (InputFormat format : FORMATS) {
        if (format.accepts(start)) {
          return format.read(request, folder);
        }
      }
    } catch (IOException e) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_URI,
          "Unable to read " + request.displayName() + " or its code and resources: " + e,
          e);
    }
    throw new InstallException(
        InstallCode.INSTALL_PARSE_FAILED_NOT_APK,
        request.displayName() + " is not a text manifest");
  }
}
