package dev.bindersim.testkit.internal.device;

import dev.bindersim.proto.internal.Explanation;

/** The reasons of one refusal, quiet denial, missing provider or death, and who reported them. */
public record Explained(long sequence, String process, int pid, Explanation explanation) {}
