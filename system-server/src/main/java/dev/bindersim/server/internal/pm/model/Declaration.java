package dev.bindersim.server.internal.pm.model;

import android.content.ComponentName;
import java.util.List;

/**
 * What all four kinds of component declare.
 *
 * @param enabled the manifest's value, which a user's setting may override
 * @param flags the {@code FLAG_} bits of the component's Info class
 * @param source its place in the manifest, as {@code file:line}
 */
public record Declaration(
    ComponentName name,
    String processName,
    boolean exported,
    boolean enabled,
    boolean directBootAware,
    int flags,
    List<ParsedFilter> filters,
    List<MetaData> metaData,
    List<MetaData> properties,
    Label label,
    String source) {}
