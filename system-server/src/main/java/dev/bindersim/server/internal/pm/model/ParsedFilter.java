package dev.bindersim.server.internal.pm.model;

import android.content.IntentFilter;

/**
 * An {@code <intent-filter>}.
 *
 * @param filter shared by every snapshot, so never to be changed
 * @param source its place in the manifest, as {@code file:line}
 */
public record ParsedFilter(IntentFilter filter, Label label, String source) {}
