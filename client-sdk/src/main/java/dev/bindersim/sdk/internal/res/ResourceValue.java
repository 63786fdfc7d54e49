package dev.bindersim.sdk.internal.res;

import android.util.TypedValue;
import org.jspecify.annotations.Nullable;

/**
 * A compiled value.
 *
 * @param type one of {@link TypedValue}'s types
 * @param text a string, a file's path, or a source reference that leads nowhere
 */
public record ResourceValue(int type, int data, @Nullable String text) {
  public static final ResourceValue NULL = of(TypedValue.TYPE_NULL, 0);

  public static ResourceValue of(int type, int data) {
    return new ResourceValue(type, data, null);
  }

  public static ResourceValue string(String text) {
    return new ResourceValue(TypedValue.TYPE_STRING, 0, text);
  }

  /** A source reference to a resource that the package does not have, such as one of Android's. */
  public static ResourceValue unresolved(String reference) {
    return new ResourceValue(TypedValue.TYPE_REFERENCE, 0, reference);
  }

  public boolean isReference() {
    return type == TypedValue.TYPE_REFERENCE;
  }

  public boolean isInteger() {
    return type >= TypedValue.TYPE_FIRST_INT && type <= TypedValue.TYPE_LAST_INT;
  }

  /** Returns the string, or any other value as Android prints it. */
  public @Nullable String asText() {
    return text != null ? text : TypedValue.coerceToString(type, data);
  }
}
