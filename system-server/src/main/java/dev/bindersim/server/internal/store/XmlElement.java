package dev.bindersim.server.internal.store;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element of a stored XML file: attributes and child elements, no text. Built by one thread,
 * then only read. The typed getters throw IllegalArgumentException, naming the element and line.
 */
public final class XmlElement {
  private final String name;
  private final int line;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<XmlElement> children = new ArrayList<>();

  /** Starts an element without attributes or children. */
  public XmlElement(String name) {
    this(name, 0);
  }

  XmlElement(String name, int line) {
    this.name = name;
    this.line = line;
  }

  /** Sets an attribute to the value's string form; null leaves it out. Returns this element. */
  @CanIgnoreReturnValue
  public XmlElement set(String attribute, @Nullable Object value) {
    if (value != null) {
      attributes.put(attribute, value.toString());
    }
    return this;
  }

  /** Appends a child, and returns this element. */
  @CanIgnoreReturnValue
  public XmlElement add(XmlElement child) {
    children.add(child);
    return this;
  }

  /** Appends a new child of that name, and returns the child. */
  @CanIgnoreReturnValue
  public XmlElement addChild(String childName) {
    XmlElement child = new XmlElement(childName);
    children.add(child);
    return child;
  }

  /** Returns the element's name. */
  public String name() {
    return name;
  }

  /** Returns the attributes in the order that they were set. */
  public Map<String, String> attributes() {
    return Collections.unmodifiableMap(attributes);
  }

  /** Returns all children. */
  public List<XmlElement> children() {
    return Collections.unmodifiableList(children);
  }

  /** Returns the children of that name. */
  public List<XmlElement> children(String childName) {
    List<XmlElement> named = new ArrayList<>();
    for (XmlElement child : children) {
      if (child.name.equals(childName)) {
        named.add(child);
      }
    }
    return named;
  }

  /** Returns an attribute, or null. */
  public @Nullable String optional(String attribute) {
    return attributes.get(attribute);
  }

  /** Returns an attribute that must be there. */
  public String string(String attribute) {
    String value = attributes.get(attribute);
    if (value == null) {
      throw invalid("has no " + attribute);
    }
    return value;
  }

  /** Returns a decimal attribute that must be there. */
  public int integer(String attribute) {
    long value = number(attribute, 10);
    if (value != (int) value) {
      throw invalid("has " + attribute + " out of range");
    }
    return (int) value;
  }

  /** Returns a decimal attribute, or {@code absent}. */
  public int integer(String attribute, int absent) {
    return attributes.containsKey(attribute) ? integer(attribute) : absent;
  }

  /** Returns an attribute that must be there, as a number in that radix. */
  public long number(String attribute, int radix) {
    try {
      return Long.parseLong(string(attribute), radix);
    } catch (NumberFormatException e) {
      throw invalid("has " + attribute + "=\"" + string(attribute) + "\", which is not a number");
    }
  }

  /** Returns an attribute that is {@code true} or {@code false}, or {@code absent}. */
  public boolean bool(String attribute, boolean absent) {
    String value = attributes.get(attribute);
    if (value == null) {
      return absent;
    }
    if (!value.equals("true") && !value.equals("false")) {
      throw invalid("has " + attribute + "=\"" + value + "\", which is neither true nor false");
    }
    return value.equals("true");
  }

  /** Returns an exception that says what is wrong with this element, for its reader to throw. */
  public IllegalArgumentException invalid(String problem) {
    return new IllegalArgumentException("<" + name + "> at line " + line + " " + problem);
  }
}
