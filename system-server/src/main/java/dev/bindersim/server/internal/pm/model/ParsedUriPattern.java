package dev.bindersim.server.internal.pm.model;

import android.os.PatternMatcher;

/** A {@code <grant-uri-permission>} and its place in the manifest, as {@code file:line}. */
public record ParsedUriPattern(PatternMatcher pattern, String source) {}
