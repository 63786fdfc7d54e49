package dev.bindersim.sdk.internal.files;

import android.os.ParcelFileDescriptor;
import android.system.OsConstants;

/** The three spellings of an open mode: letters, ParcelFileDescriptor's bits and Linux's flags. */
public final class OpenModes {
  private OpenModes() {}

  /** Parses r, w or rw, with t to truncate and a to append (P35). */
  public static int parse(String letters) {
    boolean known = letters.chars().allMatch(letter -> "rwta".indexOf(letter) >= 0);
    boolean reads = letters.startsWith("r");
    boolean writes = letters.startsWith("w") || letters.startsWith("rw");
    if (!known || !(reads || writes)) {
      throw new IllegalArgumentException("Bad mode: " + letters);
    }
    return (reads ? ParcelFileDescriptor.MODE_READ_ONLY : 0)
        | (writes ? ParcelFileDescriptor.MODE_WRITE_ONLY | ParcelFileDescriptor.MODE_CREATE : 0)
        | (letters.contains("t") ? ParcelFileDescriptor.MODE_TRUNCATE : 0)
        | (letters.contains("a") ? ParcelFileDescriptor.MODE_APPEND : 0);
  }

  public static int toFlags(int mode) {
    int access =
        switch (mode & ParcelFileDescriptor.MODE_READ_WRITE) {
          case ParcelFileDescriptor.MODE_READ_WRITE -> OsConstants.O_RDWR;
          case ParcelFileDescriptor.MODE_WRITE_ONLY -> OsConstants.O_WRONLY;
          case ParcelFileDescriptor.MODE_READ_ONLY -> OsConstants.O_RDONLY;
          default -> throw new IllegalArgumentException("Bad mode: " + mode);
        };
    return access
        | ((mode & ParcelFileDescriptor.MODE_CREATE) != 0 ? OsConstants.O_CREAT : 0)
        | ((mode & ParcelFileDescriptor.MODE_TRUNCATE) != 0 ? OsConstants.O_TRUNC : 0)
        | ((mode & ParcelFileDescriptor.MODE_APPEND) != 0 ? OsConstants.O_APPEND : 0);
  }
}
