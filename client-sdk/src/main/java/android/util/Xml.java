package android.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.kxml2.io.KXmlParser;
import org.kxml2.io.KXmlSerializer;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;
import org.xmlpull.v1.XmlSerializer;

/** Makes XML parsers and serializers. */
public class Xml {
  @SuppressWarnings("NonFinalStaticField") // As on Android.
  public static String FEATURE_RELAXED = "http://xmlpull.org/v1/doc/features.html#relaxed";

  private Xml() {}

  /** The encodings that {@link #parse} takes. */
  public enum Encoding {
    US_ASCII,
    UTF_8,
    UTF_16,
    ISO_8859_1;

    private String charsetName() {
      return name().replace('_', '-');
    }
  }

  public static Encoding findEncodingByName(@Nullable String name)
      throws UnsupportedEncodingException {
    return Stream.of(Encoding.values())
        .filter(known -> known.charsetName().equalsIgnoreCase(name == null ? "UTF-8" : name))
        .findFirst()
        .orElseThrow(() -> new UnsupportedEncodingException(name));
  }

  public static void parse(String xml, ContentHandler handler) throws SAXException {
    try {
      parse(new StringReader(xml), handler);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void parse(Reader in, ContentHandler handler) throws IOException, SAXException {
    read(new InputSource(in), handler);
  }

  public static void parse(InputStream in, Encoding encoding, ContentHandler handler)
      throws IOException, SAXException {
    InputSource bytes = new InputSource(in);
    bytes.setEncoding(encoding.charsetName());
    read(bytes, handler);
  }

  private static void read(InputSource source, ContentHandler handler)
      throws IOException, SAXException {
    try {
      XMLReader sax = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
      // Unlike the JDK's parser, Android's fetches no external entity and prints no error.
      sax.setEntityResolver((publicId, systemId) -> new InputSource(Reader.nullReader()));
      sax.setErrorHandler(new DefaultHandler());
      sax.setContentHandler(handler);
      sax.parse(source);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  public static XmlPullParser newPullParser() {
    try {
      XmlPullParser parser = new KXmlParser();
      parser.setFeature(XmlPullParser.FEATURE_PROCESS_NAMESPACES, true);
      return parser;
    } catch (XmlPullParserException e) {
      throw new AssertionError(e);
    }
  }

  public static XmlSerializer newSerializer() {
    return new KXmlSerializer();
  }

  public static AttributeSet asAttributeSet(XmlPullParser parser) {
    if (parser instanceof AttributeSet attributes) {
      return attributes;
    }
    throw new UnsupportedOperationException(
        "bindersim models Xml.asAttributeSet only for the parser of a resource");
  }
}
