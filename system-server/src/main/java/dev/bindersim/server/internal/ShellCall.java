package dev.bindersim.server.internal;

import dev.bindersim.sdk.internal.process.CommandCall;
import java.io.PrintStream;

/**
 * One run of a {@link ShellCommand}.
 *
 * @param args the words after the command's registered name
 */
public record ShellCall(ShellArguments args, CommandCall process) {
  public PrintStream out() {
    return process.out();
  }

  public PrintStream err() {
    return process.err();
  }

  public int callingUid() {
    return process.callingUid();
  }

  public int callingPid() {
    return process.callingPid();
  }

  public byte[] stdin() {
    return process.stdin();
  }
}
