package dev.bindersim.server.internal.pm.manifest;

import android.content.pm.ApplicationInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.ParsedApplication;
import dev.bindersim.server.internal.pm.model.ParsedComponent;
import dev.bindersim.server.internal.pm.model.ParsedFilter;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.ParsedService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the {@code <application>} element and its components. */
final class ApplicationParser {
  private static final int MAX_COMPONENTS = 30_000;
  private static final String INTERNET = "android.permission.INTERNET";
  private static final Set<String> CLASS_LOADERS =
      Set.of(
          "dalvik.system.PathClassLoader",
          "dalvik.system.DexClassLoader",
          "dalvik.system.DelegateLastClassLoader");

  private final List<ParsedActivity> activities = new ArrayList<>();
  private final List<ParsedActivity> receivers = new ArrayList<>();
  private final List<ParsedService> services = new ArrayList<>();
  private final List<ParsedProvider> providers = new ArrayList<>();
  private final Map<String, ParsedActivity> activitiesByName = new LinkedHashMap<>();
  private final Set<String> authorities = new HashSet<>();
  private final MetaDataList metaData = new MetaDataList();
  private final LibraryParser libraries = new LibraryParser();
  private final Map<String, Set<String>> processes = new LinkedHashMap<>();

  List<ParsedActivity> activities() {
    return byOrder(activities);
  }

  List<ParsedActivity> receivers() {
    return byOrder(receivers);
  }

  List<ParsedService> services() {
    return byOrder(services);
  }

  List<ParsedProvider> providers() {
    return List.copyOf(providers);
  }

  ParsedApplication parse(Tag tag) throws InstallException {
    String packageName = tag.session.packageName;
    String className = className(tag, "name");
    if (ManifestParser.APP_DETAILS_ACTIVITY.equals(className)) {
      throw tag.malformed("<application> invalid android:name");
    }
    checkUnusedClasses(tag);
    String permission = tag.string("permission");
    String affinity = tag.taskAffinity(packageName);
    String factory = className(tag, "appComponentFactory");
    String process = tag.processName(packageName);
    boolean heavyWeight = tag.bool("cantSaveState", false);
    if (heavyWeight && !process.equals(packageName)) {
      throw tag.malformed("cantSaveState applications can not use custom processes");
    }
    boolean directBootAware = tag.session.standing.system() && tag.bool("directBootAware", false);
    Inherited inherited =
        new Inherited(process, permission, affinity, directBootAware, heavyWeight);
    tag.readChildren(child -> readChild(child, inherited));
    return new ParsedApplication(
        className,
        process,
        permission,
        affinity,
        factory,
        flags(tag),
        tag.bool("enabled", true),
        tag.bool("forceQueryable", false),
        directBootAware,
        tag.bool("requestLegacyExternalStorage", tag.session.targetSdk() < 29),
        tag.resourceId("theme"),
        tag.label(),
        metaData.metaData(),
        metaData.properties(),
        libraries.required(),
        libraries.provided(),
        Collections.unmodifiableMap(processes),
        tag.source());
  }

  private static @Nullable String className(Tag tag, String attribute) throws InstallException {
    String written = tag.string(attribute);
    if (written != null && written.isEmpty()) {
      throw tag.malformed("Empty class name in package " + tag.session.packageName);
    }
    return written == null ? null : NameSyntax.className(tag.session.packageName, written);
  }

  /** The device never loads these classes, but Android refuses a bad name for one. */
  private static void checkUnusedClasses(Tag tag) throws InstallException {
    className(tag, "manageSpaceActivity");
    if (tag.bool("allowBackup", true)) {
      className(tag, "backupAgent");
    }
    String loader = tag.string("classLoader");
    if (loader != null && !CLASS_LOADERS.contains(loader)) {
      throw tag.malformed("Invalid class loader name: " + loader);
    }
  }

  private static int flags(Tag tag) throws InstallException {
    int target = tag.session.targetSdk();
    String feature = tag.literal("persistentWhenFeatureAvailable");
    boolean mayPersist =
        tag.session.standing.system()
            && (feature == null || DeviceProfile.FEATURES.contains(feature));
    return (mayPersist ? tag.flag("persistent", ApplicationInfo.FLAG_PERSISTENT) : 0)
        | tag.flag("debuggable", ApplicationInfo.FLAG_DEBUGGABLE)
        | tag.flag("testOnly", ApplicationInfo.FLAG_TEST_ONLY)
        | tag.flag("largeHeap", ApplicationInfo.FLAG_LARGE_HEAP)
        | tag.flag("supportsRtl", ApplicationInfo.FLAG_SUPPORTS_RTL)
        | tag.flag("multiArch", ApplicationInfo.FLAG_MULTIARCH)
        | tag.flag("vmSafeMode", ApplicationInfo.FLAG_VM_SAFE_MODE)
        | tag.flag("allowTaskReparenting", ApplicationInfo.FLAG_ALLOW_TASK_REPARENTING)
        | tag.flag("hasCode", ApplicationInfo.FLAG_HAS_CODE, true)
        | tag.flag("allowBackup", ApplicationInfo.FLAG_ALLOW_BACKUP, true)
        | tag.flag("allowClearUserData", ApplicationInfo.FLAG_ALLOW_CLEAR_USER_DATA, true)
        | tag.flag("extractNativeLibs", ApplicationInfo.FLAG_EXTRACT_NATIVE_LIBS, true)
        | tag.flag("hardwareAccelerated", ApplicationInfo.FLAG_HARDWARE_ACCELERATED, target >= 14)
        | tag.flag(
            "usesCleartextTraffic", ApplicationInfo.FLAG_USES_CLEARTEXT_TRAFFIC, target < 28);
  }

