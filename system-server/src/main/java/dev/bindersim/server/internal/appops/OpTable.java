package dev.bindersim.server.internal.appops;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Every stored mode and access record, by uid, package and op code. Not thread-safe. */
final class OpTable {
  private final Map<Integer, Map<Integer, Integer>> uidModes = new HashMap<>();
  private final Map<Integer, Map<String, Map<Integer, OpEntry>>> entries = new HashMap<>();

  /** The uids that have anything stored, ascending. */
  List<Integer> uids() {
    Set<Integer> uids = new TreeSet<>(uidModes.keySet());
    uids.addAll(entries.keySet());
    return List.copyOf(uids);
  }

  /** By ascending code. */
  Map<Integer, Integer> uidModes(int uid) {
    return Collections.unmodifiableMap(uidModes.getOrDefault(uid, Map.of()));
  }

  /** By package name, then by ascending code. */
  Map<String, Map<Integer, OpEntry>> packages(int uid) {
    return Collections.unmodifiableMap(entries.getOrDefault(uid, Map.of()));
  }

  @Nullable OpEntry find(int uid, String packageName, int code) {
    return entries.getOrDefault(uid, Map.of()).getOrDefault(packageName, Map.of()).get(code);
  }

  OpEntry entry(int uid, String packageName, int code) {
    return entries
        .computeIfAbsent(uid, key -> new TreeMap<>())
        .computeIfAbsent(packageName, key -> new TreeMap<>())
        .computeIfAbsent(code, key -> new OpEntry(Ops.of(code).defaultMode()));
  }

  /** Says whether anything changed. The op's default is stored as no entry (O6). */
  @CanIgnoreReturnValue
  boolean setUidMode(int uid, int code, int mode) {
    Map<Integer, Integer> modes = uidModes.computeIfAbsent(uid, key -> new TreeMap<>());
    boolean changed =
        mode == Ops.of(code).defaultMode()
            ? modes.remove(code) != null
            : !Objects.equals(modes.put(code, mode), mode);
    if (modes.isEmpty()) {
      uidModes.remove(uid);
    }
    return changed;
  }

  /**
   * Says whether the mode changed. An entry that returns to the default goes, unless it has records
   * (O6).
   */
  @CanIgnoreReturnValue
  boolean setPackageMode(int uid, String packageName, int code, int mode) {
    OpEntry entry = entry(uid, packageName, code);
    if (entry.mode() == mode) {
      return false;
    }
    entry.setMode(mode);
    if (mode == Ops.of(code).defaultMode() && entry.histories().isEmpty()) {
      Map<Integer, OpEntry> ops = Objects.requireNonNull(packages(uid).get(packageName));
      ops.remove(code);
      if (ops.isEmpty()) {
        removePackage(uid, packageName);
      }
    }
    return true;
  }

  /** Says whether the package had anything stored. */
  @CanIgnoreReturnValue
  boolean removePackage(int uid, String packageName) {
    Map<String, Map<Integer, OpEntry>> packages = entries.get(uid);
    boolean removed = packages != null && packages.remove(packageName) != null;
    if (packages != null && packages.isEmpty()) {
      entries.remove(uid);
    }
    return removed;
  }

  /** Says whether the uid had anything stored. */
  @CanIgnoreReturnValue
  boolean removeUid(int uid) {
    boolean hadModes = uidModes.remove(uid) != null;
    boolean hadEntries = entries.remove(uid) != null;
    return hadModes || hadEntries;
  }
}
