package dev.bindersim.server.internal.pm.model;

import android.content.pm.PathPermission;

/** A {@code <path-permission>} and its place in the manifest, as {@code file:line}. */
public record ParsedPathPermission(PathPermission permission, String source) {}
