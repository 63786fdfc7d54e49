package dev.bindersim.server.internal.broadcast;

import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;

/** Contract; the body follows. */
public final class BroadcastService implements SystemService {
  public BroadcastService(SystemServices services) {}

  @Override
  public void start() {}
}
