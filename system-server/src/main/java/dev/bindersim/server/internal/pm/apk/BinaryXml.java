package dev.bindersim.server.internal.pm.apk;

import dev.bindersim.sdk.internal.res.XmlNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Reads compiled XML, the form that an APK's manifest and XML resources have. */
final class BinaryXml {
  private static final int START_ELEMENT = 0x102;
  private static final int END_ELEMENT = 0x103;
  private static final int TEXT = 0x104;
  private static final int RESOURCE_MAP = 0x180;
  private static final int ATTRIBUTE_SIZE = 20;
  private static final int MAX_DEPTH = 100;

  private final StringPool strings;
  private final Bytes nameIds;

  private BinaryXml(StringPool strings, Bytes nameIds) {
    this.strings = strings;
    this.nameIds = nameIds;
  }

  /** Returns the root element. */
  static XmlNode read(byte[] bytes) {
    List<Chunk> chunks = Chunk.at(new Bytes(bytes), 0).children();
    StringPool strings = null;
    Bytes nameIds = new Bytes(new byte[0]);
    for (int i = 0; i < chunks.size(); i++) {
      Chunk chunk = chunks.get(i);
      if (chunk.type() == Chunk.STRING_POOL) {
        strings = new StringPool(chunk);
      } else if (chunk.type() == RESOURCE_MAP) {
        nameIds = chunk.body();
      } else if (chunk.type() == START_ELEMENT && strings != null) {
        return new BinaryXml(strings, nameIds).element(chunk, chunks.listIterator(i + 1), 0);
      }
    }
    throw new FormatException("it has no element");
  }

  private XmlNode element(Chunk start, Iterator<Chunk> following, int depth) {
    if (depth >= MAX_DEPTH) {
      throw new FormatException("elements nest deeper than " + MAX_DEPTH);
    }
    List<XmlNode> children = new ArrayList<>();
    while (following.hasNext()) {
      Chunk chunk = following.next();
      if (chunk.type() == END_ELEMENT) {
        break;
      } else if (chunk.type() == START_ELEMENT) {
        children.add(element(chunk, following, depth + 1));
      } else if (chunk.type() == TEXT) {
        children.add(XmlNode.ofText(strings.get(chunk.body().i32(0)), line(chunk)));
      }
    }
    Bytes body = start.body();
    return new XmlNode(
        namespace(body), strings.get(body.i32(4)), line(start), attributes(body), children, null);
  }

  private List<XmlNode.Attribute> attributes(Bytes element) {
    int stride = element.u16(10);
    int count = element.u16(12);
    if (count > 0 && stride < ATTRIBUTE_SIZE) {
      throw new FormatException("its attributes overlap");
    }
    List<XmlNode.Attribute> attributes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Bytes attribute = element.slice(element.u16(8) + (long) i * stride, ATTRIBUTE_SIZE);
      int name = attribute.i32(4);
      attributes.add(
          new XmlNode.Attribute(
              namespace(attribute),
              strings.get(name),
              name < nameIds.size() / 4 ? nameIds.i32(4L * name) : 0,
              strings.optional(attribute.i32(8)),
              strings.value(attribute, 12)));
    }
    return attributes;
  }

  private String namespace(Bytes named) {
    return Objects.requireNonNullElse(strings.optional(named.i32(0)), "");
  }

  private static int line(Chunk node) {
    return node.bytes().i32(8);
  }
}
