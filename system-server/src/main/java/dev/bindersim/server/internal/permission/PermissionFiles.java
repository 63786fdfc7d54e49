package dev.bindersim.server.internal.permission;

import android.os.Build;
import android.os.UserHandle;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Label;
import dev.bindersim.server.internal.store.StateStore;
import dev.bindersim.server.internal.store.XmlElement;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The stored form of permission state: runtime-permissions.xml, and a part of packages.xml (R50,
 * R52).
 */
final class PermissionFiles {
  private static final String ROOT = "runtime-permissions";
  private static final String PACKAGE = "package";
  private static final String SHARED_USER = "shared-user";

  /** The version of the permission controller's last upgrade step on Android 13. */
  private static final int CONTROLLER_VERSION = 10;

  private PermissionFiles() {}

  static String grantsPath(int userId) {
    return "/data/misc_de/" + userId + "/apexdata/com.android.permission/runtime-permissions.xml";
  }

  /** Loads a user's grants, and says whether the user has a file. */
  @CanIgnoreReturnValue
  static boolean readGrants(
      StateStore store, int userId, PackageSnapshot packages, PermissionState state) {
    Map<Holder, Integer> appIds = holders(packages);
    XmlElement stored =
        store.read(
            grantsPath(userId),
            ROOT,
            root -> {
              if (root.integer("version") > CONTROLLER_VERSION) {
                throw root.invalid("has a version that is newer than " + CONTROLLER_VERSION);
              }
              for (XmlElement holder : root.children()) {
                Grants grants = Grants.NONE.copy();
                for (XmlElement entry : holder.children("permission")) {
                  grants.put(
                      entry.string("name"),
                      new Grants.Entry(
                          entry.bool("granted", false), (int) entry.number("flags", 16)));
                }
                Integer appId = appIds.get(new Holder(holder.name(), holder.string("name")));
                if (appId != null) {
                  state.set(UserHandle.getUid(userId, appId), grants, new Effects());
                }
              }
              return root;
            });
    return stored != null;
  }

  static void writeGrants(
      StateStore store, int userId, PackageSnapshot packages, PermissionState state) {
    XmlElement root =
        new XmlElement(ROOT)
            .set("version", CONTROLLER_VERSION)
            .set("fingerprint", Build.FINGERPRINT);
    holders(packages)
        .forEach(
            (holder, appId) -> {
              int uid = UserHandle.getUid(userId, appId);
              if (state.hasGrants(uid)) {
                XmlElement element = root.addChild(holder.element()).set("name", holder.name());
                state
                    .grants(uid)
                    .entries()
                    .forEach(
                        (name, entry) ->
                            element
                                .addChild("permission")
                                .set("name", name)
                                .set(
                                    "granted",
                                    entry.granted()
                                        && (entry.flags() & PermissionFlags.ONE_TIME) == 0)
                                .set("flags", Integer.toHexString(entry.flags())));
              }
            });
    store.write(grantsPath(userId), root);
  }

  /** Restores who owns what, and the dynamic permissions; manifests then fill in the rest. */
  static Definitions readDefinitions(XmlElement settings, Definitions definitions) {
    for (XmlElement list : settings.children("permission-trees")) {
      list.children("item").forEach(item -> definitions.putTree(definitionOf(item)));
    }
    for (XmlElement list : settings.children("permissions")) {
      for (XmlElement item : list.children("item")) {
        if (!item.string("package").equals(InstalledPackage.PLATFORM)
            && definitions.permission(item.string("name")) == null) {
          definitions.put(definitionOf(item));
        }
      }
    }
    return definitions;
  }

  static List<XmlElement> definitionElements(Definitions definitions) {
    return List.of(
        listOf("permission-trees", definitions.trees()),
        listOf("permissions", definitions.permissions()));
  }

  private static Definition definitionOf(XmlElement item) {
    int level = item.integer("protection", 0);
    if (!"dynamic".equals(item.optional("type"))) {
      return Definition.bare(item.string("name"), item.string("package"), level);
    }
    Label label = new Label(item.optional("label"), 0, item.integer("icon", 0), null, 0);
    return Definition.dynamic(item.string("name"), item.string("package"), level, null, label);
  }

  private static XmlElement listOf(String name, List<Definition> definitions) {
    XmlElement list = new XmlElement(name);
    for (Definition definition : definitions) {
      XmlElement item =
          list.addChild("item")
              .set("name", definition.name())
              .set("package", definition.owner())
              .set("protection", definition.level() == 0 ? null : definition.level());
      if (definition.kind() == Definition.Kind.DYNAMIC) {
        item.set("type", "dynamic")
            .set("icon", definition.label().icon() == 0 ? null : definition.label().icon())
            .set("label", definition.label().text());
      }
    }
    return list;
  }

  /** What the file calls an app id. */
  private record Holder(String element, String name) {}

  private static Map<Holder, Integer> holders(PackageSnapshot packages) {
    Map<Holder, Integer> appIds = new LinkedHashMap<>();
    for (Collection<InstalledPackage> apps : List.of(packages.all(), packages.retained())) {
      for (InstalledPackage app : apps) {
        if (app.sharedUser() == null) {
          appIds.put(new Holder(PACKAGE, app.name()), app.appId());
        }
      }
    }
    packages
        .sharedUsers()
        .forEach(shared -> appIds.put(new Holder(SHARED_USER, shared.name()), shared.appId()));
    return appIds;
  }
}
