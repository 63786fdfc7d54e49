package dev.bindersim.server.internal.permission;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One uid's permission state: for each permission that it has an entry for, a granted bit and flags
 * (R7). An entry that is neither granted nor flagged still counts, since some rules ask whether
 * there is one (R20, R21, R26).
 *
 * <p>What the service publishes is frozen. The methods that change it work only on a {@link #copy}.
 */
public final class Grants {
  static final Grants NONE = new Grants(Map.of());

  /** The state of one permission. */
  record Entry(boolean granted, int flags) {
    static final Entry BLANK = new Entry(false, 0);
  }

  private final Map<String, Entry> entries;

  private Grants(Map<String, Entry> entries) {
    this.entries = entries;
  }

  Grants copy() {
    return new Grants(new LinkedHashMap<>(entries));
  }

  Grants frozen() {
    return new Grants(Collections.unmodifiableMap(entries));
  }

  Map<String, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }

  boolean has(String permission) {
    return entries.containsKey(permission);
  }

  public boolean isGranted(String permission) {
    return entry(permission).granted();
  }

  public int flags(String permission) {
    return entry(permission).flags();
  }

  /** Whether any of the flags in {@code mask} is set. */
  public boolean isFlagged(String permission, int mask) {
    return (flags(permission) & mask) != 0;
  }

  /** The permissions that have any of the flags in {@code mask}. */
  List<String> flagged(int mask) {
    List<String> names = new ArrayList<>();
    entries.forEach(
        (name, entry) -> {
          if ((entry.flags() & mask) != 0) {
            names.add(name);
          }
        });
    return names;
  }

  void put(String permission, Entry entry) {
    entries.put(permission, entry);
  }

  void grant(String permission) {
    change(permission, new Entry(true, flags(permission)));
  }

  void revoke(String permission) {
    if (has(permission)) {
      change(permission, new Entry(false, flags(permission)));
    }
  }

  void setFlags(String permission, int mask, int values) {
    if (mask != 0) {
      change(
          permission,
          new Entry(isGranted(permission), (flags(permission) & ~mask) | (values & mask)));
    }
  }

  void remove(String permission) {
    entries.remove(permission);
  }

  /** An entry that a change leaves blank goes, but one that starts out blank stays. */
  private void change(String permission, Entry next) {
    if (next.equals(Entry.BLANK) && !entry(permission).equals(Entry.BLANK)) {
      entries.remove(permission);
    } else {
      entries.put(permission, next);
    }
  }

  private Entry entry(String permission) {
    return entries.getOrDefault(permission, Entry.BLANK);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grants grants && entries.equals(grants.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return entries.toString();
  }
}
