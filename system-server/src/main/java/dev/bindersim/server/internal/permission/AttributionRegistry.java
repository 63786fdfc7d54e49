package dev.bindersim.server.internal.permission;

import android.content.AttributionSource;
import android.os.IBinder;
import android.os.Process;
import android.os.UserHandle;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The attribution sources that apps have vouched for (O20). Thread-safe. */
public final class AttributionRegistry {
  /** A process that registers more than this loses its oldest; Android leaves that to its GC. */
  private static final int MAX_PER_PROCESS = 4096;

  @GuardedBy("this")
  private final Map<IBinder, List<Attribution>> chainsByToken = new HashMap<>();

  @GuardedBy("this")
  private final Map<Integer, Set<IBinder>> tokensByPid = new HashMap<>();

  AttributionRegistry() {}

  /** Whether exactly this chain was registered by the app that its first link names. */
  public synchronized boolean isRegistered(List<Attribution> chain) {
    return !chain.isEmpty() && comparable(chain).equals(chainsByToken.get(chain.get(0).token()));
  }

  /**
   * @param trusted whether the caller holds UPDATE_APP_OPS_STATS
   * @throws SecurityException if the caller may not vouch for the chain
   */
  synchronized void register(
      List<Attribution> chain, int pid, int uid, boolean trusted, PackageSnapshot packages) {
    Attribution source = chain.get(0);
    if (source.uid() != uid && !trusted) {
      throw new SecurityException(
          "Cannot register attribution source for uid:" + source.uid() + " from uid:" + uid);
    }
    int userId = UserHandle.getUserId(uid == Process.SYSTEM_UID ? source.uid() : uid);
    if (source.packageName() == null
        || packages.uidOf(source.packageName(), userId) != source.uid()) {
      throw new SecurityException(
          "Cannot register attribution source for package:"
              + source.packageName()
              + " from uid:"
              + uid);
    }
    if (chain.size() > 2 && !isRegistered(chain.subList(1, chain.size()))) {
      throw new SecurityException("Cannot register forged attribution source:" + sourceOf(chain));
    }
    IBinder token = Objects.requireNonNull(source.token(), "token");
    chainsByToken.put(token, comparable(chain));
    Set<IBinder> tokens = tokensByPid.computeIfAbsent(pid, key -> new LinkedHashSet<>());
    if (tokens.add(token) && tokens.size() > MAX_PER_PROCESS) {
      IBinder oldest = tokens.iterator().next();
      tokens.remove(oldest);
      chainsByToken.remove(oldest);
    }
  }

  synchronized void forgetProcess(int pid) {
    Set<IBinder> tokens = tokensByPid.remove(pid);
    if (tokens != null) {
      tokens.forEach(chainsByToken::remove);
    }
  }

  /** Provider calls leave the last link's token out, and the others are keys in their own right. */
  private static List<Attribution> comparable(List<Attribution> chain) {
    return chain.stream().map(Attribution::withoutToken).toList();
  }

  private static @Nullable AttributionSource sourceOf(List<Attribution> chain) {
    AttributionSource source = null;
    for (int i = chain.size() - 1; i >= 0; i--) {
      Attribution link = chain.get(i);
      source =
          new AttributionSource(
              link.uid(), link.packageName(), link.tag(), Set.<String>of(), source);
    }
    return source;
  }
}
