package dev.bindersim.server.internal.permission;

import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Signers;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What decides whether an app can get a permission that it requests. The app need not be installed.
 *
 * @param factoryRequests for an updated system app, what its preinstalled version requested
 */
public record Requester(
    String name,
    int targetSdk,
    Signers signers,
    boolean system,
    boolean privileged,
    boolean vendor,
    boolean instant,
    @Nullable Set<String> factoryRequests) {

  public static Requester of(InstalledPackage app, int userId) {
    return new Requester(
        app.name(),
        app.targetSdk(),
        app.signers(),
        app.isSystem(),
        app.privileged(),
        app.isVendor(),
        app.isInstant(userId),
        app.origin().updatedSystemApp() ? app.origin().factoryRequests() : null);
  }

  /** An app that anyone could publish: not preinstalled, and signed with a key of its own. */
  public static Requester thirdParty(String name, int targetSdk) {
    Signers own = new Signers(List.of("00"), List.of(), 3);
    return new Requester(name, targetSdk, own, false, false, false, false, null);
  }

  /** Whether it targets SDK 22 or less (R21). */
  public boolean isLegacy() {
    return targetSdk < Names.RUNTIME_PERMISSIONS_SDK;
  }
}
