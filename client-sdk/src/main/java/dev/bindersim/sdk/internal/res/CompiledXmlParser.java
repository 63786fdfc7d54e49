package dev.bindersim.sdk.internal.res;

import android.content.res.XmlResourceParser;
import android.util.TypedValue;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlpull.v1.XmlPullParserException;

/** Walks a compiled XML file. Like Android's, it knows no prefixes, comments or columns. */
public final class CompiledXmlParser implements XmlResourceParser {
  private record Event(int type, @Nullable XmlNode node, int depth) {}

  private final List<Event> events = new ArrayList<>();

  /** Android's parser reports the document's start once more at the first {@code next()}. */
  private int position = -1;

  public CompiledXmlParser(XmlNode root) {
    events.add(new Event(START_DOCUMENT, null, 0));
    add(root, 1);
    events.add(new Event(END_DOCUMENT, null, 0));
  }

  private void add(XmlNode node, int depth) {
    if (node.text() != null) {
      events.add(new Event(TEXT, node, depth - 1));
      return;
    }
    events.add(new Event(START_TAG, node, depth));
    node.children().forEach(child -> add(child, depth + 1));
    events.add(new Event(END_TAG, node, depth));
  }

  private Event event() {
    return events.get(Math.max(position, 0));
  }

  private @Nullable XmlNode element() {
    return getEventType() == TEXT ? null : event().node();
  }

  private List<XmlNode.Attribute> attributes() {
    XmlNode element = element();
    return element == null || getEventType() != START_TAG ? List.of() : element.attributes();
  }

