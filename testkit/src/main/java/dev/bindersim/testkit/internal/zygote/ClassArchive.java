package dev.bindersim.testkit.internal.zygote;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.proto.internal.RunFolder;
import dev.bindersim.testkit.internal.device.Rehearsal;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The class-data archive that all processes share, which cuts a JVM's start to a third. It holds
 * the classes and lambdas that a rehearsal on a real device used, and all of our own and SQLite's
 * classes.
 */
final class ClassArchive {
  /** For what the rehearsal cannot do without app code: databases, and a test's lambdas. */
  private static final List<String> JDK_FOLDERS = List.of("java.base/java/io", "java.sql/java/sql");

  private ClassArchive() {}

  /** The flags that use the archive, made first if need be; none if this JDK cannot make one. */
  static List<String> flags(DeviceImage image) {
    Path archive = image.folder().resolve("classes-" + version(image) + ".jsa");
    Path seal = archive.resolveSibling(archive.getFileName() + ".seal");
    try {
      if (!isSealed(archive, seal)) {
        image.exclusively(
            () -> {
              if (!isSealed(archive, seal)) {
                Files.deleteIfExists(archive);
                create(image, archive);
                Files.writeString(seal, stateOf(archive));
              }
            });
      }
    } catch (IOException e) {
      // Processes start more slowly, and the next launch tries again.
      return List.of();
    }
    return Files.exists(archive) ? List.of("-XX:SharedArchiveFile=" + archive) : List.of();
  }

  /**
   * Whether the archive is as it was made, or as absent as a JDK that cannot make one left it. A
   * JVM checks only an archive's header, and crashes on damage further in.
   */
  private static boolean isSealed(Path archive, Path seal) throws IOException {
    return Files.exists(seal)
        && new String(Files.readAllBytes(seal), UTF_8).equals(stateOf(archive));
  }

  private static String stateOf(Path archive) {
    return archive.toFile().length() + " " + archive.toFile().lastModified();
  }

  /** A JVM ignores an archive made by another JDK, or from jars at another place or time. */
  private static String version(DeviceImage image) {
    StringBuilder inputs = new StringBuilder(System.getProperty("java.home"));
    inputs.append(System.getProperty("java.vm.version")).append(image.folder());
    image.jars().forEach(jar -> inputs.append(jar.toFile().lastModified()));
    return DeviceImage.hash(inputs.toString());
  }

  private static void create(DeviceImage image, Path archive) throws IOException {
    Path work = image.folder().resolve("rehearsal");
    RunFolder.deleteTree(work);
    Files.createDirectories(work);
    try {
      try (Zygote zygote =
          new Zygote(image, List.of("-XX:DumpLoadedClassList=" + work.resolve("%p.classes")), 1)) {
        // A spare that is not needed at once warms up, which belongs in the archive too.
        Rehearsal.run(zygote, work);
      }
      Path list = Files.write(work.resolve("all.list"), classList(image, work), UTF_8);
      Path draft = work.resolve("draft.jsa");
      List<String> command = new ArrayList<>(JvmCommand.base());
      command.addAll(
          List.of(
              "-Xshare:dump",
              "-XX:SharedClassListFile=" + list,
              "-XX:SharedArchiveFile=" + draft,
              "-cp",
              DeviceImage.join(image.jars())));
      ProcessBuilder dump =
          JvmCommand.builder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD);
      if (dump.start().waitFor() != 0) {
        if (Files.getFileStore(work).getUsableSpace() < 100 << 20) {
          throw new IOException("no space left");
        }
        return;
      }
      try (FileChannel written = FileChannel.open(draft)) {
        written.force(/* metaData= */ true);
      }
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      RunFolder.deleteTree(work);
    }
  }

  private static Set<String> classList(DeviceImage image, Path work) throws IOException {
    Set<String> lines = new LinkedHashSet<>();
    try (DirectoryStream<Path> lists = Files.newDirectoryStream(work, "*.classes")) {
      for (Path list : lists) {
        String text = new String(Files.readAllBytes(list), UTF_8);
        // A kill can cut the last line. Ids are each JVM's own, and "source" marks an app's class.
        text.substring(0, text.lastIndexOf('\n') + 1)
            .lines()
            .filter(line -> !line.contains(" source: "))
            .forEach(line -> lines.add(line.replaceFirst(" id: \\d+$", "")));
      }
    }
    for (Path jar : image.jars().stream().filter(DeviceImage::isArchivedWhole).toList()) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (entry.getName().endsWith(".class")) {
            lines.add(entry.getName().replaceFirst("\\.class$", ""));
          }
        }
      }
    }
    for (String folder : JDK_FOLDERS) {
      try (DirectoryStream<Path> classes =
          Files.newDirectoryStream(Path.of(URI.create("jrt:/" + folder)), "*.class")) {
        for (Path file : classes) {
          lines.add(file.toString().replaceAll("^/modules/[^/]+/|\\.class$", ""));
        }
      }
    }
    return lines;
  }
}
