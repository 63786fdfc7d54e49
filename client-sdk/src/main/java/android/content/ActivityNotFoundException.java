package android.content;

import org.jspecify.annotations.Nullable;

/** No activity can handle an intent. */
@SuppressWarnings("serial") // Never serialised across versions.
public class ActivityNotFoundException extends RuntimeException {
  public ActivityNotFoundException() {}

  public ActivityNotFoundException(@Nullable String name) {
    super(name);
  }
}
