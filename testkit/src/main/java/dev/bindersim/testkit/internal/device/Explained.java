package dev.bindersim.testkit.internal.device;

import dev.bindersim.proto.internal.Explanation;

/**
 * The reasons of one refusal, quiet denial, missing provider or death.
 *
 * @param process where the decision was made, which has this {@code pid}
 * @param subject the process that asked, or that died
 */
public record Explained(
    long sequence, String process, int pid, String subject, Explanation explanation) {}
