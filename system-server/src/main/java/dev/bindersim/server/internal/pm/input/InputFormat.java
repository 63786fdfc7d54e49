package dev.bindersim.server.internal.pm.input;

import dev.bindersim.server.internal.pm.model.InstallException;
import java.io.IOException;
import java.nio.file.Path;

/** A kind of file that {@code pm install} takes. */
interface InputFormat {
  /** Returns whether a file that starts with these bytes, at most 8, is of this kind. */
  boolean accepts(byte[] start);

  /**
   * Reads the input, and copies into {@code folder} whatever the package needs later. The folder is
   * empty; it is renamed if the install succeeds and deleted if not.
   */
  PackageInput read(InputRequest request, Path folder) throws InstallException, IOException;
}
