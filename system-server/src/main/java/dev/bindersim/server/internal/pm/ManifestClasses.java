package dev.bindersim.server.internal.pm;

import dev.bindersim.sdk.internal.process.ThisProcess;
import dev.bindersim.server.internal.pm.input.InputRequest;
import dev.bindersim.server.internal.pm.input.PackageInputs;
import dev.bindersim.server.internal.pm.manifest.ManifestElement;
import dev.bindersim.server.internal.pm.manifest.NameSyntax;
import dev.bindersim.server.internal.pm.manifest.Value;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.store.HostFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Lists the classes that a manifest names, so that a test's launcher can find the app's code. */
final class ManifestClasses {
  private static final Set<String> ELEMENTS =
      Set.of("application", "provider", "activity", "service", "receiver");

  private ManifestClasses() {}

  /** Their full names; none for an input that cannot be read, whose install will say why. */
  static List<String> of(InputRequest request) throws IOException {
    // The temporary folder is private, and setting up random names would slow each device's start.
    String unique = "manifest-" + ThisProcess.pid() + "-" + Thread.currentThread().getId();
    Path scratch = Files.createDirectories(Path.of(System.getProperty("java.io.tmpdir"), unique));
    try {
      ManifestElement manifest = PackageInputs.read(request, scratch).manifest();
      String packageName = manifest.plainAttributes().getOrDefault("package", "");
      return manifest.children().stream()
          .filter(child -> child.name().equals("application"))
          .flatMap(app -> Stream.concat(Stream.of(app), app.children().stream()))
          .filter(element -> ELEMENTS.contains(element.name()))
          .map(element -> element.attributes().get("name"))
          .filter(Objects::nonNull)
          .map(Value::text)
          .map(name -> NameSyntax.className(packageName, name))
          .filter(Objects::nonNull)
          .toList();
    } catch (InstallException e) {
      return List.of();
    } finally {
      HostFiles.deleteTree(scratch);
    }
  }
}
