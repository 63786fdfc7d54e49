package dev.bindersim.server.internal;

import android.os.Handler;
import dev.bindersim.server.internal.activity.ActivityService;
import dev.bindersim.server.internal.am.ActivityManagerService;
import dev.bindersim.server.internal.appops.AppOpsService;
import dev.bindersim.server.internal.audit.AuditService;
import dev.bindersim.server.internal.broadcast.BroadcastService;
import dev.bindersim.server.internal.content.ContentService;
import dev.bindersim.server.internal.permission.PermissionService;
import dev.bindersim.server.internal.pm.PackageManagerService;
import dev.bindersim.server.internal.service.AppServices;
import dev.bindersim.server.internal.uri.UriGrantsService;
import java.util.List;

/**
 * The services of one system_server, through which they find each other.
 *
 * <p>Lock order: activity manager (shared with activities, services and broadcasts), URI grants,
 * app-ops, permissions, packages. No two-way call to an app is made under any of them.
 */
public final class SystemServices {
  private final Handler handler;
  private final ShellCommands shell = new ShellCommands();
  private final PackageManagerService packages;
  private final PermissionService permissions;
  private final AppOpsService appOps;
  private final UriGrantsService uriGrants;
  private final ActivityManagerService activityManager;
  private final ContentService content;
  private final ActivityService activities;
  private final AppServices appServices;
  private final BroadcastService broadcasts;
  private final AuditService audit;

  SystemServices(Handler handler) {
    this.handler = handler;
    packages = new PackageManagerService(this);
    permissions = new PermissionService(this);
    appOps = new AppOpsService(this);
    uriGrants = new UriGrantsService(this);
    activityManager = new ActivityManagerService(this);
    content = new ContentService(this);
    activities = new ActivityService(this);
    appServices = new AppServices(this);
    broadcasts = new BroadcastService(this);
    audit = new AuditService(this);
  }

  List<SystemService> inStartOrder() {
    return List.of(
        packages,
        permissions,
        appOps,
        uriGrants,
        activityManager,
        content,
        activities,
        appServices,
        broadcasts,
        audit);
  }

  /** Runs timers and deferred work on system_server's main thread. Usable in constructors. */
  public Handler handler() {
    return handler;
  }

  public ShellCommands shell() {
    return shell;
  }

  public PackageManagerService packages() {
    return packages;
  }

  public PermissionService permissions() {
    return permissions;
  }

  public AppOpsService appOps() {
    return appOps;
  }

  public UriGrantsService uriGrants() {
    return uriGrants;
  }

  public ActivityManagerService activityManager() {
    return activityManager;
  }

  public ContentService content() {
    return content;
  }

  public ActivityService activities() {
    return activities;
  }

  public AppServices appServices() {
    return appServices;
  }

  public BroadcastService broadcasts() {
    return broadcasts;
  }
}
