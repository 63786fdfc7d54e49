package dev.bindersim.server.internal.permission;

import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.sdk.internal.pm.PackageCode;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Label;
import dev.bindersim.server.internal.pm.model.Origin;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.pm.model.ParsedApplication;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.ParsedPermission;
import dev.bindersim.server.internal.pm.model.ParsedPermissionGroup;
import dev.bindersim.server.internal.pm.model.Partition;
import dev.bindersim.server.internal.pm.model.Queries;
import dev.bindersim.server.internal.pm.model.Signers;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds an installed package from only what a permission test cares about. */
public final class App {
  private static final String SOURCE = "manifest.xml:";

  final String name;
  @Nullable String sharedUser;
  private String signer;
  private int targetSdk = 33;
  private Partition partition = Partition.DATA;
  private boolean instant;
  private @Nullable Set<String> factoryRequests;
  private final List<String> requests = new ArrayList<>();
  private final List<ParsedPermission> permissions = new ArrayList<>();
  private final List<ParsedPermissionGroup> groups = new ArrayList<>();

  private App(String name) {
    this.name = name;
    this.signer = name;
  }

  public static App named(String name) {
    return new App(name);
  }

  static String certificate(String signer) {
    return java.util.HexFormat.of()
        .formatHex(signer.getBytes(java.nio.charset.StandardCharsets.UTF_8));
  }

  /** A name without a dot is one of the platform's. */
  public static String permission(String name) {
    return name.contains(".") ? name : "android.permission." + name;
  }

  public App requests(String... names) {
    Arrays.stream(names).map(App::permission).forEach(requests::add);
    return this;
  }

  public App defines(String permission, String level) {
    return defines(permission, level, null);
  }

  App defines(String permission, String level, @Nullable String group) {
    return add(permission, false, level, group, Set.of());
  }

  App definesForKnownSigner(String permission, String knownSigner) {
    return add(
        permission,
        false,
        "signature|knownSigner",
        null,
        Set.of(Signers.sha256(certificate(knownSigner))));
  }

  App definesTree(String tree) {
    return add(tree, true, "normal", null, Set.of());
  }

  private App add(
      String permission,
      boolean tree,
      String level,
      @Nullable String group,
      Set<String> knownCerts) {
    permissions.add(
        new ParsedPermission(
            permission,
            tree,
            Protection.parse(level),
            0,
            group,
            knownCerts,
            Label.NONE,
            List.of(),
            SOURCE + 3));
    if (group != null) {
      groups.add(new ParsedPermissionGroup(group, 0, 0, Label.NONE, List.of(), SOURCE + 2));
    }
    return this;
  }

  App signedBy(String value) {
    signer = value;
    return this;
  }

  public App targets(int sdk) {
    targetSdk = sdk;
    return this;
  }

  App on(Partition value) {
    partition = value;
    return this;
  }

  public App sharing(String user) {
    sharedUser = user;
    return signedBy(user);
  }

  App instant() {
    instant = true;
    return this;
  }

  App updating(String... preinstalledRequests) {
    factoryRequests = Set.of(preinstalledRequests);
    return this;
  }

  InstalledPackage build(int appId, List<Integer> userIds) {
    Map<String, UsesPermission> uses = new LinkedHashMap<>();
    requests.forEach(
        request -> uses.put(request, new UsesPermission(request, 0, false, SOURCE + 5)));
    for (PlatformTables.Split split : PlatformTables.splits()) {
      if (uses.containsKey(split.permission()) && targetSdk < split.belowTargetSdk()) {
        uses.putIfAbsent(
            split.newPermission(), new UsesPermission(split.newPermission(), 0, true, SOURCE + 5));
      }
    }
    ParsedApplication application =
        new ParsedApplication(
            null,
            name,
            null,
            null,
            null,
            0,
            true,
            true,
            false,
            targetSdk < 29,
            0,
            Label.NONE,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Map.of(),
            SOURCE + 9);
    ParsedPackage manifest =
        new ParsedPackage(
            name,
            1,
            null,
            1,
            targetSdk,
            0,
            null,
            sharedUser,
            false,
            application,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            permissions,
            groups,
            List.copyOf(uses.values()),
            List.of(),
            List.of(),
            Queries.NONE,
            Map.of(),
            List.of(),
            List.of(),
            SOURCE + 1);
    Map<Integer, PackageUserState> users = new HashMap<>();
    userIds.forEach(
        userId -> users.put(userId, PackageUserState.fresh(partition.isSystem(), instant)));
    Origin origin =
        new Origin(
            partition,
            "/data/app/" + name,
            factoryRequests != null,
            Objects.requireNonNullElse(factoryRequests, Set.of()),
            null,
            false,
            0,
            0);
    return new InstalledPackage(
        manifest,
        appId,
        sharedUser,
        new Signers(List.of(certificate(signer)), List.of(), 3),
        partition.isPrivileged(),
        signer.equals("platform"),
        origin,
        new PackageCode("", List.of(), List.of(), true, List.of()),
        users);
  }
}
