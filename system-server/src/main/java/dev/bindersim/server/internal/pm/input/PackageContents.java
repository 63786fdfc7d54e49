package dev.bindersim.server.internal.pm.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.sdk.internal.res.ResourceTable;
import dev.bindersim.sdk.internal.res.TableFormat;
import dev.bindersim.server.internal.pm.apk.Apk;
import dev.bindersim.server.internal.pm.apk.Archive;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gathers code, resources and assets into a package's folder. Of two, the earlier wins. */
final class PackageContents {
  private static final String R_JAR = "R.jar";
  private static final String SYMBOLS = "R.txt";
  private static final int MAX_SYMBOL_MEGABYTES = 16;

  private final Path folder;
  private final FileCopier copier;
  private final List<String> classPath = new ArrayList<>();
  private final List<SourceResources.Folder> resFolders = new ArrayList<>();

  /** The folders, relative to the package's, that may have {@code assets} in them. */
  private final List<String> assetRoots = new ArrayList<>();

  private final ResourceIds ids = new ResourceIds();
  private final RClasses rClasses = new RClasses(ids);
  private int parts;

  PackageContents(Path folder) {
    this.folder = folder;
    this.copier = new FileCopier(folder);
  }

  static boolean isAar(Archive archive) {
    return archive.has(Apk.MANIFEST) && (archive.has("classes.jar") || archive.has(SYMBOLS));
  }

  List<String> classPath() {
    return List.copyOf(classPath);
  }

  boolean hasCode() {
    return !classPath.isEmpty();
  }

  /** Adds a {@code --res}. */
  void addResources(Path res) throws InstallException, IOException {
    if (!Files.isDirectory(res)) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_URI, "--res " + res + " is not a folder");
    }
    resFolders.add(new SourceResources.Folder(copier.copy(res, newName("res")), res.toString()));
  }

  /** Adds a {@code --code}. */
  void addCode(Path code) throws InstallException, IOException {
    if (Files.isDirectory(code)) {
      String name = copier.copy(code, newName("code"));
      classPath.add(name);
      assetRoots.add(name);
      return;
    }
    if (!Files.isRegularFile(code)) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_URI, "--code " + code + " does not exist");
    }
    if (!PackageInputs.isArchive(PackageInputs.start(code))) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_APK,
          "--code " + code + " is neither a JAR nor a class folder");
    }
    try (Archive archive = Archive.open(code, "--code " + code)) {
      if (isAar(archive)) {
        addAar(archive);
      } else if (archive.has(Apk.FIRST_DEX)) {
        Apk.checkDexFiles(archive);
        addApk(archive, newName("code") + ".apk");
      } else {
        classPath.add(copier.copy(code, newName("code") + ".jar"));
        unpack(archive, name -> name.startsWith("assets/"));
      }
    }
  }

  void addApk(Archive apk, String name) throws InstallException, IOException {
    copier.copy(apk.file(), name);
    if (apk.has(Apk.FIRST_DEX)) {
      classPath.add(name);
    }
  }

  /**
   * Adds a class folder that has the manifest in it, and perhaps {@code res} and {@code assets}.
   */
  void addProject(Path project, String shownName) throws InstallException, IOException {
    String name = copier.copy(project, newName("code"));
    try (Stream<Path> files = Files.walk(folder.resolve(name))) {
      if (files.anyMatch(file -> file.toString().endsWith(".class"))) {
        classPath.add(name);
      }
    }
    assetRoots.add(name);
    resFolders.add(new SourceResources.Folder(name + "/res", shownName + "/res"));
  }

  /** Adds a JAR that is laid out like such a folder. */
  void addProject(Archive jar) throws InstallException, IOException {
    if (jar.names().stream().anyMatch(name -> name.endsWith(".class"))) {
      classPath.add(copier.copy(jar.file(), newName("code") + ".jar"));
    }
    unpack(jar, PackageContents::isResourceOrAsset);
  }

  void addAar(Archive aar) throws InstallException, IOException {
    Predicate<String> isJar =
        name -> name.equals("classes.jar") || name.matches("libs/[^/]+\\.jar");
    String root = unpack(aar, isJar.or(PackageContents::isResourceOrAsset));
    for (String jar : aar.names().stream().filter(isJar).sorted().toList()) {
      Archive.open(folder.resolve(root).resolve(jar), "The " + jar + " of " + aar.shownName())
          .close();
      classPath.add(root + "/" + jar);
    }
    String namespace = PackageInputs.sourceManifest(aar).attribute("", "package");
    if (namespace != null && aar.has(SYMBOLS)) {
      try {
        rClasses.addSymbols(namespace, new String(aar.read(SYMBOLS, MAX_SYMBOL_MEGABYTES), UTF_8));
      } catch (IllegalArgumentException e) {
        throw aar.damaged(SYMBOLS, String.valueOf(e.getMessage()));
      }
    }
  }

  SourceResources compileResources() throws InstallException, IOException {
    if (!resFolders.isEmpty()) {
      for (String entry : classPath) {
        rClasses.adoptFrom(folder.resolve(entry));
      }
    }
    return SourceResources.compile(folder, resFolders, assetRoots, ids);
  }

  /** Puts R classes ahead of the code: one for each library, and one for the app's namespace. */
  void generateRClasses(String namespace) throws InstallException, IOException {
    if (hasCode() && rClasses.write(namespace, folder.resolve(R_JAR))) {
      classPath.add(0, R_JAR);
    }
  }

  /** Writes the table unless it is empty, and returns {@link PackageInput#resources}. */
  List<String> store(ResourceTable table) throws IOException {
    if (table.entries().isEmpty() && table.files().isEmpty()) {
      return List.of();
    }
    TableFormat.write(table, folder.resolve(TableFormat.FILE_NAME));
    return List.of(TableFormat.FILE_NAME);
  }

  private String unpack(Archive archive, Predicate<String> wanted)
      throws InstallException, IOException {
    String root = newName("unpacked");
    archive.extract(wanted, folder.resolve(root));
    assetRoots.add(root);
    if (Files.isDirectory(folder.resolve(root).resolve("res"))) {
      resFolders.add(new SourceResources.Folder(root + "/res", archive.shownName() + "!/res"));
    }
    return root;
  }

  private static boolean isResourceOrAsset(String name) {
    return name.startsWith("res/") || name.startsWith("assets/");
  }

  private String newName(String kind) {
    return kind + parts++;
  }
}
