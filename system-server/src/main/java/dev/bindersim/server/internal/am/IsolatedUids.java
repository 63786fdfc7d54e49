package dev.bindersim.server.internal.am;

import android.os.UserHandle;
import java.util.HashSet;
import java.util.Set;

/** Hands out the app ids of isolated processes: upward from 99000, wrapping round (R6). */
final class IsolatedUids {
  static final int FIRST = 99000;
  static final int NONE = -1;
  private static final int COUNT = 1000;

  private final Set<Integer> inUse = new HashSet<>();
  private int nextOffset;

  /** Includes the range of app zygotes, which starts at 90000. */
  static boolean isIsolated(int uid) {
    return UserHandle.getAppId(uid) >= 90000;
  }

  /** Returns {@link #NONE} if the user has them all in use. */
  int allocate(int userId) {
    for (int tries = 0; tries < COUNT; tries++) {
      int uid = UserHandle.getUid(userId, FIRST + nextOffset);
      nextOffset = (nextOffset + 1) % COUNT;
      if (inUse.add(uid)) {
        return uid;
      }
    }
    return NONE;
  }

  void free(int uid) {
    inUse.remove(uid);
  }
}
