package dev.bindersim.server.internal.uri;

import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import java.util.List;

/** Contract; the body follows. Package events reach it through its own listeners. */
public final class UriGrantsService implements SystemService {
  public UriGrantsService(SystemServices services) {}

  @Override
  public void start() {}

  /**
   * The first gate's question: has the uid any grant on one of these authorities? Adds its step to
   * {@code reasons}. Safe under the activity manager's lock.
   *
   * @param checkUser whether only grants on {@code userId}'s provider count
   */
  public boolean hasAuthorityGrant(
      int uid, List<String> authorities, int userId, boolean checkUser, Reasons reasons) {
    throw new UnsupportedOperationException("UriGrantsService");
  }
}
