package dev.bindersim.sdk.internal.res;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The file that holds a {@link ResourceTable}. */
public final class TableFormat {
  public static final String FILE_NAME = "resources.table";

  private static final String MAGIC = "bindersim resources";
  private static final int VERSION = 1;

  private TableFormat() {}

  public static void write(ResourceTable table, Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeUTF(MAGIC);
      out.writeInt(VERSION);
      writeText(out, table.packageName());
      out.writeInt(table.entries().size());
      for (ResourceEntry entry : table.entries().values()) {
        writeEntry(out, entry);
      }
      out.writeInt(table.files().size());
      for (Map.Entry<String, PackedFile> packed : table.files().entrySet()) {
        writeText(out, packed.getKey());
        writeText(out, packed.getValue().container());
        out.writeLong(packed.getValue().offset());
        out.writeLong(packed.getValue().size());
        out.writeBoolean(packed.getValue().deflated());
      }
      out.writeInt(table.documents().size());
      for (Map.Entry<String, XmlNode> document : table.documents().entrySet()) {
        writeText(out, document.getKey());
        writeNode(out, document.getValue());
      }
    }
  }

  /** Throws IllegalStateException if the file is missing, damaged or of another version. */
  public static ResourceTable read(Path file) {
    try {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
      if (!in.readUTF().equals(MAGIC) || in.readInt() != VERSION) {
        throw new IOException("it is not a resource table of format version " + VERSION);
      }
      String packageName = readText(in);
      Map<Integer, ResourceEntry> entries = new HashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        ResourceEntry entry = readEntry(in);
        entries.put(entry.id(), entry);
      }
      SortedMap<String, PackedFile> files = new TreeMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        files.put(
            readText(in),
            new PackedFile(readText(in), in.readLong(), in.readLong(), in.readBoolean()));
      }
      Map<String, XmlNode> documents = new HashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        documents.put(readText(in), readNode(in));
      }
      return new ResourceTable(packageName, entries, files, documents);
    } catch (IOException e) {
      throw new IllegalStateException(
          "Cannot read " + file + " (" + e + "); install the package again", e);
    }
  }

  private static void writeEntry(DataOutputStream out, ResourceEntry entry) throws IOException {
    out.writeInt(entry.id());
    writeText(out, entry.type());
    writeText(out, entry.name());
    out.writeBoolean(entry.value() != null);
    if (entry.value() != null) {
      writeValue(out, entry.value());
    }
    out.writeBoolean(entry.items() != null);
    if (entry.items() != null) {
      out.writeInt(entry.items().size());
      for (ResourceEntry.Item item : entry.items()) {
        out.writeInt(item.key());
        writeValue(out, item.value());
      }
    }
  }

  private static ResourceEntry readEntry(DataInputStream in) throws IOException {
    int id = in.readInt();
    String type = readText(in);
    String name = readText(in);
    ResourceValue value = in.readBoolean() ? readValue(in) : null;
    if (!in.readBoolean()) {
      return new ResourceEntry(id, type, name, value, null);
    }
    List<ResourceEntry.Item> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(new ResourceEntry.Item(in.readInt(), readValue(in)));
    }
    return new ResourceEntry(id, type, name, value, items);
  }

  private static void writeNode(DataOutputStream out, XmlNode node) throws IOException {
    writeText(out, node.namespace());
    writeText(out, node.name());
    out.writeInt(node.line());
    out.writeInt(node.attributes().size());
    for (XmlNode.Attribute attribute : node.attributes()) {
      writeText(out, attribute.namespace());
      writeText(out, attribute.name());
      out.writeInt(attribute.nameId());
      writeOptional(out, attribute.raw());
      writeValue(out, attribute.value());
    }
    out.writeInt(node.children().size());
    for (XmlNode child : node.children()) {
      writeNode(out, child);
    }
    writeOptional(out, node.text());
  }

  private static XmlNode readNode(DataInputStream in) throws IOException {
    String namespace = readText(in);
    String name = readText(in);
    int line = in.readInt();
    List<XmlNode.Attribute> attributes = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      attributes.add(
          new XmlNode.Attribute(
              readText(in), readText(in), in.readInt(), readOptional(in), readValue(in)));
    }
    List<XmlNode> children = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      children.add(readNode(in));
    }
    return new XmlNode(namespace, name, line, attributes, children, readOptional(in));
  }

  private static void writeValue(DataOutputStream out, ResourceValue value) throws IOException {
    out.writeByte(value.type());
    out.writeInt(value.data());
    writeOptional(out, value.text());
  }

  private static ResourceValue readValue(DataInputStream in) throws IOException {
    return new ResourceValue(in.readUnsignedByte(), in.readInt(), readOptional(in));
  }

  private static void writeOptional(DataOutputStream out, @Nullable String text)
      throws IOException {
    out.writeBoolean(text != null);
    if (text != null) {
      writeText(out, text);
    }
  }

  private static @Nullable String readOptional(DataInputStream in) throws IOException {
    return in.readBoolean() ? readText(in) : null;
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available()) {
      throw new EOFException("it is cut short");
    }
    return new String(in.readNBytes(length), UTF_8);
  }
}
