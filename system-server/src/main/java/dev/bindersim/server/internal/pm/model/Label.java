package dev.bindersim.server.internal.pm.model;

import org.jspecify.annotations.Nullable;

/**
 * What a manifest element shows to the user. A resource id of 0 means none.
 *
 * @param text the label's text, literal or resolved from {@code labelRes}
 */
public record Label(
    @Nullable String text,
    int labelRes,
    int icon,
    @Nullable String description,
    int descriptionRes) {
  public static final Label NONE = new Label(null, 0, 0, null, 0);
}
