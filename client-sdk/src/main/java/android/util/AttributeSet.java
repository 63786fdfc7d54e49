package android.util;

import org.jspecify.annotations.Nullable;

/** The attributes of the element at which a parser stands. */
public interface AttributeSet {
  int getAttributeCount();

  default @Nullable String getAttributeNamespace(int index) {
    return null;
  }

  String getAttributeName(int index);

  int getAttributeNameResource(int index);

  String getPositionDescription();

  @Nullable String getAttributeValue(int index);

  @Nullable String getAttributeValue(@Nullable String namespace, String name);

  boolean getAttributeBooleanValue(int index, boolean defaultValue);

  boolean getAttributeBooleanValue(@Nullable String namespace, String name, boolean defaultValue);

  int getAttributeResourceValue(int index, int defaultValue);

  int getAttributeResourceValue(@Nullable String namespace, String name, int defaultValue);

  int getAttributeIntValue(int index, int defaultValue);

  int getAttributeIntValue(@Nullable String namespace, String name, int defaultValue);

  int getAttributeUnsignedIntValue(int index, int defaultValue);

  int getAttributeUnsignedIntValue(@Nullable String namespace, String name, int defaultValue);

  float getAttributeFloatValue(int index, float defaultValue);

  float getAttributeFloatValue(@Nullable String namespace, String name, float defaultValue);

  @Nullable String getIdAttribute();

  @Nullable String getClassAttribute();

  int getIdAttributeResourceValue(int defaultValue);

  int getStyleAttribute();
}
