package dev.bindersim.testkit.internal.zygote;

import dev.bindersim.testkit.internal.device.DeviceException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/**
 * Where the device's jars come from: the resources of {@code device-image}, or for work on
 * bindersim itself the class path in {@code $BINDERSIM_DEVICE_CLASSPATH}.
 *
 * @param jars by file name
 * @param classFolders used where they lie, after the jars
 */
record ImageSource(SortedMap<String, Jar> jars, List<Path> classFolders) {
  private static final String RESOURCES = "dev/bindersim/image/lib/";

  /** A jar, and something that changes whenever its contents do. */
  record Jar(URL location, long size, long version) {
    InputStream open() throws IOException {
      return location.openStream();
    }
  }

  static ImageSource find() throws IOException {
    String override = System.getenv("BINDERSIM_DEVICE_CLASSPATH");
    if (override != null && !override.isEmpty()) {
      return fromFiles(Stream.of(override.split(File.pathSeparator)).map(Path::of).toList());
    }
    URL known = ImageSource.class.getResource("/" + RESOURCES + "client-sdk.jar");
    if (known == null) {
      throw new DeviceException(
          "dev.bindersim:device-image is missing from the class path, or has not been packaged");
    }
    if (known.openConnection() instanceof JarURLConnection inJar) {
      return fromJar(known, inJar);
    }
    try (Stream<Path> files = Files.list(Path.of(known.toURI()).resolveSibling(""))) {
      return fromFiles(files.toList());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** Differs between any two sets of jars, without reading them. */
  String fingerprint() {
    StringBuilder all = new StringBuilder();
    jars.forEach(
        (name, jar) ->
            all.append(name)
                .append(' ')
                .append(jar.size)
                .append(':')
                .append(jar.version)
                .append('\n'));
    return DeviceImage.hash(all.toString());
  }

  private static ImageSource fromJar(URL sibling, JarURLConnection connection) throws IOException {
    SortedMap<String, Jar> jars = new TreeMap<>();
    for (JarEntry entry : Collections.list(connection.getJarFile().entries())) {
      if (entry.getName().startsWith(RESOURCES) && !entry.isDirectory()) {
        String name = entry.getName().substring(RESOURCES.length());
        jars.put(name, new Jar(new URL(sibling, name), entry.getSize(), entry.getCrc()));
      }
    }
    return new ImageSource(jars, List.of());
  }

  private static ImageSource fromFiles(List<Path> files) throws IOException {
    SortedMap<String, Jar> jars = new TreeMap<>();
    List<Path> folders = new ArrayList<>();
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        folders.add(file.toAbsolutePath());
      } else {
        long version = Files.getLastModifiedTime(file).toMillis();
        jars.put(
            String.valueOf(file.getFileName()),
            new Jar(file.toUri().toURL(), Files.size(file), version));
      }
    }
    return new ImageSource(jars, folders);
  }
}
