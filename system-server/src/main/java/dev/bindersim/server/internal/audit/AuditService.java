package dev.bindersim.server.internal.audit;

import android.content.Intent;
import android.net.Uri;
import android.os.UserHandle;
import dev.bindersim.proto.internal.GuardFacts;
import dev.bindersim.proto.internal.GuardFacts.Strength;
import dev.bindersim.proto.internal.PackageFacts;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.server.internal.ShellCall;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.permission.Definition;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedPathPermission;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the audit asks of system_server. The launcher sends these; no shell has them. */
public final class AuditService implements SystemService {
  private static final int USER = UserHandle.USER_SYSTEM;

  private final SystemServices services;

  public AuditService(SystemServices services) {
    this.services = services;
  }

  @Override
  public void start() {
    services.shell().register("audit facts", this::facts);
    services.shell().register("audit grant", this::grant);
  }

  /** {@code audit facts PACKAGE} writes its {@link PackageFacts}. */
  private int facts(ShellCall call) throws IOException {
    InstalledPackage app = installed(call.args().nextRequired());
    PackageFacts.Builder facts = PackageFacts.newBuilder();
    for (ParsedProvider provider : app.manifest().providers()) {
      facts.addProviders(new ProviderSurvey(provider).facts(app.isEnabled(provider, USER)));
      addGuard(facts, provider.readPermission());
      addGuard(facts, provider.writePermission());
      for (ParsedPathPermission path : provider.pathPermissions()) {
        addGuard(facts, path.permission().getReadPermission());
        addGuard(facts, path.permission().getWritePermission());
      }
    }
    app.manifest().permissions().forEach(permission -> facts.addDefinitions(permission.name()));
    facts.build().writeTo(call.out());
    return 0;
  }

  private void addGuard(PackageFacts.Builder facts, @Nullable String permission) {
    if (permission == null) {
      return;
    }
    Definition definition = services.permissions().definition(permission);
    GuardFacts.Builder guard = GuardFacts.newBuilder();
    if (definition != null) {
      guard.setLevel(definition.levelText()).setStrength(strength(definition));
    }
    facts.putGuards(permission, guard.build());
  }

  private static Strength strength(Definition definition) {
    // An app needs only to target SDK 22 to get a pre23 permission.
    if (definition.is(Protection.NORMAL) || definition.is(Protection.PRE23)) {
      return Strength.NORMAL;
    }
    return definition.isDangerous() ? Strength.DANGEROUS : Strength.RESTRICTED;
  }

  /**
   * {@code audit grant GRANTER TARGET URI} succeeds if a read or a write grant would be made. It
   * makes none, since that would open the first gate to the target.
   */
  private int grant(ShellCall call) {
    int granter = installed(call.args().nextRequired()).uid(USER);
    String target = call.args().nextRequired();
    Uri uri = Uri.parse(call.args().nextRequired());
    return wouldGrant(granter, target, uri, Intent.FLAG_GRANT_READ_URI_PERMISSION)
            || wouldGrant(granter, target, uri, Intent.FLAG_GRANT_WRITE_URI_PERMISSION)
        ? 0
        : 1;
  }

  private boolean wouldGrant(int granter, String target, Uri uri, int mode) {
    // A basic grant is skipped for a target that needs none, which would hide the answer.
    Intent carrier =
        new Intent().setData(uri).addFlags(mode | Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION);
    try {
      return !services.uriGrants().approve(carrier, granter, target, USER).isEmpty();
    } catch (SecurityException refused) {
      return false;
    }
  }

  private InstalledPackage installed(String name) {
    InstalledPackage app = services.packages().snapshot().find(name);
    if (app == null) {
      throw new IllegalArgumentException("Unknown package: " + name);
    }
    return app;
  }
}
