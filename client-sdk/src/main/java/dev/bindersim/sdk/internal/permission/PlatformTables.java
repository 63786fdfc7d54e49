package dev.bindersim.sdk.internal.permission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What Android 13 itself defines: permissions, groups, app ops, splits, gids and system uids.
 *
 * <p>Each table is read from its resource on first use, so a process pays only for what it asks.
 * Everything returned is immutable.
 */
public final class PlatformTables {
  /**
   * A permission of package {@code android}.
   *
   * @param protectionLevel base and flags, as in {@code PermissionInfo.protectionLevel}
   * @param group the group that the permission dialog uses
   * @param flags as in {@code PermissionInfo.flags}
   * @param manifestGroup what {@code PermissionInfo.group} holds (R32)
   */
  public record Permission(
      String name,
      int protectionLevel,
      @Nullable String group,
      @Nullable String backgroundPermission,
      int flags,
      @Nullable String manifestGroup) {}

  /** A permission group of package {@code android}. */
  public record Group(String name, int priority) {}

  /**
   * An app op.
   *
   * @param switchCode the op under which this one's mode is kept (O4)
   * @param permissionMapsToOp whether checking {@code permission} consults this op (O3)
   */
  public record Op(
      int code,
      String name,
      String publicName,
      int switchCode,
      @Nullable String permission,
      int defaultMode,
      boolean permissionMapsToOp,
      boolean resettable) {}

  /** Requesting {@code permission} below a target SDK also requests {@code newPermission} (M27). */
  public record Split(String permission, String newPermission, int belowTargetSdk) {}

  /** A supplementary group that holders of a permission join (R47). */
  public record PermissionGid(String permission, String groupName, int gid) {}

  /** A permission of a uid that has no package (R38). */
  public record AssignedPermission(String uidName, int uid, String permission) {}

  /** A fixed user or group id, and the built-in shared user that has it, if any (R4). */
  public record SystemUid(String name, int uid, @Nullable String sharedUserId) {}

  /** The {@link Split#belowTargetSdk} of a split that applies to every app. */
  public static final int EVERY_TARGET = 10001;

  /** The shell's names for the app-op modes; the index is the mode (O2). */
  public static final List<String> MODE_NAMES =
      List.of("allow", "ignore", "deny", "default", "foreground");

  private PlatformTables() {}

  /** The platform's permissions by name, in alphabetical order. */
  public static Map<String, Permission> permissions() {
    return Permissions.BY_NAME;
  }

  public static List<Group> groups() {
    return Groups.ALL;
  }

  /** Every op; the index is its code. */
  public static List<Op> ops() {
    return Ops.ALL;
  }

  /** The op with this short name, such as {@code READ_CONTACTS}. */
  public static @Nullable Op opNamed(String name) {
    return Ops.BY_NAME.get(name);
  }

  /** The op with this public string, such as {@code android:read_contacts}. */
  public static @Nullable Op opWithPublicName(String publicName) {
    return Ops.BY_PUBLIC_NAME.get(publicName);
  }

  /** The op that is consulted together with this permission (O3). */
  public static @Nullable Op opOfPermission(String permission) {
    return Ops.BY_PERMISSION.get(permission);
  }

  /** The splits, in the order they apply. */
  public static List<Split> splits() {
    return Splits.ALL;
  }

  public static List<PermissionGid> permissionGids() {
    return Gids.ALL;
  }

  public static List<AssignedPermission> assignedPermissions() {
    return Assigned.ALL;
  }

  public static List<SystemUid> systemUids() {
    return Uids.ALL;
  }

  /** The name of a fixed user or group id, such as {@code inet} for 3003. */
  public static @Nullable String systemUidName(int uid) {
    return Uids.NAMES.get(uid);
  }

  /** The actions that package {@code android} protects (C41). */
  public static Set<String> protectedBroadcasts() {
    return Broadcasts.ALL;
  }

  private static final class Permissions {
    private static final List<String> FLAG_BITS =
        List.of("costsMoney", "removed", "hardRestricted", "softRestricted", "immutablyRestricted");
    static final Map<String, Permission> BY_NAME = load();

