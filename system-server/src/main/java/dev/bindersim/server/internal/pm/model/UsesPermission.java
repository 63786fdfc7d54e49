package dev.bindersim.server.internal.pm.model;

/**
 * A requested permission.
 *
 * @param flags {@code android:usesPermissionFlags}
 * @param implicit whether the platform added it (M26, M27)
 * @param source its place in the manifest, or for an implicit one the place that caused it
 */
public record UsesPermission(String name, int flags, boolean implicit, String source) {}
