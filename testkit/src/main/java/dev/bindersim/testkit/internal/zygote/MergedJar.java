package dev.bindersim.testkit.internal.zygote;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Puts many jars into one. Any search for a service opens every jar of the class path, which with
 * fifty of them is a tenth of a JVM's start.
 */
final class MergedJar {
  private static final String SERVICES = "META-INF/services/";

  private MergedJar() {}

  /** As on a class path, the first entry of a name wins, and all lists of services count. */
  static void write(List<Path> jars, Path merged) throws IOException {
    Set<String> written = new HashSet<>();
    Map<String, ByteArrayOutputStream> services = new TreeMap<>();
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(merged), 1 << 16))) {
      for (Path jar : jars) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = entry.getName();
            if (entry.isDirectory()) {
              continue;
            }
            if (name.startsWith(SERVICES)) {
              ByteArrayOutputStream list =
                  services.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
              list.writeBytes(content(zip, entry));
              list.write('\n');
            } else if (!describesItsJar(name) && written.add(name)) {
              out.putNextEntry(uncompressed(entry));
              out.write(content(zip, entry));
            }
          }
        }
      }
      for (Map.Entry<String, ByteArrayOutputStream> list : services.entrySet()) {
        out.putNextEntry(new ZipEntry(list.getKey()));
        list.getValue().writeTo(out);
      }
    }
  }

  /** Native libraries go too: {@link DeviceImage} has them as files. */
  private static boolean describesItsJar(String name) {
    return name.startsWith("META-INF/") || name.equals("module-info.class");
  }

  /** Compressing again would take seconds. */
  private static ZipEntry uncompressed(ZipEntry original) {
    ZipEntry entry = new ZipEntry(original.getName());
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(original.getSize());
    entry.setCrc(original.getCrc());
    return entry;
  }

  private static byte[] content(ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      return in.readAllBytes();
    }
  }
}
