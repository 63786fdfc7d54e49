package dev.bindersim.server.internal.pm.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a package's files are and how they came there.
 *
 * @param codePath its folder as the device shows it
 * @param updatedSystemApp whether it replaced a package of the system image
 * @param factoryRequests for an updated system app, what the preinstalled version requested (R10)
 * @param firstInstallTime milliseconds since the epoch, as is {@code lastUpdateTime}
 */
public record Origin(
    Partition partition,
    String codePath,
    boolean updatedSystemApp,
    Set<String> factoryRequests,
    @Nullable String installer,
    boolean forceQueryable,
    long firstInstallTime,
    long lastUpdateTime) {}
