package dev.bindersim.sdk.internal.process;

import java.io.PrintStream;
import java.util.List;

/** A command that the launcher asked this process to run. */
public record CommandCall(
    List<String> argv,
    int callingUid,
    int callingPid,
    byte[] stdin,
    PrintStream out,
    PrintStream err) {}
