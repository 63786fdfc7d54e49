package dev.bindersim.sdk.internal.process;

/**
 * How a process ended.
 *
 * @param signal the signal that ended it, or 0 if it exited with {@code status}
 */
public record ProcessExit(int pid, int signal, int status) {}
