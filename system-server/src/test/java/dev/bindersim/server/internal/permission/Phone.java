package dev.bindersim.server.internal.permission;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.PackageListener;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.DeviceUser;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Partition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Permission state with a table of packages around it, and no process, lock or file. */
public final class Phone {
  final PermissionState state;
  private final Map<String, InstalledPackage> installed = new LinkedHashMap<>();
  private final List<Integer> userIds = new ArrayList<>(List.of(0));
  private PackageSnapshot packages;
  private int nextAppId = 10000;

  public Phone() {
    this(PlatformFiles.stock());
  }

  Phone(PlatformConfig config) {
    state = new PermissionState(config);
    installed.put(
        "android",
        App.named("android").signedBy("platform").on(Partition.PRIV_APP).build(1000, userIds));
    packages = snapshot();
    reboot();
  }

  public PackageSnapshot packages() {
    return packages;
  }

  @CanIgnoreReturnValue
  Effects install(App app) {
    return install(app, false, false);
  }

  @CanIgnoreReturnValue
  Effects install(App app, boolean grantAll, boolean restrict) {
    InstalledPackage before = installed.get(app.name);
    int appId =
        installed.values().stream()
            .filter(
                other ->
                    other.name().equals(app.name)
                        || (app.sharedUser != null && app.sharedUser.equals(other.sharedUser())))
            .map(InstalledPackage::appId)
            .findFirst()
            .orElseGet(() -> nextAppId++);
    InstalledPackage added = app.build(appId, userIds);
    installed.put(app.name, added);
    return apply(
        events ->
            events.installed(
                before,
                added,
                new PackageListener.Install(
                    userIds, grantAll, restrict, PackageListener.ALL_USERS)));
  }

  /** Installs with every dangerous permission granted but {@code withheld}. */
  public void installWithout(App app, String withheld) {
    installGranted(app);
    revoke(app.name, withheld);
  }

  /** {@code pm install -g}. */
  public void installGranted(App app) {
    install(app, true, false);
  }

  @CanIgnoreReturnValue
  Effects uninstall(String name) {
    InstalledPackage removed = Objects.requireNonNull(installed.remove(name));
    return apply(
        events -> events.removed(removed, new PackageListener.Removal(userIds, true, false, true)));
  }

  @CanIgnoreReturnValue
  Effects clear(String name) {
    return apply(events -> events.cleared(app(name), 0));
  }

  void reboot() {
    apply(PackageEvents::booted);
  }

  void createUser(int userId) {
    userIds.add(userId);
    apply(events -> events.userCreated(userId));
  }

  @CanIgnoreReturnValue
  Effects grant(String name, String permission) {
    Effects effects = new Effects();
    state.grant(uid(name), definition(permission), effects);
    return effects;
  }

  @CanIgnoreReturnValue
  Effects revoke(String name, String permission) {
    Effects effects = new Effects();
    state.revoke(uid(name), definition(permission), Effects.REVOKED, effects);
    return effects;
  }

  public void flag(String name, String permission, int flags) {
    state.edit(
        uid(name),
        new Effects(),
        grants -> grants.setFlags(App.permission(permission), flags, flags));
  }

  public boolean holds(String name, String permission) {
    return checks()
        .checkUid(App.permission(permission), uid(name), CheckPolicy.SYSTEM_VIEW, new Reasons());
  }

  /** The reasons for a check, as text. */
  String why(String name, String permission) {
    Reasons reasons = new Reasons();
    checks().checkUid(App.permission(permission), uid(name), CheckPolicy.SYSTEM_VIEW, reasons);
    return reasons.steps().toString();
  }

  int flags(String name, String permission) {
    return grants(name).flags(App.permission(permission));
  }

  public Grants grants(String name) {
    return state.grants(uid(name));
  }

  public @Nullable Definition find(String permission) {
    return state.definitions().permission(App.permission(permission));
  }

  public Definition definition(String permission) {
    return Objects.requireNonNull(find(permission));
  }

  InstalledPackage app(String name) {
    return Objects.requireNonNull(installed.get(name));
  }

  public int uid(String name) {
    return app(name).appId();
  }

  CheckPolicy checks() {
    return new CheckPolicy(state, packages);
  }

  @CanIgnoreReturnValue
  private Effects apply(Consumer<PackageEvents> event) {
    packages = snapshot();
    Effects effects = new Effects();
    event.accept(new PackageEvents(state, packages, effects));
    return effects;
  }

  private PackageSnapshot snapshot() {
    return PackageSnapshot.of(
        List.copyOf(installed.values()),
        List.of(),
        userIds.stream().map(id -> new DeviceUser(id, "user", id)).toList());
  }
}
