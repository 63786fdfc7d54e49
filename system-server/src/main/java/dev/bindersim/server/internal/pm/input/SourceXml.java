package dev.bindersim.server.internal.pm.input;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kxml2.io.KXmlParser;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;

/**
 * Reads a source XML file into a tree. No DTD is ever read, and no entity is known but XML's five.
 * kxml2 does the parsing; this adds the checks of well-formedness that it leaves out.
 */
final class SourceXml {
  private static final int MAX_BYTES = 16 << 20;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_ATTRIBUTES = 1000;
  private static final int MAX_PARTS = 200_000;

  /** An attribute; the namespace of one that has none is empty. */
  record Attribute(String namespace, String name, String value) {}

  /**
   * An element.
   *
   * @param name with its prefix, if it has one
   * @param line the line of its opening bracket
   * @param content all the text within it, that of its descendants included
   */
  record Node(
      String name,
      int line,
      List<Attribute> attributes,
      List<Node> children,
      CharSequence content) {
    String text() {
      return content.toString();
    }

    @Nullable String attribute(String namespace, String localName) {
      for (Attribute attribute : attributes) {
        if (attribute.name().equals(localName) && attribute.namespace().equals(namespace)) {
          return attribute.value();
        }
      }
      return null;
    }
  }

  private final String text;
  private final KXmlParser parser = new KXmlParser();

  /** The text of all elements so far. Each has a view of it, so nesting makes no copies. */
  private final StringBuilder content = new StringBuilder();

  /** The offset at which each line starts; the first line is at index 0. */
  private final int[] lineStarts;

