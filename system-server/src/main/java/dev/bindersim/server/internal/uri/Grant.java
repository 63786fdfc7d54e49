package dev.bindersim.server.internal.uri;

import static dev.bindersim.sdk.internal.uri.GrantFlags.MODES;
import static dev.bindersim.sdk.internal.uri.GrantFlags.PERSISTABLE;
import static dev.bindersim.sdk.internal.uri.GrantFlags.READ;
import static dev.bindersim.sdk.internal.uri.GrantFlags.WRITE;

import android.os.UserHandle;
import java.util.LinkedHashMap;
import java.util.Map;

/** All that one uid was granted for one URI (G2, G4). Only {@link GrantTable} changes it. */
final class Grant {
  final int targetUid;
  final String targetPackage;
  final String sourcePackage;
  final GrantUri what;

  /** Each owner with the modes that it keeps alive. */
  final Map<GrantOwner, Integer> owners = new LinkedHashMap<>();

  int global;
  int offered;
  int persisted;

  /** Meaningful only while something is persisted. */
  long takenAtMillis;

  Grant(int targetUid, String targetPackage, String sourcePackage, GrantUri what) {
    this.targetUid = targetUid;
    this.targetPackage = targetPackage;
    this.sourcePackage = sourcePackage;
    this.what = what;
  }

  int targetUserId() {
    return UserHandle.getUserId(targetUid);
  }

  int owned() {
    int modes = 0;
    for (int ownersModes : owners.values()) {
      modes |= ownersModes;
    }
    return modes;
  }

  /** The modes that keep the record in being; an offer alone does not. */
  int live() {
    return owned() | global | persisted;
  }

  /** One set must hold all the modes asked, and an offer counts as access (G5, G6, G8). */
  boolean satisfies(int flags) {
    int asked = flags & MODES;
    if ((offered & asked) == asked) {
      return true;
    }
    return (flags & PERSISTABLE) == 0 && ((global & asked) == asked || (owned() & asked) == asked);
  }

  /** The line of the {@code grants} listing. */
  String listing() {
    return targetPackage
        + (targetUserId() == 0 ? "" : "@" + targetUserId())
        + " "
        + what.uri()
        + (what.prefix() ? " prefix" : "")
        + " owned="
        + letters(owned())
        + " global="
        + letters(global)
        + " persistable="
        + letters(offered)
        + " persisted="
        + letters(persisted);
  }

  private static String letters(int modes) {
    return modes == 0 ? "-" : ((modes & READ) != 0 ? "r" : "") + ((modes & WRITE) != 0 ? "w" : "");
  }

  @Override
  public String toString() {
    return "UriPermission{" + Integer.toHexString(System.identityHashCode(this)) + " " + what + "}";
  }
}
