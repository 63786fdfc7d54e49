package dev.bindersim.host.internal.dex;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import com.googlecode.d2j.node.DexClassNode;
import com.googlecode.d2j.node.DexFileNode;
import com.googlecode.d2j.reader.DexFileReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * The classes in an APK's dex files, each translated to JVM bytecode when it is asked for. A
 * process runs a few dozen of an APK's thousands of classes. Thread-safe.
 */
public final class DexClasses {
  private static final int MAX_DEX_BYTES = 128 << 20;

  private record Place(DexFileReader dex, int index) {}

  private final Path apk;
  private final Predicate<String> deviceInterface;

  /** By internal name. Of two classes with one name, that in the earlier file counts. */
  @GuardedBy("this")
  private final NavigableMap<String, Place> places = new TreeMap<>();

  @GuardedBy("this")
  private boolean indexed;

  /** {@code deviceInterface} tells whether a type that the APK lacks is an interface. */
  public DexClasses(Path apk, Predicate<String> deviceInterface) {
    this.apk = apk;
    this.deviceInterface = deviceInterface;
  }

  /** Returns the class file for an internal name, or null if the APK has no such class. */
  public synchronized byte @Nullable [] translate(String name) throws IOException {
    try {
      index();
      Place place = places.get(name);
      if (place == null) {
        return null;
      }
      return new Translator(this::isInterface).translate(read(place, 0), nest(name));
    } catch (RuntimeException e) {
      throw new IOException(
          "bindersim cannot translate " + name.replace('/', '.') + " from dex: " + e, e);
    }
  }

  @GuardedBy("this")
  private void index() throws IOException {
    if (indexed) {
      return;
    }
    try (ZipFile zip = new ZipFile(apk.toFile())) {
      ZipEntry entry = zip.getEntry("classes.dex");
      for (int next = 2; entry != null; entry = zip.getEntry("classes" + next++ + ".dex")) {
        if (entry.getSize() > MAX_DEX_BYTES) {
          throw new IOException(entry.getName() + " is larger than 128 MB");
        }
        byte[] bytes = new byte[(int) entry.getSize()];
        try (DataInputStream in = new DataInputStream(zip.getInputStream(entry))) {
          in.readFully(bytes);
        }
        DexFileReader dex = new DexFileReader(bytes);
        List<String> descriptors = dex.getClassNames();
        for (int i = 0; i < descriptors.size(); i++) {
          String descriptor = descriptors.get(i);
          places.putIfAbsent(descriptor.substring(1, descriptor.length() - 1), new Place(dex, i));
        }
      }
    }
    indexed = true;
  }

  /**
   * Returns the outlines of the class's top-level class and of all that is nested in that. The JVM
   * wants an inner class and its outer class to name each other, and dex records only one side.
   */
  @GuardedBy("this")
  private DexFileNode nest(String name) {
    int dollar = name.indexOf('$', name.lastIndexOf('/') + 2);
    String top = dollar < 0 ? name : name.substring(0, dollar);
    DexFileNode nest = new DexFileNode();
    for (Place place : places.subMap(top, top + (char) ('$' + 1)).values()) {
      nest.clzs.add(outline(place));
    }
    return nest;
  }

  private synchronized boolean isInterface(String name) {
    Place place = places.get(name);
    return place == null
        ? deviceInterface.test(name)
        : (outline(place).access & Opcodes.ACC_INTERFACE) != 0;
  }

  private static DexClassNode outline(Place place) {
    return read(place, DexFileReader.SKIP_CODE | DexFileReader.SKIP_FIELD_CONSTANT);
  }

  private static DexClassNode read(Place place, int skipped) {
    DexFileNode file = new DexFileNode();
    place.dex().accept(file, place.index(), skipped);
    return file.clzs.get(0);
  }
}
