package android.util;

import org.kxml2.io.KXmlParser;
import org.kxml2.io.KXmlSerializer;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;
import org.xmlpull.v1.XmlSerializer;

/** Makes XML parsers and serializers. */
public class Xml {
  @SuppressWarnings("NonFinalStaticField") // As on Android.
  public static String FEATURE_RELAXED = "http://xmlpull.org/v1/doc/features.html#relaxed";

  private Xml() {}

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
