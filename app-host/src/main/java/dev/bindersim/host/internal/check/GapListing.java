package dev.bindersim.host.internal.check;

import static java.util.Objects.requireNonNull;

import android.content.pm.ActivityInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.os.Bundle;
import dev.bindersim.host.internal.AppClassLoader;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.pm.ClientPackageManager;
import dev.bindersim.sdk.internal.pm.PackageCode;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The device's half of {@code bindersim check}: {@code check PACKAGE LIMIT} lists, for each
 * component of an installed package, up to LIMIT gaps. It runs none of the package's code.
 */
public final class GapListing {
  private static final int EVERY_COMPONENT =
      PackageManager.GET_META_DATA
          | PackageManager.MATCH_DISABLED_COMPONENTS
          | PackageManager.MATCH_DIRECT_BOOT_AWARE
          | PackageManager.MATCH_DIRECT_BOOT_UNAWARE;

  private record Component(String kind, List<String> metaData) {}

  private final PrintStream out;
  private final String packageName;
  private final int limit;

  public GapListing(PrintStream out, String packageName, int limit) {
    this.out = out;
    this.packageName = packageName;
    this.limit = limit;
  }

  /** Returns 1 if there is a gap, else 0. */
  public int run() {
    PackageCode code = requireNonNull(ClientPackageManager.codeOf(packageName, 0), packageName);
    if (code.classPath().isEmpty()) {
      out.println(
          packageName + " has no code, so every component is a stand-in; give code with --code");
      return 0;
    }
    Classes classes = new Classes(AppClassLoader.of(packageName, code));
    Map<String, Component> components = components();
    Set<Gap.Kind> kinds = new HashSet<>();
    int withGaps = 0;
    for (Map.Entry<String, Component> component : components.entrySet()) {
      SortedMap<Gap, String> gaps =
          Reach.gapsOf(component.getKey(), component.getValue().metaData(), classes);
      print(component.getValue().kind(), component.getKey(), gaps);
      gaps.keySet().forEach(gap -> kinds.add(gap.kind()));
      withGaps += gaps.isEmpty() ? 0 : 1;
    }
    out.println(
        packageName
            + ": gaps in "
            + withGaps
            + " of "
            + components.size()
            + (components.size() == 1 ? " component" : " components"));
    if (kinds.contains(Gap.Kind.ABSENT)) {
      out.println("An absent class is not Android's: add the library that has it with --code.");
    }
    if (withGaps > 0) {
      out.println("A gap fails only the code that runs into it.");
    }
    return withGaps > 0 ? 1 : 0;
  }

  private void print(String kind, String className, SortedMap<Gap, String> gaps) {
    out.println(
        kind
            + " "
            + className
            + ": "
            + (gaps.isEmpty() ? "no gaps" : gaps.size() == 1 ? "1 gap" : gaps.size() + " gaps"));
    gaps.entrySet().stream()
        .limit(limit)
        .forEach(
            gap ->
                out.printf(
                    Locale.ROOT,
                    "  %-6s %s, in %s%n",
                    gap.getKey().kind().name().toLowerCase(Locale.ROOT),
                    gap.getKey().what(),
                    gap.getValue()));
    if (gaps.size() > limit) {
      out.println("  and " + (gaps.size() - limit) + " more, which --all lists");
    }
    if (!gaps.isEmpty()) {
      out.println("  To go on without it: --stand-in=" + className);
    }
  }

  /** Returns them by class. One kind is asked for at a time, to fit in a transaction. */
  private Map<String, Component> components() {
    Map<String, Component> kinds = new LinkedHashMap<>();
    PackageInfo withProviders = info(PackageManager.GET_PROVIDERS);
    String application = requireNonNull(withProviders.applicationInfo).className;
    if (application != null) {
      kinds.put(application, new Component("application", List.of()));
    }
    add(kinds, "provider", withProviders.providers);
    add(kinds, "service", info(PackageManager.GET_SERVICES).services);
    add(kinds, "receiver", info(PackageManager.GET_RECEIVERS).receivers);
    add(kinds, "activity", info(PackageManager.GET_ACTIVITIES).activities);
    return kinds;
  }

  private static void add(
      Map<String, Component> kinds, String kind, ComponentInfo @Nullable [] components) {
    for (ComponentInfo component : components == null ? new ComponentInfo[0] : components) {
      boolean alias = component instanceof ActivityInfo activity && activity.targetActivity != null;
      if (!alias && !component.name.equals("android.app.AppDetailsActivity")) {
        kinds.putIfAbsent(component.name, new Component(kind, words(component.metaData)));
      }
    }
  }

  /** Returns the keys and values that could be class names. */
  private static List<String> words(@Nullable Bundle metaData) {
    return metaData == null
        ? List.of()
        : metaData.keySet().stream()
            .sorted()
            .flatMap(key -> Stream.of(key, String.valueOf(metaData.get(key))))
            .filter(word -> word.matches("[\\w$]+(\\.[\\w$]+){1,50}"))
            .toList();
  }

  private PackageInfo info(int flag) {
    return Aidl.call(
        () ->
            requireNonNull(
                ClientPackageManager.service()
                    .getPackageInfo(packageName, flag | EVERY_COMPONENT, 0),
                packageName));
  }
}
