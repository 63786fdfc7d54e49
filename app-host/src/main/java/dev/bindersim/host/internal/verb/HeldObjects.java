package dev.bindersim.host.internal.verb;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cursors, clients, observers and bindings that a process holds by name. Thread-safe. */
public final class HeldObjects {
  @GuardedBy("this")
  private final Map<String, AutoCloseable> byName = new TreeMap<>();

  /** Complains if the name is taken. Call it before acquiring anything; null is always free. */
  public synchronized void requireFree(@Nullable String name) {
    if (name != null && byName.containsKey(name)) {
      throw new UsageException("'" + name + "' is already held; close it first");
    }
  }

  /** Keeps {@code object} until the {@code close} verb closes it. */
  public synchronized void hold(String name, AutoCloseable object) {
    requireFree(name);
    byName.put(name, object);
  }

  public synchronized AutoCloseable get(String name) {
    AutoCloseable object = byName.get(name);
    if (object == null) {
      throw new UsageException(
          "nothing is held as '"
              + name
              + "'"
              + (byName.isEmpty() ? "" : "; this process holds " + byName.keySet()));
    }
    return object;
  }

  /** Frees the name. Closing the object is up to the caller. */
  public synchronized AutoCloseable remove(String name) {
    AutoCloseable object = get(name);
    byName.remove(name);
    return object;
  }
}
