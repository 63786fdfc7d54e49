package dev.bindersim.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Map;
import org.kxml2.io.KXmlParser;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;

/** Turns {@link XmlElement} trees into indented UTF-8 text and back. */
public final class XmlFormat {
  private static final int MAX_DEPTH = 200;

  private XmlFormat() {}

  /** Returns the document. Characters that XML 1.0 lacks are written as character references. */
  public static byte[] write(XmlElement root) {
    StringBuilder text =
        new StringBuilder("<?xml version='1.0' encoding='utf-8' standalone='yes' ?>\n");
    append(text, root, 0);
    return text.toString().getBytes(UTF_8);
  }

  /**
   * Reads a document.
   *
   * @throws IllegalArgumentException if it is not well-formed, or has text
   */
  public static XmlElement read(byte[] document) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(document)).toString();
      KXmlParser parser = new KXmlParser();
      parser.setInput(new StringReader(text));
      if (nextMarkup(parser) != XmlPullParser.START_TAG) {
        throw new IllegalArgumentException("it has no root element");
      }
      XmlElement root = readElement(parser, 0);
      if (nextMarkup(parser) != XmlPullParser.END_DOCUMENT) {
        throw new IllegalArgumentException("it goes on after its root element");
      }
      return root;
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("it is not UTF-8 text", e);
    } catch (XmlPullParserException e) {
      throw new IllegalArgumentException(
          "it is not well-formed XML at line " + e.getLineNumber(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static XmlElement readElement(KXmlParser parser, int depth)
      throws XmlPullParserException, IOException {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("it nests deeper than " + MAX_DEPTH + " elements");
    }
    XmlElement element = new XmlElement(parser.getName(), parser.getLineNumber());
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      element.set(parser.getAttributeName(i), parser.getAttributeValue(i));
    }
    for (int event = nextMarkup(parser);
        event != XmlPullParser.END_TAG;
        event = nextMarkup(parser)) {
      if (event == XmlPullParser.END_DOCUMENT) {
        throw element.invalid("is never closed");
      }
      element.add(readElement(parser, depth + 1));
    }
    return element;
  }

  private static int nextMarkup(KXmlParser parser) throws XmlPullParserException, IOException {
    int event = parser.next();
    for (; event == XmlPullParser.TEXT; event = parser.next()) {
      if (!parser.getText().isBlank()) {
        throw new IllegalArgumentException("it has stray text at line " + parser.getLineNumber());
      }
    }
    return event;
  }

  private static void append(StringBuilder text, XmlElement element, int depth) {
    String indent = "    ".repeat(depth);
    text.append(indent).append('<').append(element.name());
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      text.append(' ').append(attribute.getKey()).append("=\"");
      appendEscaped(text, attribute.getValue());
      text.append('"');
    }
    if (element.children().isEmpty()) {
      text.append(" />\n");
      return;
    }
    text.append(">\n");
    for (XmlElement child : element.children()) {
      append(text, child, depth + 1);
    }
    text.append(indent).append("</").append(element.name()).append(">\n");
  }

  private static void appendEscaped(StringBuilder text, String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '&') {
        text.append("&amp;");
      } else if (c == '<') {
        text.append("&lt;");
      } else if (c == '>') {
        text.append("&gt;");
      } else if (c == '"') {
        text.append("&quot;");
      } else if (i + 1 < value.length() && Character.isSurrogatePair(c, value.charAt(i + 1))) {
        text.append(c).append(value.charAt(++i));
      } else if (c < ' ' || Character.isSurrogate(c)) {
        text.append("&#").append((int) c).append(';');
      } else {
        text.append(c);
      }
    }
  }
}
