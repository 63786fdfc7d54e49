package dev.bindersim.server.internal.service;

import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;

/** Contract; the body follows. */
public final class AppServices implements SystemService {
  public AppServices(SystemServices services) {}

  @Override
  public void start() {}
}
