package android.database;

import android.net.Uri;
import android.os.Binder;
import android.os.Handler;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.files.TargetSdk;
import java.util.Collection;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Receives changes to content, on its handler or, without one, on the notifying thread (P57). */
public abstract class ContentObserver {
  private static final int FIRST_API_WITH_FLAGS = 30;

  private final @Nullable Handler handler;

  public ContentObserver(@Nullable Handler handler) {
    this.handler = handler;
  }

  public boolean deliverSelfNotifications() {
    return false;
  }

  public void onChange(boolean selfChange) {}

  public void onChange(boolean selfChange, @Nullable Uri uri) {
    onChange(selfChange);
  }

  public void onChange(boolean selfChange, @Nullable Uri uri, int flags) {
    onChange(selfChange, uri);
  }

  public void onChange(boolean selfChange, Collection<Uri> uris, int flags) {
    uris.forEach(uri -> onChange(selfChange, uri, flags));
  }

  public void onChange(boolean selfChange, Collection<Uri> uris, int flags, UserHandle user) {
    onChange(selfChange, uris, user.getIdentifier());
  }

  /** Before API 30 the int argument was a user id; older apps and the system uid still get that. */
  public void onChange(boolean selfChange, Collection<Uri> uris, int flags, int userId) {
    if (TargetSdk.atLeast(FIRST_API_WITH_FLAGS)
        && android.os.Process.myUid() != android.os.Process.SYSTEM_UID) {
      onChange(selfChange, uris, flags);
    } else {
      onChange(selfChange, uris, flags, UserHandle.of(userId));
    }
  }

  public final void dispatchChange(boolean selfChange) {
    dispatchChange(selfChange, null);
  }

  public final void dispatchChange(boolean selfChange, @Nullable Uri uri) {
    dispatchChange(selfChange, uri, 0);
  }

  public final void dispatchChange(boolean selfChange, @Nullable Uri uri, int flags) {
    dispatchChange(selfChange, Collections.singletonList(uri), flags);
  }

  public final void dispatchChange(boolean selfChange, Collection<Uri> uris, int flags) {
    dispatchChange(selfChange, uris, flags, UserHandle.getUserId(Binder.getCallingUid()));
  }

  public final void dispatchChange(
      boolean selfChange, Collection<Uri> uris, int flags, int userId) {
    Runnable delivery = () -> onChange(selfChange, uris, flags, userId);
    if (handler != null) {
      handler.post(delivery);
    } else {
      delivery.run();
    }
  }
}
