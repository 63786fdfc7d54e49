package dev.bindersim.server.internal.pm.input;

import dev.bindersim.server.internal.pm.manifest.ManifestElement;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A source manifest, with the code and resources that the options name. */
final class TextManifestFormat implements InputFormat {
  @Override
  public boolean accepts(byte[] start) {
    boolean zip = start.length >= 2 && start[0] == 'P' && start[1] == 'K';
    boolean binaryXml = start.length >= 2 && start[0] == 3 && start[1] == 0;
    return !zip && !binaryXml;
  }

  @Override
  public PackageInput read(InputRequest request, Path folder) throws InstallException, IOException {
    SourceXml.Node source = SourceXml.read(request.file(), request.displayName());
    FileCopier copier = new FileCopier(folder);
    List<String> resources = new ArrayList<>();
    for (Path res : request.resources()) {
      if (!Files.isDirectory(res)) {
        throw new InstallException(
            InstallCode.INSTALL_FAILED_INVALID_URI, "--res " + res + " is not a folder");
      }
      resources.add(copier.copy(res, "res" + resources.size()));
    }
    ManifestElement manifest =
        new SourceManifest(request, SourceResources.read(request.resources())).compile(source);
    List<String> classPath = new ArrayList<>();
    for (Path code : request.code()) {
      classPath.add(copyCode(copier, code, "code" + classPath.size()));
    }
    return new PackageInput(manifest, null, classPath, resources);
  }

  private static String copyCode(FileCopier copier, Path code, String name)
      throws InstallException, IOException {
    if (Files.isDirectory(code)) {
      return copier.copy(code, name);
    }
    if (!Files.isRegularFile(code)) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_URI, "--code " + code + " does not exist");
    }
    try {
      new ZipFile(code.toFile()).close();
    } catch (ZipException e) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_APK,
          "--code " + code + " is neither a JAR nor a class folder",
          e);
    }
    return copier.copy(code, name + ".jar");
  }
}
