package dev.bindersim.server.internal.content;

import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;

/** Content observers. */
public final class ContentService implements SystemService {
  public ContentService(SystemServices services) {}

  @Override
  public void start() {}
}
