package dev.bindersim.testkit.internal.shell;

import org.jspecify.annotations.Nullable;

/**
 * How a command line ended.
 *
 * @param status the last command's exit status, 0 to 255
 * @param misuse what was wrong, if a command of the line could not be used as typed
 */
public record LineResult(int status, @Nullable String misuse) {}
