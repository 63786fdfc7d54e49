package dev.bindersim.server.internal.am;

/** Android's out-of-memory scores: the lower, the more important. */
final class Adj {
  /** What a record shows before its first ranking and after its death (D35). */
  static final int INVALID = -10000;

  static final int SYSTEM = -900;
  static final int PERSISTENT = -800;
  static final int PERSISTENT_SERVICE = -700;
  static final int FOREGROUND = 0;
  static final int VISIBLE = 100;
  static final int PERCEPTIBLE = 200;
  static final int PERCEPTIBLE_LOW = 250;
  static final int SERVICE = 500;
  static final int PREVIOUS = 700;
  static final int CACHED = 900;
  static final int CACHED_MAX = 999;

  private Adj() {}

  /** The band's name and the offset within it, as in {@code cch+5} (D39). */
  static String label(int adj) {
    int[] floors = {
      CACHED,
      PREVIOUS,
      SERVICE,
      PERCEPTIBLE_LOW,
      PERCEPTIBLE,
      VISIBLE,
      FOREGROUND,
      PERSISTENT_SERVICE,
      PERSISTENT,
      SYSTEM
    };
    String[] names = {"cch", "prev", "svc", "prcl", "prcp", "vis", "fg ", "psvc", "pers", "sys"};
    for (int i = 0; i < floors.length; i++) {
      if (adj >= floors[i]) {
        return adj == floors[i] ? names[i] : names[i] + "+" + (adj - floors[i]);
      }
    }
    return Integer.toString(adj);
  }
}
