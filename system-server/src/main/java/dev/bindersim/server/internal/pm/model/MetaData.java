package dev.bindersim.server.internal.pm.model;

import org.jspecify.annotations.Nullable;

/**
 * One {@code <meta-data>} or {@code <property>}.
 *
 * @param value a String, Boolean, Integer or Float; for a resource, its id
 * @param resource whether it was given as {@code android:resource}
 */
public record MetaData(String name, @Nullable Object value, boolean resource) {}
