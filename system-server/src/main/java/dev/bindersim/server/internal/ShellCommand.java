package dev.bindersim.server.internal;

import android.os.RemoteException;
import java.io.IOException;

/** A shell command that runs in system_server, under the shell's Binder identity. */
@FunctionalInterface
public interface ShellCommand {
  /** Returns the exit status. An exception is printed as Android prints it (R63). */
  int run(ShellCall call) throws IOException, RemoteException;
}
