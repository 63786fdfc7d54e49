package dev.bindersim.server.internal.permission;

import android.content.pm.PackageItemInfo;
import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.server.internal.ShellArguments;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run of {@code pm list permissions} (R56, R57). */
final class PermissionListing {
  private static final Set<String> OPTIONS = Set.of("-d", "-f", "-g", "-s", "-u");

  private final PermissionBinder permissions;
  private final PrintStream out;
  private final Set<String> options = new HashSet<>();

  PermissionListing(PermissionBinder permissions, PrintStream out) {
    this.permissions = permissions;
    this.out = out;
  }

  int run(ShellArguments args) {
    for (String option = args.nextOption(); option != null; option = args.nextOption()) {
      if (!OPTIONS.contains(option)) {
        out.println("Error: Unknown option: " + option);
        return 1;
      }
      options.add(option);
    }
    String group = args.next();
    Predicate<PermissionInfo> dangerous = info -> Protection.DANGEROUS.isIn(info.protectionLevel);
    Predicate<PermissionInfo> normal = info -> Protection.NORMAL.isIn(info.protectionLevel);
    if (options.contains("-d")) {
      printSection("Dangerous", group, dangerous);
      if (options.contains("-u")) {
        printSection("Normal", group, normal);
      }
    } else if (options.contains("-u")) {
      printSection("Dangerous and Normal", group, dangerous.or(normal));
    } else {
      printSection("All", group, info -> true);
    }
    return 0;
  }

  private void printSection(
      String title, @Nullable String onlyGroup, Predicate<PermissionInfo> wanted) {
    out.println(title + " Permissions:");
    out.println();
    boolean summary = options.contains("-s");
    if (!summary && !options.contains("-g")) {
      printMembers("", onlyGroup, wanted);
      return;
    }
    for (PermissionGroupInfo group : permissions.getAllPermissionGroups()) {
      if (summary) {
        out.print(labelOf(group) + ": ");
      } else {
        printItem("", "group:", group, group.nonLocalizedDescription);
      }
      printMembers("  ", group.name, wanted);
      out.println();
    }
    out.println(options.contains("-f") && !summary ? "+ ungrouped:" : "ungrouped:");
    printMembers("  ", null, wanted);
  }

  private void printMembers(
      String indent, @Nullable String group, Predicate<PermissionInfo> wanted) {
    List<PermissionInfo> members =
        Objects.requireNonNullElse(
                permissions.queryPermissionsByGroup(group), List.<PermissionInfo>of())
            .stream()
            .filter(wanted)
            .toList();
    if (options.contains("-s")) {
      out.println(
          members.stream().map(PermissionListing::labelOf).collect(Collectors.joining(", ")));
      return;
    }
    for (PermissionInfo member : members) {
      printItem(indent, "permission:", member, member.nonLocalizedDescription);
      if (options.contains("-f")) {
        out.println(indent + "  protectionLevel:" + Protection.describe(member.protectionLevel));
      }
    }
  }

  private void printItem(
      String indent, String kind, PackageItemInfo item, @Nullable CharSequence description) {
    if (!options.contains("-f")) {
      out.println(indent + kind + item.name);
      return;
    }
    out.println(indent + "+ " + kind + item.name);
    out.println(indent + "  package:" + item.packageName);
    out.println(indent + "  label:" + item.nonLocalizedLabel);
    out.println(indent + "  description:" + description);
  }

  /** The device lacks the platform's labels, so a summary falls back on names. */
  private static String labelOf(PackageItemInfo item) {
    return Objects.toString(item.nonLocalizedLabel, item.name);
  }
}