    private static Map<String, Permission> load() {
      Map<String, Permission> byName = new LinkedHashMap<>(1024);
      for (String[] row : rows("permissions.tsv")) {
        int flags = 0;
        for (String word : row[4].split("\\|", -1)) {
          flags |= word.isEmpty() ? 0 : 1 << FLAG_BITS.indexOf(word);
        }
        int level = Protection.parse(row[1]);
        byName.put(
            row[0],
            new Permission(row[0], level, orNull(row[2]), orNull(row[3]), flags, orNull(row[5])));
      }
      return Collections.unmodifiableMap(byName);
    }
  }

  private static final class Groups {
    static final List<Group> ALL =
        rows("permission-groups.tsv").stream()
            .map(row -> new Group(row[0], Integer.parseInt(row[1])))
            .toList();
  }

  private static final class Ops {
    static final Map<String, Op> BY_NAME = new HashMap<>();
    static final Map<String, Op> BY_PUBLIC_NAME = new HashMap<>();
    static final Map<String, Op> BY_PERMISSION = new HashMap<>();
    static final List<Op> ALL = load();

    private static List<Op> load() {
      List<String[]> rows = rows("appops.tsv");
      List<String> names = new ArrayList<>();
      for (String[] row : rows) {
        names.add(row[1]);
      }
      List<Op> ops = new ArrayList<>();
      for (String[] row : rows) {
        Op op =
            new Op(
                Integer.parseInt(row[0]),
                row[1],
                row[2],
                names.indexOf(row[3]),
                orNull(row[4]),
                MODE_NAMES.indexOf(row[5]),
                Boolean.parseBoolean(row[6]),
                Boolean.parseBoolean(row[7]));
        ops.add(op);
        BY_NAME.put(op.name(), op);
        BY_PUBLIC_NAME.put(op.publicName(), op);
        if (op.permissionMapsToOp()) {
          BY_PERMISSION.put(row[4], op);
        }
      }
      return List.copyOf(ops);
    }
  }

  private static final class Splits {
    static final List<Split> ALL =
        rows("split-permissions.tsv").stream()
            .map(row -> new Split(row[0], row[1], Integer.parseInt(row[2])))
            .toList();
  }

  private static final class Gids {
    static final List<PermissionGid> ALL =
        rows("permission-gids.tsv").stream()
            .map(row -> new PermissionGid(row[0], row[1], Integer.parseInt(row[2])))
            .toList();
  }

  private static final class Assigned {
    static final List<AssignedPermission> ALL =
        rows("assigned-permissions.tsv").stream()
            .map(row -> new AssignedPermission(row[0], Integer.parseInt(row[1]), row[2]))
            .toList();
  }

  private static final class Uids {
    static final Map<Integer, String> NAMES = new HashMap<>();
    static final List<SystemUid> ALL = load();

    private static List<SystemUid> load() {
      List<SystemUid> uids = new ArrayList<>();
      for (String[] row : rows("system-uids.tsv")) {
        SystemUid uid = new SystemUid(row[0], Integer.parseInt(row[1]), orNull(row[2]));
        uids.add(uid);
        NAMES.putIfAbsent(uid.uid(), uid.name());
      }
      return List.copyOf(uids);
    }
  }

  private static final class Broadcasts {
    static final Set<String> ALL =
        Set.copyOf(rows("protected-broadcasts.txt").stream().map(row -> row[0]).toList());
  }

  private static @Nullable String orNull(String cell) {
    return cell.isEmpty() ? null : cell;
  }

  /** The cells of each line below the header. */
  private static List<String[]> rows(String resource) {
    try (InputStream in = PlatformTables.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("The platform table " + resource + " is missing");
      }
      String[] lines = new String(in.readAllBytes(), UTF_8).split("\n", -1);
      List<String[]> rows = new ArrayList<>(lines.length);
      for (int i = 1; i < lines.length; i++) {
        if (!lines[i].isEmpty()) {
          rows.add(lines[i].split("\t", -1));
        }
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the platform table " + resource, e);
    }
  }
}
