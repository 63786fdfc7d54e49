package dev.bindersim.sdk.internal.am;

import java.util.List;

/** A live process, with its importance as {@code RunningAppProcessInfo} counts it. */
public record RunningProcess(
    String name, int pid, int uid, List<String> packages, int importance, int processState) {}
