package dev.bindersim.server.internal.pm;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.pm.ApplicationInfo;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.DeviceUser;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Origin;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.pm.model.SharedUser;
import dev.bindersim.server.internal.store.StateStore;
import dev.bindersim.server.internal.store.XmlElement;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Renders the package manager's files in Android's layouts (R49-R51, R53). */
final class SettingsWriter {
  static final String PACKAGES = StateStore.PACKAGES_FILE;
  static final String PACKAGE_LIST = "/data/system/packages.list";
  static final String USERS = "/data/system/users/userlist.xml";
  static final int DATABASE_VERSION = 3;

  private SettingsWriter() {}

  static String userFolder(int userId) {
    return "/data/system/users/" + userId;
  }

  static String restrictionsPath(int userId) {
    return userFolder(userId) + "/package-restrictions.xml";
  }

  static XmlElement packages(Catalog catalog, List<XmlElement> permissionDefinitions) {
    XmlElement root = new XmlElement("packages");
    root.addChild("version")
        .set("sdkVersion", DeviceProfile.SDK)
        .set("databaseVersion", DATABASE_VERSION);
    permissionDefinitions.forEach(root::add);
    SignersXml signers = new SignersXml();
    for (InstalledPackage known : catalog.allKnown()) {
      root.add(entry(known).add(signers.write(known.signers())));
    }
    for (SharedUser shared : catalog.sharedUsers.values()) {
      XmlElement element =
          root.addChild("shared-user").set("name", shared.name()).set("userId", shared.appId());
      if (shared.signers() != null) {
        element.add(signers.write(shared.signers()));
      }
    }
    return root;
  }

  private static XmlElement entry(InstalledPackage known) {
    Origin origin = known.origin();
    int perUser = ApplicationInfo.FLAG_INSTALLED | ApplicationInfo.FLAG_STOPPED;
    return new XmlElement("package")
        .set("name", known.name())
        .set("codePath", origin.codePath())
        .set("nativeLibraryPath", origin.codePath() + "/lib")
        .set("publicFlags", PackageInfos.publicFlags(known, 0) & ~perUser)
        .set(
            "privateFlags",
            PackageInfos.privateFlags(known, 0) & ~ApplicationInfo.PRIVATE_FLAG_INSTANT)
        .set("ft", Long.toHexString(origin.lastUpdateTime()))
        .set("it", Long.toHexString(origin.firstInstallTime()))
        .set("ut", Long.toHexString(origin.lastUpdateTime()))
        .set("version", known.manifest().versionCode())
        .set(known.sharedUser() == null ? "userId" : "sharedUserId", known.appId())
        .set("installer", origin.installer())
        .set("forceQueryable", origin.forceQueryable() ? "true" : null);
  }

  static byte[] packageList(Catalog catalog, PermissionDelegate permissions) {
    StringBuilder list = new StringBuilder();
    for (InstalledPackage installed : catalog.packages.values()) {
      StringJoiner gids = new StringJoiner(",").setEmptyValue("none");
      for (DeviceUser user : catalog.users) {
        for (int gid : permissions.permissionGids(installed.uid(user.id()))) {
          gids.add(Integer.toString(gid));
        }
      }
      String installer = installed.origin().installer();
      int debuggable = installed.isDebuggable() ? 1 : 0;
      list.append(installed.name())
          .append(' ')
          .append(installed.appId())
          .append(' ')
          .append(debuggable)
          .append(' ')
          .append(DataFolders.of(installed.name(), 0))
          .append(installed.platformSigned() ? " platform" : " default")
          .append(installed.privileged() ? ":privapp" : "")
          .append(":targetSdkVersion=")
          .append(installed.targetSdk())
          .append(' ')
          .append(gids)
          .append(' ')
          .append(debuggable)
          .append(' ')
          .append(installed.manifest().versionCode())
          .append(" 1 ")
          .append(installed.isSystem() ? "@system" : installer == null ? "@null" : installer)
          .append('\n');
    }
    return list.toString().getBytes(UTF_8);
  }

  static XmlElement restrictions(Catalog catalog, int userId) {
    XmlElement root = new XmlElement("package-restrictions");
    for (InstalledPackage known : catalog.allKnown()) {
      PackageUserState state = known.state(userId);
      XmlElement element =
          root.addChild("pkg")
              .set("name", known.name())
              .set("inst", state.installed() ? null : "false")
              .set("stopped", state.stopped() ? "true" : null)
              .set("nl", state.notLaunched() ? "true" : null)
              .set("instant-app", state.instant() ? "true" : null)
              .set("enabled", state.enabledSetting() == 0 ? null : state.enabledSetting());
      addComponents(element, "enabled-components", state, true);
      addComponents(element, "disabled-components", state, false);
    }
    return root;
  }

  private static void addComponents(
      XmlElement owner, String listName, PackageUserState state, boolean enabled) {
    if (state.componentOverrides().containsValue(enabled)) {
      XmlElement list = owner.addChild(listName);
      for (Map.Entry<String, Boolean> override :
          new TreeMap<>(state.componentOverrides()).entrySet()) {
        if (override.getValue() == enabled) {
          list.addChild("item").set("name", override.getKey());
        }
      }
    }
  }

  static XmlElement users(Catalog catalog) {
    XmlElement root = new XmlElement("users").set("nextSerialNumber", catalog.nextSerialNumber);
    for (DeviceUser user : catalog.users) {
      root.addChild("user")
          .set("id", user.id())
          .set("serialNumber", user.serialNumber())
          .set("name", user.name());
    }
    return root;
  }
}
