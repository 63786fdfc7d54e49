package dev.bindersim.server.internal.pm.model;

import java.util.List;

/** A {@code <permission-group>} and its place in the manifest, as {@code file:line}. */
public record ParsedPermissionGroup(
    String name, int flags, int priority, Label label, List<MetaData> metaData, String source) {}
