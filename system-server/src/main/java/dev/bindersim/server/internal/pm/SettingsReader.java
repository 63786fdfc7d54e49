package dev.bindersim.server.internal.pm;

import android.content.pm.ApplicationInfo;
import android.os.UserHandle;
import dev.bindersim.server.internal.pm.manifest.ManifestParser;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.DeviceUser;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Origin;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.Partition;
import dev.bindersim.server.internal.pm.model.SharedUser;
import dev.bindersim.server.internal.pm.model.Signers;
import dev.bindersim.server.internal.store.DamagedStateException;
import dev.bindersim.server.internal.store.StateStore;
import dev.bindersim.server.internal.store.XmlElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Loads the catalog at boot. It writes nothing, and throws {@link DamagedStateException}. */
final class SettingsReader {
  private static final int MAX_APP_ID = 19_999;

  private final StateStore store;
  private final Map<String, InstalledPackage> packages = new LinkedHashMap<>();
  private final Map<String, SharedUser> sharedUsers = new LinkedHashMap<>();
  private final Set<String> foldersInUse = new HashSet<>();
  private final List<DeviceUser> users = new ArrayList<>();

  SettingsReader(StateStore store, Path deviceRoot) {
    this.store = store;
    for (InstalledPackage builtIn : BuiltInPackages.packages(deviceRoot)) {
      packages.put(builtIn.name(), builtIn);
      foldersInUse.add(builtIn.origin().codePath());
    }
    for (SharedUser builtIn : BuiltInPackages.sharedUsers()) {
      sharedUsers.put(builtIn.name(), builtIn);
    }
  }

  /**
   * Returns the folders that the loaded packages need; any other is left from a cut-short change.
   */
  Set<String> foldersInUse() {
    return foldersInUse;
  }

  Catalog load() {
    Integer nextSerialNumber = store.read(SettingsWriter.USERS, "users", this::readUsers);
    Boolean hasPackages = store.read(SettingsWriter.PACKAGES, "packages", this::readPackages);
    if (nextSerialNumber == null && hasPackages == null) {
      packages.replaceAll(
          (name, builtIn) -> builtIn.withState(0, PackageUserState.fresh(true, false)));
      return Catalog.of(
          packages.values(),
          sharedUsers.values(),
          List.of(new DeviceUser(0, "Owner", 0)),
          Catalog.FIRST_USER);
    }
    if (nextSerialNumber == null || hasPackages == null) {
      throw DamagedStateException.missing(
          hasPackages == null ? SettingsWriter.PACKAGES : SettingsWriter.USERS);
    }
    for (DeviceUser user : users) {
      String path = SettingsWriter.restrictionsPath(user.id());
      if (store.read(path, "package-restrictions", root -> readRestrictions(root, user.id()))
          == null) {
        throw DamagedStateException.missing(path);
      }
    }
    return Catalog.of(packages.values(), sharedUsers.values(), users, nextSerialNumber);
  }

  private Integer readUsers(XmlElement root) {
    int previous = -1;
    for (XmlElement user : root.children("user")) {
      int id = user.integer("id");
      if (id <= previous || id > Catalog.LAST_USER) {
        throw user.invalid("has an id that is out of order or out of range");
      }
      previous = id;
      users.add(new DeviceUser(id, user.string("name"), user.integer("serialNumber")));
    }
    if (users.isEmpty() || users.get(0).id() != 0) {
      throw root.invalid("lacks user 0");
    }
    return root.integer("nextSerialNumber");
  }

  private Boolean readPackages(XmlElement root) {
    checkVersion(root);
    // Certificates are numbered in file order, but a package needs its shared user, which follows.
    SignersXml signersXml = new SignersXml();
    List<XmlElement> entries = root.children("package");
    List<Signers> signers = new ArrayList<>();
    for (XmlElement entry : entries) {
      Signers read = signersXml.read(entry);
      if (read == null) {
        throw entry.invalid("has no <sigs>");
      }
      signers.add(read);
    }
    Map<Integer, String> owners = new HashMap<>();
    for (XmlElement entry : root.children("shared-user")) {
      String name = entry.string("name");
      int appId = claimAppId(entry, name, owners);
      sharedUsers.put(
          name, new SharedUser(name, appId, signersXml.read(entry), !UserHandle.isApp(appId)));
    }
    for (int i = 0; i < entries.size(); i++) {
      InstalledPackage builtIn = packages.get(entries.get(i).string("name"));
      if (builtIn == null) {
        readPackage(entries.get(i), signers.get(i), owners);
      } else if (!builtIn.isBuiltIn()) {
        throw entries.get(i).invalid("repeats " + builtIn.name());
      }
    }
    return true;
  }