  private SourceXml(String text) {
    this.text = text;
    int lines = 1;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      lines++;
    }
    lineStarts = new int[lines];
    for (int line = 1; line < lines; line++) {
      lineStarts[line] = text.indexOf('\n', lineStarts[line - 1]) + 1;
    }
  }

  /** Reads the file that messages call {@code shownName}. */
  static Node read(Path file, String shownName) throws InstallException, IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    }
    return read(bytes, shownName);
  }

  static Node read(byte[] bytes, String shownName) throws InstallException {
    try {
      if (bytes.length > MAX_BYTES) {
        throw new IllegalArgumentException("it is larger than 16 MB");
      }
      return new SourceXml(inlineWideCharacters(XmlText.decode(bytes))).document();
    } catch (IllegalArgumentException e) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_MANIFEST_MALFORMED,
          "Cannot read " + shownName + " as XML: " + e.getMessage(),
          e);
    }
  }

  /** kxml2 cuts a character reference down to 16 bits, so the wider ones are replaced first. */
  private static String inlineWideCharacters(String text) {
    if (!text.contains("&#")) {
      return text;
    }
    return Pattern.compile("&#(x[0-9a-fA-F]{5,6}|[0-9]{5,7});")
        .matcher(text)
        .replaceAll(
            reference -> {
              String digits = reference.group(1);
              int code =
                  digits.startsWith("x")
                      ? Integer.parseInt(digits.substring(1), 16)
                      : Integer.parseInt(digits);
              return Character.isSupplementaryCodePoint(code)
                  ? Character.toString(code)
                  : reference.group();
            });
  }

  private Node document() {
    if (text.isBlank()) {
      throw new IllegalArgumentException("it is empty");
    }
    checkAmountOfMarkup();
    try {
      checkProlog();
      parser.setFeature(XmlPullParser.FEATURE_PROCESS_NAMESPACES, true);
      parser.setInput(new StringReader(text));
      if (nextOutsideRoot() != XmlPullParser.START_TAG) {
        throw fault("there is no element");
      }
      Node root = element(0);
      if (nextOutsideRoot() != XmlPullParser.END_DOCUMENT) {
        throw fault("there is a second root element");
      }
      return root;
    } catch (NumberFormatException e) {
      throw fault("bad character reference");
    } catch (IllegalArgumentException e) {
      throw e;
    } catch (XmlPullParserException | IOException | RuntimeException e) {
      throw fault(plain(String.valueOf(e.getMessage())));
    }
  }

  /** Turns kxml2's message into one without its dump of the parser's state. */
  private static String plain(String message) {
    String problem = message.replaceFirst("(?s)\\s*(\\(position:|in org\\.kxml2).*", "").strip();
    if (problem.startsWith("Undefined Prefix: ") || problem.startsWith("undefined prefix: ")) {
      String prefix = problem.substring(problem.indexOf(':') + 2);
      return "the prefix " + prefix + " has no xmlns:" + prefix + " declaration";
    }
    return problem.startsWith("unresolved")
        ? "unknown entity " + problem.substring(problem.indexOf(' ') + 1)
        : problem;
  }

  /**
   * Counts what looks like a start tag or an attribute. This comes before the parse, whose memory
   * grows with their number, and whose time with the square of one element's attributes.
   */
  private void checkAmountOfMarkup() {
    int parts = 0;
    int attributes = 0;
    char previous = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (previous == '<' && c != '/') {
        parts++;
        attributes = 0;
      } else if (previous == '=' && (c == '"' || c == '\'')) {
        parts++;
        attributes++;
      }
      if (attributes > MAX_ATTRIBUTES) {
        throw new IllegalArgumentException("an element has more than 1,000 attributes");
      }
      if (parts > MAX_PARTS) {
        throw new IllegalArgumentException("it has more than 200,000 elements and attributes");
      }
      previous = c <= ' ' ? previous : c;
    }
  }

  private void checkProlog() throws XmlPullParserException, IOException {
    if (!text.contains("<!DOCTYPE")) {
      return;
    }
    parser.setInput(new StringReader(text));
    int event = parser.nextToken();
    for (;
        event != XmlPullParser.START_TAG && event != XmlPullParser.END_DOCUMENT;
        event = parser.nextToken()) {
      if (event == XmlPullParser.DOCDECL && !parser.getText().strip().matches("[\\w:.-]+")) {
        throw fault("DTDs and entities are never read; remove the DOCTYPE declaration");
      }
    }
  }

  private int nextOutsideRoot() throws XmlPullParserException, IOException {
    int event = parser.next();
    while (event == XmlPullParser.TEXT) {
      if (!parser.getText().isBlank()) {
        throw fault("there is text outside the root element");
      }
      event = parser.next();
    }
    return event;
  }

  private Node element(int depth) throws XmlPullParserException, IOException {
    if (depth >= MAX_DEPTH) {
      throw fault("elements nest deeper than " + MAX_DEPTH);
    }
    String name =
        parser.getPrefix() == null ? parser.getName() : parser.getPrefix() + ":" + parser.getName();
    int line = startLine(name);
    List<Attribute> attributes = attributes();
    List<Node> children = new ArrayList<>();
    int start = content.length();
    for (int event = parser.next(); event != XmlPullParser.END_TAG; event = parser.next()) {
      if (event == XmlPullParser.END_DOCUMENT) {
        throw fault("the file ends inside the <" + name + "> of line " + line);
      } else if (event == XmlPullParser.TEXT) {
        content.append(parser.getText());
      } else {
        children.add(element(depth + 1));
      }
    }
    return new Node(
        name, line, attributes, children, CharBuffer.wrap(content, start, content.length()));
  }

  /** The parser stands at the end of the start tag, which may be many lines below its beginning. */
  private int startLine(String name) {
    int endLine = Math.min(parser.getLineNumber(), lineStarts.length);
    int end = lineStarts[endLine - 1] + parser.getColumnNumber() - 2;
    int start = text.lastIndexOf('<', end);
    if (!text.startsWith(name, start + 1)) {
      throw fault("an attribute of <" + name + "> holds a <, which must be written &lt;");
    }
    int found = Arrays.binarySearch(lineStarts, start);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private List<Attribute> attributes() {
    List<Attribute> attributes = new ArrayList<>();
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      Attribute attribute =
          new Attribute(
              parser.getAttributeNamespace(i),
              parser.getAttributeName(i),
              parser.getAttributeValue(i));
      for (Attribute earlier : attributes) {
        if (earlier.name().equals(attribute.name())
            && earlier.namespace().equals(attribute.namespace())) {
          throw fault("the attribute " + attribute.name() + " is given twice");
        }
      }
      attributes.add(attribute);
    }
    return attributes;
  }

  private IllegalArgumentException fault(String problem) {
    return new IllegalArgumentException("line " + parser.getLineNumber() + ": " + problem);
  }
}
