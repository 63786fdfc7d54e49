package dev.bindersim.sdk.internal.res;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A resource, as this device's configuration picks it.
 *
 * @param value null for an array, plurals or style, and for a resource with no value on this device
 * @param items those of an array, plurals or style
 */
public record ResourceEntry(
    int id, String type, String name, @Nullable ResourceValue value, @Nullable List<Item> items) {
  /** The quantities of plurals. An item's key is {@link #FIRST_QUANTITY} plus its place here. */
  public static final List<String> QUANTITIES =
      List.of("other", "zero", "one", "two", "few", "many");

  public static final int FIRST_QUANTITY = 0x01000004;

  /** One of several values. The keys of an array's items mean nothing. */
  public record Item(int key, ResourceValue value) {}
}