  private int indexOf(@Nullable String namespace, String name) {
    List<XmlNode.Attribute> attributes = attributes();
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).name().equals(name)
          && attributes.get(i).namespace().equals(namespace == null ? "" : namespace)) {
        return i;
      }
    }
    return -1;
  }

  private ResourceValue valueAt(int index) {
    return index < 0 ? ResourceValue.NULL : attributes().get(index).value();
  }

  private XmlPullParserException unsupported(String method) {
    return new XmlPullParserException(method + "() not supported");
  }

  private XmlPullParserException misplaced(String problem) {
    return new XmlPullParserException(getPositionDescription() + ": " + problem, this, null);
  }

  @Override
  public int next() {
    position = Math.min(position + 1, events.size() - 1);
    return getEventType();
  }

  @Override
  public int nextToken() {
    return next();
  }

  @Override
  public int nextTag() throws XmlPullParserException {
    if (next() == TEXT && String.valueOf(getText()).isBlank()) {
      next();
    }
    if (getEventType() != START_TAG && getEventType() != END_TAG) {
      throw misplaced("expected start or end tag");
    }
    return getEventType();
  }

  @Override
  public String nextText() throws XmlPullParserException {
    if (getEventType() != START_TAG) {
      throw misplaced("parser must be on START_TAG to read next text");
    }
    if (next() == END_TAG) {
      return "";
    }
    String text = getText();
    if (text == null) {
      throw misplaced("parser must be on START_TAG or TEXT to read text");
    }
    if (next() != END_TAG) {
      throw misplaced("event TEXT it must be immediately followed by END_TAG");
    }
    return text;
  }

  @Override
  public void require(int type, @Nullable String namespace, @Nullable String name)
      throws XmlPullParserException {
    if (type != getEventType()
        || (namespace != null && !namespace.equals(getNamespace()))
        || (name != null && !name.equals(getName()))) {
      throw new XmlPullParserException("expected " + TYPES[type] + getPositionDescription());
    }
  }

  @Override
  public void close() {
    position = events.size() - 1;
  }

  @Override
  public int getEventType() {
    return event().type();
  }

  @Override
  public int getDepth() {
    return event().depth();
  }

  @Override
  public int getLineNumber() {
    XmlNode node = event().node();
    return node == null ? -1 : node.line();
  }

  @Override
  public int getColumnNumber() {
    return -1;
  }

  @Override
  public String getPositionDescription() {
    return "Binary XML file line #" + getLineNumber();
  }

  @Override
  public @Nullable String getName() {
    XmlNode element = element();
    return element == null ? null : element.name();
  }

  @Override
  public String getNamespace() {
    XmlNode element = element();
    return element == null ? "" : element.namespace();
  }

  @Override
  public @Nullable String getText() {
    XmlNode node = event().node();
    return node == null ? null : node.text();
  }

  @Override
  public char @Nullable [] getTextCharacters(int[] startAndLength) {
    String text = getText();
    if (text == null) {
      return null;
    }
    startAndLength[0] = 0;
    startAndLength[1] = text.length();
    return text.toCharArray();
  }

  @Override
  public boolean isWhitespace() {
    return false;
  }

  @Override
  public boolean isEmptyElementTag() {
    return false;
  }

  @Override
  public int getAttributeCount() {
    return getEventType() == START_TAG ? attributes().size() : -1;
  }

  @Override
  public String getAttributeNamespace(int index) {
    return attributes().get(index).namespace();
  }

  @Override
  public String getAttributeName(int index) {
    return attributes().get(index).name();
  }

  @Override
  public int getAttributeNameResource(int index) {
    return attributes().get(index).nameId();
  }

  @Override
  public String getAttributeType(int index) {
    return "CDATA";
  }

  @Override
  public boolean isAttributeDefault(int index) {
    return false;
  }

  @Override
  public @Nullable String getAttributeValue(int index) {
    return attributes().get(index).asText();
  }

  @Override
  public @Nullable String getAttributeValue(@Nullable String namespace, String name) {
    int index = indexOf(namespace, name);
    return index < 0 ? null : getAttributeValue(index);
  }

  @Override
  public boolean getAttributeBooleanValue(int index, boolean absent) {
    return valueAt(index).isInteger() ? valueAt(index).data() != 0 : absent;
  }

  @Override
  public boolean getAttributeBooleanValue(@Nullable String namespace, String name, boolean absent) {
    return getAttributeBooleanValue(indexOf(namespace, name), absent);
  }

  @Override
  public int getAttributeResourceValue(int index, int absent) {
    return valueAt(index).isReference() ? valueAt(index).data() : absent;
  }

  @Override
  public int getAttributeResourceValue(@Nullable String namespace, String name, int absent) {
    return getAttributeResourceValue(indexOf(namespace, name), absent);
  }

  @Override
  public int getAttributeIntValue(int index, int absent) {
    return valueAt(index).isInteger() ? valueAt(index).data() : absent;
  }

  @Override
  public int getAttributeIntValue(@Nullable String namespace, String name, int absent) {
    return getAttributeIntValue(indexOf(namespace, name), absent);
  }

  @Override
  public int getAttributeUnsignedIntValue(int index, int absent) {
    return getAttributeIntValue(index, absent);
  }

  @Override
  public int getAttributeUnsignedIntValue(@Nullable String namespace, String name, int absent) {
    return getAttributeIntValue(namespace, name, absent);
  }

  @Override
  public float getAttributeFloatValue(int index, float absent) {
    if (valueAt(index).type() != TypedValue.TYPE_FLOAT) {
      throw new RuntimeException("not a float!");
    }
    return Float.intBitsToFloat(valueAt(index).data());
  }

  @Override
  public float getAttributeFloatValue(@Nullable String namespace, String name, float absent) {
    int index = indexOf(namespace, name);
    return index < 0 ? absent : getAttributeFloatValue(index, absent);
  }

  @Override
  public @Nullable String getIdAttribute() {
    return getAttributeValue(null, "id");
  }

  @Override
  public @Nullable String getClassAttribute() {
    return getAttributeValue(null, "class");
  }

  @Override
  public int getIdAttributeResourceValue(int absent) {
    return getAttributeResourceValue(null, "id", absent);
  }

  @Override
  public int getStyleAttribute() {
    return getAttributeResourceValue(null, "style", 0);
  }

  @Override
  public boolean getFeature(String name) {
    return name.equals(FEATURE_PROCESS_NAMESPACES)
        || name.equals(FEATURE_REPORT_NAMESPACE_ATTRIBUTES);
  }

  @Override
  public void setFeature(String name, boolean state) throws XmlPullParserException {
    if (!state || !getFeature(name)) {
      throw new XmlPullParserException("Unsupported feature: " + name);
    }
  }

  @Override
  public @Nullable Object getProperty(String name) {
    return null;
  }

  @Override
  public @Nullable String getInputEncoding() {
    return null;
  }

  @Override
  public void setProperty(String name, Object value) throws XmlPullParserException {
    throw unsupported("setProperty");
  }

  @Override
  public void setInput(Reader in) throws XmlPullParserException {
    throw unsupported("setInput");
  }

  @Override
  public void setInput(InputStream in, String encoding) throws XmlPullParserException {
    throw unsupported("setInput");
  }

  @Override
  public void defineEntityReplacementText(String name, String text) throws XmlPullParserException {
    throw unsupported("defineEntityReplacementText");
  }

  @Override
  public int getNamespaceCount(int depth) throws XmlPullParserException {
    throw unsupported("getNamespaceCount");
  }

  @Override
  public String getNamespacePrefix(int index) throws XmlPullParserException {
    throw unsupported("getNamespacePrefix");
  }

  @Override
  public String getNamespaceUri(int index) throws XmlPullParserException {
    throw unsupported("getNamespaceUri");
  }

  @Override
  public String getNamespace(String prefix) {
    throw new RuntimeException("getNamespace() not supported");
  }

  @Override
  public String getPrefix() {
    throw new RuntimeException("getPrefix not supported");
  }

  @Override
  public String getAttributePrefix(int index) {
    throw new RuntimeException("getAttributePrefix not supported");
  }
}
