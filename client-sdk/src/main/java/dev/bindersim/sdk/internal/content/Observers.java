package dev.bindersim.sdk.internal.content;

import android.content.Context;
import android.database.ContentObserver;
import android.net.Uri;
import android.os.IBinder;
import dev.bindersim.sdk.internal.am.IContentService;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.database.ObserverTransport;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A ContentResolver's calls to the registry of observers (P52-P58). */
public final class Observers {
  private Observers() {}

  public static void register(
      Context context, Uri uri, boolean descendants, ContentObserver observer, int userId) {
    IBinder binder = ObserverTransport.binderOf(observer);
    Aidl.run(
        () ->
            service()
                .registerContentObserver(uri, descendants, binder, userId, targetSdk(context)));
  }

  public static void unregister(ContentObserver observer) {
    IBinder binder = ObserverTransport.release(observer);
    if (binder != null) {
      Aidl.run(() -> service().unregisterContentObserver(binder));
    }
  }

  /** Makes one call for each user that the URIs name. */
  public static void notifyChange(
      Context context, Collection<Uri> uris, @Nullable ContentObserver author, int flags) {
    Map<Integer, List<Uri>> byUser = new TreeMap<>();
    for (Uri uri : uris) {
      byUser
          .computeIfAbsent(UserUris.userOf(uri, context.getUserId()), user -> new ArrayList<>())
          .add(UserUris.withoutUser(uri));
    }
    IBinder binder = author == null ? null : ObserverTransport.existingBinderOf(author);
    boolean wantsOwn = author != null && author.deliverSelfNotifications();
    byUser.forEach(
        (userId, changed) ->
            Aidl.run(
                () ->
                    service()
                        .notifyChange(
                            changed, binder, wantsOwn, flags, userId, targetSdk(context))));
  }

  private static int targetSdk(Context context) {
    return context.getApplicationInfo().targetSdkVersion;
  }

  private static IContentService service() {
    return Aidl.service(IContentService.class, IContentService.NAME);
  }
}
