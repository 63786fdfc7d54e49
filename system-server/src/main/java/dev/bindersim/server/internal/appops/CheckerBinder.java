package dev.bindersim.server.internal.appops;

import static android.content.PermissionChecker.PERMISSION_HARD_DENIED;

import android.app.AppOpsManager;
import android.os.Binder;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.IPermissionChecker;
import dev.bindersim.sdk.internal.permission.PlatformTables.Op;
import dev.bindersim.sdk.internal.permission.Verdict;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.permission.PermissionService;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code permission_checker} service: runs {@link ChainPolicy} as its Binder caller (O24-O26).
 */
final class CheckerBinder implements IPermissionChecker {
  private static final String RENOUNCE = "android.permission.RENOUNCE_PERMISSIONS";

  private final AppOpsService service;
  private final AppOpsBinder ops;

  CheckerBinder(AppOpsService service, AppOpsBinder ops) {
    this.service = service;
    this.ops = ops;
  }

  @Override
  public Verdict checkPermission(
      String permission, List<Attribution> chain, boolean forDataDelivery, boolean fromDataSource) {
    Reasons reasons = new Reasons();
    ChainPolicy policy = policy(chain, forDataDelivery, fromDataSource, reasons);
    return Verdict.of(
        policy.judge(permission, service.permissions().definition(permission)), reasons);
  }

  @Override
  public Verdict checkOp(int op, List<Attribution> chain, boolean forDataDelivery) {
    Reasons reasons = new Reasons();
    ChainPolicy policy = policy(chain, forDataDelivery, false, reasons);
    if (op < 0 || chain.get(0).packageName() == null) {
      reasons.failed("a check of an op needs both an op and a package name");
      return Verdict.of(PERMISSION_HARD_DENIED, reasons);
    }
    return Verdict.of(policy.judge(Ops.of(op)), reasons);
  }

  private ChainPolicy policy(
      List<Attribution> chain, boolean forDataDelivery, boolean fromDataSource, Reasons reasons) {
    if (chain.isEmpty()) {
      throw new IllegalArgumentException("An attribution chain needs a link");
    }
    return new ChainPolicy(new CallersFacts(forDataDelivery), chain, fromDataSource, reasons);
  }

  /** The device as the Binder caller may see it. Modes are noted if the data is being delivered. */
  private final class CallersFacts implements ChainPolicy.Facts {
    private final boolean delivering;

    CallersFacts(boolean delivering) {
      this.delivering = delivering;
    }

    @Override
    public boolean holds(Attribution link, String permission, Reasons reasons) {
      PermissionService permissions = service.permissions();
      if (!permissions.checkPermissionFor(
          Binder.getCallingUid(), permission, -1, link.uid(), reasons)) {
        return false;
      }
      if (link.renouncedPermissions().contains(permission)
          && permissions.checkPermission(RENOUNCE, -1, link.uid())) {
        reasons.failed("%s has renounced %s for this context", link.packageName(), permission);
        return false;
      }
      return true;
    }

    @Override
    public boolean isRegistered(List<Attribution> chain) {
      return service.permissions().attributions().isRegistered(chain);
    }

    @Override
    public int mode(
        Op op,
        List<Attribution> chain,
        boolean firstIsSettled,
        boolean toSoleReceiver,
        Reasons reasons) {
      boolean alone = toSoleReceiver || chain.size() == 1;
      Attribution accessor = named(chain.get(toSoleReceiver ? 1 : 0));
      if (accessor.packageName() == null) {
        reasons.failed(
            "uid %d has no package for the app op %s to be noted against (O12)",
            accessor.uid(), op.name());
        return AppOpsManager.MODE_ERRORED;
      }
      if (!delivering) {
        int mode = ops.check(op, accessor.uid(), accessor.packageName(), true, reasons);
        return alone || mode != AppOpsManager.MODE_ALLOWED
            ? mode
            : mode(op, chain.subList(1, 2), true, false, reasons);
      }
      if (alone && ops.maySpeakFor(accessor.uid())) {
        return ops.note(op, accessor, reasons);
      }
      List<Attribution> proxied = new ArrayList<>(chain);
      if (!alone) {
        proxied.set(0, accessor);
      }
      return ops.noteProxy(op, proxied, firstIsSettled, reasons);
    }

    /** A link without a package name goes by its uid's first package. */
    private Attribution named(Attribution link) {
      if (link.packageName() != null) {
        return link;
      }
      List<InstalledPackage> members = service.packages().packagesOfUid(link.uid());
      return link.withPackageName(
          members.isEmpty() ? Ops.packageOf(link.uid(), null) : members.get(0).name());
    }
  }
}
