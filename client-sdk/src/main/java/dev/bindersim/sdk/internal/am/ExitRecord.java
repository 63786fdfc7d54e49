package dev.bindersim.sdk.internal.am;

import org.jspecify.annotations.Nullable;

/** One death, with the codes of {@code ApplicationExitInfo} (D34). */
public record ExitRecord(
    long timestampMillis,
    int pid,
    int realUid,
    int packageUid,
    String processName,
    int reason,
    int subreason,
    int status,
    int importance,
    @Nullable String description,
    byte @Nullable [] stateSummary) {}
