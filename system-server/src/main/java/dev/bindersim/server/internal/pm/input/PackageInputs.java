package dev.bindersim.server.internal.pm.input;

import dev.bindersim.server.internal.pm.apk.Apk;
import dev.bindersim.server.internal.pm.apk.Archive;
import dev.bindersim.server.internal.pm.manifest.ManifestElement;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;

/** Reads whatever {@code pm install} is given. */
public final class PackageInputs {
  private static final int MAX_MANIFEST_MEGABYTES = 16;

  private PackageInputs() {}

  /**
   * Reads the input by its content, not its name, and copies into {@code folder} whatever the
   * package needs later. The folder is empty; it is renamed if the install succeeds.
   */
  public static PackageInput read(InputRequest request, Path folder) throws InstallException {
    Path file = request.file();
    try {
      if (Files.isRegularFile(file.resolve(Apk.MANIFEST))) {
        PackageContents contents = new PackageContents(folder);
        SourceXml.Node manifest = SourceXml.read(file.resolve(Apk.MANIFEST), request.displayName());
        return build(
            manifest, request, contents, () -> contents.addProject(file, request.displayName()));
      }
      if (!Files.isRegularFile(file)) {
        throw new InstallException(
            InstallCode.INSTALL_FAILED_INVALID_URI,
            "Unable to open file: "
                + request.displayName()
                + (Files.isDirectory(file)
                    ? " is a folder without an " + Apk.MANIFEST
                    : " does not exist"));
      }
      byte[] start = start(file);
      if (isArchive(start)) {
        try (Archive archive = Archive.open(file, request.displayName())) {
          return readArchive(archive, request, folder);
        }
      }
      refuseForeign(start, request.displayName());
      return build(
          SourceXml.read(file, request.displayName()),
          request,
          new PackageContents(folder),
          () -> {});
    } catch (IOException e) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_URI,
          "Unable to read " + request.displayName() + " or its code and resources: " + e,
          e);
    }
  }

  static byte[] start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(4);
    }
  }

  static boolean isArchive(byte[] start) {
    return start.length >= 2 && start[0] == 'P' && start[1] == 'K';
  }

  private static PackageInput readArchive(Archive archive, InputRequest request, Path folder)
      throws InstallException, IOException {
    if (!archive.has(Apk.MANIFEST)) {
      throw foreign(request.displayName(), whatElse(archive));
    }
    if (Apk.isBinaryXml(archive.start(Apk.MANIFEST, 4))) {
      return ApkInput.read(archive, request, folder);
    }
    SourceXml.Node manifest = sourceManifest(archive);
    PackageContents contents = new PackageContents(folder);
    if (!PackageContents.isAar(archive)) {
      return build(manifest, request, contents, () -> contents.addProject(archive));
    }
    // A library's minimum says nothing of the target, which the app would have set.
    boolean namesTarget =
        manifest.children().stream()
            .anyMatch(
                child ->
                    child.name().equals("uses-sdk")
                        && child.attribute(SourceManifest.ANDROID, "targetSdkVersion") != null);
    InputRequest asApp =
        namesTarget || request.targetSdk() != null ? request : request.targeting(DeviceProfile.SDK);
    return build(manifest, asApp, contents, () -> contents.addAar(archive));
  }

  static SourceXml.Node sourceManifest(Archive archive) throws InstallException, IOException {
    return SourceXml.read(
        archive.read(Apk.MANIFEST, MAX_MANIFEST_MEGABYTES),
        "the " + Apk.MANIFEST + " of " + archive.shownName());
  }

  /** Adds what came in one file with the manifest. */
  private interface OwnContent {
    void add() throws InstallException, IOException;
  }

  /** Does a build's work. {@code --res} overrides the input's resources, and those a library's. */
  private static PackageInput build(
      SourceXml.Node source, InputRequest request, PackageContents contents, OwnContent own)
      throws InstallException, IOException {
    for (Path res : request.resources()) {
      contents.addResources(res);
    }
    own.add();
    for (Path code : request.code()) {
      contents.addCode(code);
    }
    SourceResources resources = contents.compileResources();
    ManifestElement manifest = new SourceManifest(request, resources).compile(source);
    String packageName = manifest.plainAttributes().getOrDefault("package", "");
    contents.generateRClasses(
        Objects.requireNonNullElse(source.attribute("", "package"), packageName));
    return new PackageInput(
        manifest, null, contents.classPath(), contents.store(resources.table(packageName)));
  }

  private static String whatElse(Archive archive) {
    if (archive.has("BundleConfig.pb")) {
      return "an app bundle; build a universal APK from it with bundletool";
    }
    if (archive.names().stream().anyMatch(name -> name.endsWith(".apk"))) {
      return "an archive of APKs; unpack it and install the base APK";
    }
    return "an archive without an "
        + Apk.MANIFEST
        + "; install a manifest, and give code with --code";
  }

  private static void refuseForeign(byte[] start, String shownName) throws InstallException {
    if (Apk.isBinaryXml(start)) {
      throw foreign(shownName, "a compiled manifest by itself; install the APK that it is from");
    }
    switch (HexFormat.of().formatHex(start)) {
      case "6465780a" -> throw foreign(shownName, "a dex file; install the APK that it is from");
      case "cafebabe" ->
          throw foreign(
              shownName, "a class file; install a manifest, and give the class folder with --code");
      default -> {}
    }
  }

  private static InstallException foreign(String shownName, String what) {
    return new InstallException(
        InstallCode.INSTALL_PARSE_FAILED_NOT_APK, shownName + " is " + what);
  }
}
