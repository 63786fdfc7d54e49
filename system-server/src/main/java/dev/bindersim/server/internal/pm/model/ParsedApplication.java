package dev.bindersim.server.internal.pm.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code <application>} element, less its components.
 *
 * @param className the Application subclass, or null for the default
 * @param flags the {@code ApplicationInfo.FLAG_*} bits that a manifest decides
 * @param processes the {@code <processes>} list: each process with the permissions denied to it
 * @param source its place in the manifest, as {@code file:line}
 */
public record ParsedApplication(
    @Nullable String className,
    String processName,
    @Nullable String permission,
    @Nullable String taskAffinity,
    @Nullable String appComponentFactory,
    int flags,
    boolean enabled,
    boolean forceQueryable,
    boolean directBootAware,
    boolean requestLegacyExternalStorage,
    int theme,
    Label label,
    List<MetaData> metaData,
    List<MetaData> properties,
    List<String> requiredLibraries,
    List<String> providedLibraries,
    Map<String, Set<String>> processes,
    String source) {

  /** Returns whether an {@code ApplicationInfo.FLAG_*} bit is set. */
  public boolean has(int flag) {
    return (flags & flag) != 0;
  }
}
