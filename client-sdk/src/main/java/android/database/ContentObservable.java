package android.database;

import android.net.Uri;
import org.jspecify.annotations.Nullable;

/** Notifies content observers in the order of their registration. */
public class ContentObservable extends Observable<ContentObserver> {
  public ContentObservable() {}

  // Compiled apps link against this descriptor, which the erased one of the superclass is not.
  @SuppressWarnings("RedundantOverride")
  @Override
  public void registerObserver(ContentObserver observer) {
    super.registerObserver(observer);
  }

  public void dispatchChange(boolean selfChange) {
    dispatchChange(selfChange, null);
  }

  public void dispatchChange(boolean selfChange, @Nullable Uri uri) {
    for (ContentObserver each : snapshot()) {
      boolean unwanted = selfChange && !each.deliverSelfNotifications();
      if (!unwanted) {
        each.dispatchChange(selfChange, uri);
      }
    }
  }

  /** Calls every observer on this thread, whatever its handler. */
  public void notifyChange(boolean selfChange) {
    for (ContentObserver each : snapshot()) {
      each.onChange(selfChange, null);
    }
  }
}
