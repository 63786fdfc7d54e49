package dev.bindersim.testkit.internal.fuzz.check;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What a campaign has learnt on all its devices, and their checks may use. Thread-safe. */
public final class Lore {
  private final Set<String> servedTables = ConcurrentHashMap.newKeySet();
  private final Set<String> hangs = ConcurrentHashMap.newKeySet();
  private final Set<String> notes = ConcurrentHashMap.newKeySet();

  /** Names a table among those of all apps. */
  public static String table(String packageName, String table) {
    return packageName + "/" + table;
  }

  /** Whether some URI is known to serve a {@link #table}. */
  public boolean serves(String table) {
    return servedTables.contains(table);
  }

  /** What limited the checks, such as an API that is not modelled; sorted. */
  public List<String> notes() {
    return notes.stream().sorted().toList();
  }

  public void note(String text) {
    notes.add(text);
  }

  void served(String table) {
    servedTables.add(table);
  }

  /** Places where a call has been seen to hang, so that the next one need not be waited out. */
  Set<String> hangs() {
    return hangs;
  }
}
