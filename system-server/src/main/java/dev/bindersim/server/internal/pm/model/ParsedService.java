package dev.bindersim.server.internal.pm.model;

import android.content.pm.ServiceInfo;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <service>}.
 *
 * @param permission what a caller must hold, or null for nothing (M29)
 */
public record ParsedService(
    Declaration declaration, @Nullable String permission, int foregroundServiceType)
    implements ParsedComponent {

  /** Returns whether it runs under a uid of its own (C27). */
  public boolean isolatedProcess() {
    return (declaration.flags() & ServiceInfo.FLAG_ISOLATED_PROCESS) != 0;
  }

  /** Returns whether it runs as part of the package that binds it (C27). */
  public boolean externalService() {
    return (declaration.flags() & ServiceInfo.FLAG_EXTERNAL_SERVICE) != 0;
  }
}
