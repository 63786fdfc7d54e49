package dev.bindersim.testkit.internal.shell;

import org.jspecify.annotations.Nullable;

/**
 * An {@link LineResult} with all that the line printed.
 *
 * @param output standard output and error together, in the order written
 */
public record ShellResult(int status, String output, @Nullable String misuse) {}
