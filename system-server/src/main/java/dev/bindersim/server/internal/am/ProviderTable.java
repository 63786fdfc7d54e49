package dev.bindersim.server.internal.am;

import android.content.ComponentName;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The providers that are published, launching or assigned. Guarded by the activity manager's lock.
 */
final class ProviderTable {
  private record Key(ComponentName name, int userId) {}

  private final Map<Key, ProviderRecord> byName = new LinkedHashMap<>();

  /** Those that somebody asked for and that are not published yet, oldest first. */
  final Set<ProviderRecord> launching = new LinkedHashSet<>();

  @Nullable ProviderRecord get(ComponentName name, int userId) {
    return byName.get(new Key(name, userId));
  }

  void put(ProviderRecord provider) {
    byName.put(new Key(provider.name, provider.userId), provider);
  }

  /** Leaves a successor of the same name in place. */
  void remove(ProviderRecord provider) {
    byName.remove(new Key(provider.name, provider.userId), provider);
    launching.remove(provider);
  }

  List<ProviderRecord> all() {
    return List.copyOf(byName.values());
  }

  List<ProviderRecord> launchingIn(ProcessRecord process) {
    return launching.stream().filter(provider -> process.equals(provider.launchingIn)).toList();
  }
}