  private boolean readChild(Tag child, Inherited inherited) throws InstallException {
    switch (child.name()) {
      case "activity" -> addActivity(ActivityParser.activityOrReceiver(child, inherited));
      case "activity-alias" -> addActivity(ActivityParser.alias(child, activitiesByName));
      case "receiver" -> receivers.add(ActivityParser.activityOrReceiver(child, inherited));
      case "service" -> services.add(service(child, inherited));
      case "provider" -> providers.add(ProviderParser.parse(child, inherited, authorities));
      case "processes" -> readProcesses(child);
      case "apex-system-service" -> {
        if (Objects.requireNonNullElse(child.string("name"), "").isEmpty()) {
          throw child.malformed("<apex-system-service> does not have name attribute");
        }
      }
      case "uses-package", "profileable" -> {}
      default -> {
        if (libraries.accept(child)) {
          return true;
        }
        return !metaData.accept(child) && child.skipUnder("<application>");
      }
    }
    if (activities.size() + services.size() + providers.size() > MAX_COMPONENTS) {
      throw child.malformed(
          "Total number of components has exceeded the maximum number: " + MAX_COMPONENTS);
    }
    return true;
  }

  private void addActivity(ParsedActivity activity) {
    activities.add(activity);
    activitiesByName.putIfAbsent(activity.className(), activity);
  }

  private static ParsedService service(Tag tag, Inherited application) throws InstallException {
    ComponentDraft draft = application.draft(tag, "service");
    int flags =
        tag.flag("stopWithTask", ServiceInfo.FLAG_STOP_WITH_TASK)
            | tag.flag("isolatedProcess", ServiceInfo.FLAG_ISOLATED_PROCESS)
            | tag.flag("externalService", ServiceInfo.FLAG_EXTERNAL_SERVICE)
            | tag.flag("useAppZygote", ServiceInfo.FLAG_USE_APP_ZYGOTE)
            | tag.flag("singleUser", ServiceInfo.FLAG_SINGLE_USER)
            | tag.flag("visibleToInstantApps", ProviderInfo.FLAG_VISIBLE_TO_INSTANT_APP);
    tag.readChildren(child -> draft.readChild(child, "service", /* needsAction= */ false));
    return new ParsedService(
        draft.declare(
            draft.exportedByFilters(), flags, application.directBootAware(tag), tag.label()),
        application.permission(tag, "permission"),
        tag.integer("foregroundServiceType"));
  }

  /** Each process starts with the denials that were read before it. */
  private void readProcesses(Tag list) throws InstallException {
    processes.clear();
    Set<String> deniedToAll = new HashSet<>();
    list.readChildren(
        child -> {
          if (!child.name().equals("process")) {
            return readDenial(child, deniedToAll, "<processes>");
          }
          String name = child.processName(child.session.packageName);
          Set<String> denied = new HashSet<>(deniedToAll);
          child.readChildren(rule -> readDenial(rule, denied, "<process>"));
          if (processes.put(name, Set.copyOf(denied)) != null) {
            throw child.malformed("<process> specified existing name '" + name + "'");
          }
          return true;
        });
  }

  /** INTERNET is the only permission that a process can be denied. */
  private static boolean readDenial(Tag rule, Set<String> denied, String parent)
      throws InstallException {
    boolean denies = rule.name().equals("deny-permission");
    if (!denies && !rule.name().equals("allow-permission")) {
      return rule.skipUnder(parent);
    }
    if (INTERNET.equals(rule.string("name"))) {
      if (denies) {
        denied.add(INTERNET);
      } else {
        denied.remove(INTERNET);
      }
    }
    return true;
  }

  /** A filter's {@code android:order} moves its component forward within the package. */
  private static <T extends ParsedComponent> List<T> byOrder(List<T> components) {
    List<T> sorted = new ArrayList<>(components);
    if (sorted.size() > 1) {
      sorted.sort((a, b) -> Integer.compare(order(b), order(a)));
    }
    return List.copyOf(sorted);
  }

  private static int order(ParsedComponent component) {
    int order = 0;
    for (ParsedFilter filter : component.filters()) {
      order = Math.max(order, filter.filter().getOrder());
    }
    return order;
  }
}
