package dev.bindersim.server.internal.pm.model;

import android.content.Intent;
import org.jspecify.annotations.Nullable;

/**
 * A component that can take an intent.
 *
 * @param filter the filter that matched; null for an explicit intent
 * @param match the result of {@link IntentFilter#match}; 0 for an explicit intent
 */
public record IntentMatch<T extends ParsedComponent>(
    Resolved<T> target, @Nullable ParsedFilter filter, int match) {

  /** Returns the filter's priority, after M34. */
  public int priority() {
    return filter == null ? 0 : filter.filter().getPriority();
  }

  /** Returns whether the filter takes the links of every host (C57). */
  public boolean isBrowser() {
    return filter != null && filter.isBrowser();
  }

  /** Returns whether the filter lists the DEFAULT category. */
  public boolean isDefault() {
    return filter != null && filter.filter().hasCategory(Intent.CATEGORY_DEFAULT);
  }
}
