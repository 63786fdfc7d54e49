package dev.bindersim.server.internal.pm.manifest;

/**
 * An attribute's value, after any resource reference was followed.
 *
 * @param text what the type says; for INTEGER and FLOAT a decimal number, for BOOLEAN a word
 * @param resourceId the resource that the attribute referred to, or 0 for a literal
 * @param variesByConfiguration whether that resource has other values for other locales or devices
 */
public record Value(Type type, String text, int resourceId, boolean variesByConfiguration) {
  /** What a value's text means. */
  public enum Type {
    /** Text from a source manifest, less its escapes; the attribute decides what it means. */
    SOURCE,
    STRING,
    /** A number, a colour, or the bits of flag words. */
    INTEGER,
    BOOLEAN,
    FLOAT,
    /** A string array; the text has an item on each line. */
    ARRAY,
    /** A resource that has only an id here, such as a style, or a value of another type. */
    OTHER,
    /** A reference that leads nowhere; the text is the reference as written. */
    UNRESOLVED
  }

  /** Returns a value that was written in the manifest itself. */
  public static Value literal(Type type, String text) {
    return new Value(type, text, 0, false);
  }
}
