package dev.bindersim.sdk.internal.app;

import java.util.function.Predicate;

/**
 * A package's classes.
 *
 * @param standIn whether the component with a given class name is replaced by a stand-in
 */
public record AppCode(ClassLoader classLoader, Predicate<String> standIn) {}
