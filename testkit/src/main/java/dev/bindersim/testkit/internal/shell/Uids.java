package dev.bindersim.testkit.internal.shell;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names that Android's tools give to uids and gids (R65). */
public final class Uids {
  public static final int ROOT = 0;
  public static final int SYSTEM = 1000;
  public static final int SHELL = 2000;
  public static final int PER_USER = 100_000;

  private static final int FIRST_APP = 10_000;
  private static final int FIRST_CACHE_GID = 20_000;
  private static final int FIRST_SHARED_GID = 50_000;
  private static final int FIRST_ISOLATED = 90_000;
  private static final int RANGE = 10_000;

  /** The ids that a process here can have: shared uids, and the groups of permissions. */
  private static final Map<Integer, String> NAMES =
      Map.ofEntries(
          entry(ROOT, "root"),
          entry(SYSTEM, "system"),
          entry(1001, "radio"),
          entry(1002, "bluetooth"),
          entry(1004, "input"),
          entry(1005, "audio"),
          entry(1007, "log"),
          entry(1011, "adb"),
          entry(1013, "media"),
          entry(1015, "sdcard_rw"),
          entry(1016, "vpn"),
          entry(1023, "media_rw"),
          entry(1024, "mtp"),
          entry(1027, "nfc"),
          entry(1028, "sdcard_r"),
          entry(1030, "loop_radio"),
          entry(1032, "package_info"),
          entry(1065, "reserved_disk"),
          entry(1068, "secure_element"),
          entry(1073, "network_stack"),
          entry(1077, "external_storage"),
          entry(1078, "ext_data_rw"),
          entry(1079, "ext_obb_rw"),
          entry(1083, "uwb"),
          entry(1091, "security_log_writer"),
          entry(SHELL, "shell"),
          entry(2001, "cache"),
          entry(2002, "diag"),
          entry(3001, "net_bt_admin"),
          entry(3002, "net_bt"),
          entry(3003, "inet"),
          entry(3004, "net_raw"),
          entry(3005, "net_admin"),
          entry(3006, "net_bw_stats"),
          entry(3007, "net_bw_acct"),
          entry(3009, "readproc"),
          entry(3010, "wakelock"),
          entry(3011, "uhid"),
          entry(3012, "readtracefs"),
          entry(9997, "everybody"));

  /** What adbd gives its shell. */
  public static final List<Integer> SHELL_GROUPS =
      List.of(1004, 1007, 1011, 1015, 1028, 1078, 1079, 3001, 3002, 3003, 3006, 3009, 3011, 3012);

  private Uids() {}

  /** Such as {@code shell}, {@code u0_a57}, {@code u0_a57_cache} or {@code all_a57}. */
  public static String name(int id) {
    int user = id / PER_USER;
    int appId = id % PER_USER;
    if (appId >= FIRST_ISOLATED) {
      return "u" + user + "_i" + (appId - FIRST_ISOLATED);
    } else if (appId >= FIRST_SHARED_GID && appId < FIRST_SHARED_GID + RANGE) {
      return "all_a" + (appId - FIRST_SHARED_GID);
    } else if (appId >= FIRST_CACHE_GID && appId < FIRST_CACHE_GID + RANGE) {
      return "u" + user + "_a" + (appId - FIRST_CACHE_GID) + "_cache";
    } else if (appId >= FIRST_APP && appId < FIRST_APP + RANGE) {
      return "u" + user + "_a" + (appId - FIRST_APP);
    }
    String name = NAMES.get(appId);
    if (name == null) {
      return Integer.toString(id);
    }
    return user == 0 ? name : "u" + user + "_" + name;
  }

  /** One of the three uids that a command can run as, by number or name. */
  public static Optional<Integer> ofShellUser(String user) {
    return List.of(ROOT, SYSTEM, SHELL).stream()
        .filter(uid -> user.equals(name(uid)) || user.equals(uid.toString()))
        .findFirst();
  }
}
