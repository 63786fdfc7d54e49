package dev.bindersim.sdk.internal.permission;

import android.content.AttributionSource;
import android.os.IBinder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One link of an attribution chain, as the system server receives it. Unlike an {@link
 * AttributionSource}, it may name a uid other than the sender's.
 */
public record Attribution(
    int uid,
    @Nullable String packageName,
    @Nullable String tag,
    @Nullable IBinder token,
    List<String> renouncedPermissions) {

  public static Attribution of(int uid, @Nullable String packageName, @Nullable String tag) {
    return new Attribution(uid, packageName, tag, null, List.of());
  }

  /** The links of {@code source}, itself first. */
  public static List<Attribution> chainOf(AttributionSource source) {
    return chainOf(source, true);
  }

  /**
   * The links of {@code source}. A token matters only on a link that has a next one, and sending a
   * binder is not free, so the last link's is left out unless {@code everyToken} is set.
   */
  static List<Attribution> chainOf(AttributionSource source, boolean everyToken) {
    List<Attribution> chain = new ArrayList<>(2);
    for (AttributionSource link = source; link != null; link = link.getNext()) {
      chain.add(
          new Attribution(
              link.getUid(),
              link.getPackageName(),
              link.getAttributionTag(),
              everyToken || link.getNext() != null ? link.getToken() : null,
              List.copyOf(link.getRenouncedPermissions())));
    }
    return chain;
  }

  public Attribution withPackageName(@Nullable String name) {
    return new Attribution(uid, name, tag, token, renouncedPermissions);
  }

  public Attribution withoutToken() {
    return new Attribution(uid, packageName, tag, null, renouncedPermissions);
  }
}
