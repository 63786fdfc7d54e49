package dev.bindersim.server.internal.activity;

import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;

/** Contract; the body follows. */
public final class ActivityService implements SystemService {
  public ActivityService(SystemServices services) {}

  @Override
  public void start() {}
}
