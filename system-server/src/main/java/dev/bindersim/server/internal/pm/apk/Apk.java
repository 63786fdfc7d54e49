package dev.bindersim.server.internal.pm.apk;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.util.Log;
import dev.bindersim.sdk.internal.res.PackedFile;
import dev.bindersim.sdk.internal.res.ResourceEntry;
import dev.bindersim.sdk.internal.res.ResourceTable;
import dev.bindersim.sdk.internal.res.XmlNode;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.Signers;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** The parts of an APK: its manifest, resources, code and signers. */
public final class Apk {
  public static final String MANIFEST = "AndroidManifest.xml";
  public static final String FIRST_DEX = "classes.dex";

  private static final String TABLE = "resources.arsc";
  private static final int MAX_XML_MEGABYTES = 16;
  private static final int MAX_TABLE_MEGABYTES = 128;
  private static final int DEX_HEADER_SIZE = 112;

  private final Archive archive;
  private final ZipLayout layout;
  private final Map<String, Long> offsets;
  private final BinaryTable table = new BinaryTable();

  public Apk(Archive archive) throws InstallException, IOException {
    this.archive = archive;
    try {
      layout = new ZipLayout(archive.file());
      offsets = layout.dataOffsets();
    } catch (FormatException e) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_NOT_APK,
          archive.shownName() + " is a damaged archive: " + e.getMessage(),
          e);
    }
    try {
      if (archive.has(TABLE) && archive.entry(TABLE).getSize() > 0) {
        table.read(archive.read(TABLE, MAX_TABLE_MEGABYTES));
      }
    } catch (FormatException e) {
      throw archive.damaged(TABLE, String.valueOf(e.getMessage()));
    }
  }

  /** Returns whether a file that starts with these bytes is compiled XML. */
  public static boolean isBinaryXml(byte[] start) {
    // Android ignores the type in the first two bytes, and packers change it.
    return start.length >= 4 && start[2] == 8 && start[3] == 0;
  }

  /** Checks that each dex file that Android would load is one, and is whole. */
  public static void checkDexFiles(Archive archive) throws InstallException {
    String name = FIRST_DEX;
    for (int next = 2; archive.has(name); name = "classes" + next++ + ".dex") {
      byte[] header = archive.start(name, DEX_HEADER_SIZE);
      if (header.length < DEX_HEADER_SIZE || !new String(header, 0, 4, UTF_8).equals("dex\n")) {
        throw archive.damaged(name, "it is not a dex file");
      }
      if (new Bytes(header).u32(32) > archive.entry(name).getSize()) {
        throw archive.damaged(name, "it is truncated");
      }
    }
  }

  public XmlNode manifest() throws InstallException, IOException {
    try {
      return BinaryXml.read(archive.read(MANIFEST, MAX_XML_MEGABYTES));
    } catch (FormatException e) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_BAD_MANIFEST,
          "Cannot read the " + MANIFEST + " of " + archive.shownName() + ": " + e.getMessage(),
          e);
    }
  }

  /** Verifies the signature as Android 13 does. Returns null if there is none. */
  public @Nullable Signers signers() throws InstallException, IOException {
    Signers signers = BlockSignature.verify(layout, archive.shownName());
    return signers != null ? signers : JarSignature.verify(archive);
  }

  /** Returns whether a resource has other values in other configurations. */
  public boolean varies(int id) {
    return table.varying.contains(id);
  }

  /** Returns whether Android would have to copy the table, rather than map it. */
  public boolean hasUnmappableTable() {
    return archive.has(TABLE)
        && (archive.entry(TABLE).getMethod() != ZipEntry.STORED
            || offsets.getOrDefault(TABLE, 0L) % 4 != 0);
  }

  /** Returns the resources, for an APK that the package's folder has as {@code storedName}. */
  public ResourceTable resources(String packageName, String storedName)
      throws InstallException, IOException {
    SortedMap<String, PackedFile> files = new TreeMap<>();
    for (String name : archive.names()) {
      ZipEntry entry = archive.entry(name);
      Long offset = offsets.get(name);
      if (offset != null) {
        files.put(
            name,
            new PackedFile(
                storedName, offset, entry.getSize(), entry.getMethod() != ZipEntry.STORED));
      }
    }
    Map<String, XmlNode> documents = new HashMap<>();
    for (ResourceEntry entry : table.entries.values()) {
      String path = entry.value() == null ? null : entry.value().text();
      if (entry.type().equals("xml")
          && path != null
          && archive.has(path)
          && !documents.containsKey(path)) {
        try {
          documents.put(path, BinaryXml.read(archive.read(path, MAX_XML_MEGABYTES)));
        } catch (FormatException e) {
          files.remove(path); // Android installs the APK, and fails only the app that asks for it.
          Log.w(
              "PackageParsing",
              "Ignoring " + path + " in " + archive.shownName() + ": " + e.getMessage());
        }
      }
    }
    return new ResourceTable(
        Objects.requireNonNullElse(table.packageName, packageName),
        table.entries,
        files,
        documents);
  }
}