  private static void checkVersion(XmlElement root) {
    List<XmlElement> versions = root.children("version");
    if (versions.isEmpty()) {
      throw root.invalid("has no <version>");
    }
    for (XmlElement version : versions) {
      if (version.integer("sdkVersion") > DeviceProfile.SDK
          || version.integer("databaseVersion") > SettingsWriter.DATABASE_VERSION) {
        throw version.invalid("is that of a newer release");
      }
    }
  }

  private static int claimAppId(XmlElement entry, String name, Map<Integer, String> owners) {
    int appId = entry.integer("userId");
    if (appId <= 0 || appId > MAX_APP_ID || owners.put(appId, name) != null) {
      throw entry.invalid("has an app id that is taken or out of range");
    }
    return appId;
  }

  private void readPackage(XmlElement entry, Signers signers, Map<Integer, String> owners) {
    String name = entry.string("name");
    SharedUser shared = null;
    if (entry.optional("sharedUserId") != null) {
      shared = sharedUsers.get(owners.getOrDefault(entry.integer("sharedUserId"), ""));
      if (shared == null) {
        throw entry.invalid("is in a shared user that is not listed");
      }
    }
    int appId = shared != null ? shared.appId() : claimAppId(entry, name, owners);
    String codePath = entry.string("codePath");
    PackageRecord stored = PackageRecord.read(store, codePath);
    String factoryPath = stored.factoryPath();
    Partition partition = partitionOf(factoryPath != null ? factoryPath : codePath, entry);
    boolean privileged =
        (entry.integer("privateFlags") & ApplicationInfo.PRIVATE_FLAG_PRIVILEGED) != 0;
    ManifestParser.Standing standing =
        new ManifestParser.Standing(partition.isSystem(), privileged);
    ParsedPackage manifest = stored.parseStored(codePath, standing);
    if (!manifest.name().equals(name)) {
      throw entry.invalid("names a folder that holds " + manifest.name());
    }
    foldersInUse.add(codePath);
    Set<String> factoryRequests = Set.of();
    if (factoryPath != null) {
      foldersInUse.add(factoryPath);
      factoryRequests =
          InstallPolicy.requestedNames(
              PackageRecord.read(store, factoryPath).parseStored(factoryPath, standing));
    }
    if (shared != null && privileged) {
      sharedUsers.put(shared.name(), new SharedUser(shared.name(), appId, shared.signers(), true));
    }
    Origin origin =
        new Origin(
            partition,
            codePath,
            factoryPath != null,
            factoryRequests,
            entry.optional("installer"),
            entry.bool("forceQueryable", false),
            entry.number("it", 16),
            entry.number("ut", 16));
    packages.put(
        name,
        new InstalledPackage(
            manifest,
            appId,
            shared == null ? null : shared.name(),
            signers,
            privileged,
            signers.sameAs(BuiltInPackages.PLATFORM_SIGNERS),
            origin,
            stored.code(store.hostPath(codePath)),
            Map.of()));
  }

  private static Partition partitionOf(String codePath, XmlElement entry) {
    for (Partition partition : Partition.values()) {
      if (codePath.startsWith(partition.folder() + "/")) {
        return partition;
      }
    }
    throw entry.invalid("has a codePath outside the folders for apps");
  }

  private Boolean readRestrictions(XmlElement root, int userId) {
    Set<String> unlisted = new TreeSet<>(packages.keySet());
    for (XmlElement entry : root.children("pkg")) {
      InstalledPackage known = packages.get(entry.string("name"));
      if (known == null) {
        throw entry.invalid("names a package that " + SettingsWriter.PACKAGES + " does not have");
      }
      Map<String, Boolean> overrides = new HashMap<>();
      for (XmlElement list : entry.children()) {
        for (XmlElement item : list.children("item")) {
          overrides.put(item.string("name"), list.name().equals("enabled-components"));
        }
      }
      PackageUserState state =
          new PackageUserState(
              entry.bool("inst", true),
              entry.bool("stopped", false),
              entry.bool("nl", false),
              entry.bool("instant-app", false),
              entry.integer("enabled", 0),
              Map.copyOf(overrides));
      packages.put(known.name(), known.withState(userId, state));
      unlisted.remove(known.name());
    }
    if (!unlisted.isEmpty()) {
      throw root.invalid("lacks " + String.join(", ", unlisted));
    }
    return true;
  }
}
