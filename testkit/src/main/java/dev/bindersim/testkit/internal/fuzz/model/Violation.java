package dev.bindersim.testkit.internal.fuzz.model;

/**
 * A place where the simulator and the model disagree.
 *
 * @param key names the broken rule, such as {@code stable-client-survived}; it holds no name, pid
 *     or URI, so it stays the same while a reproducer is shrunk
 * @param detail one line for people, which starts with the key
 */
public record Violation(String key, String detail) {}
