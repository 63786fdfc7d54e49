package dev.bindersim.server.internal.appops;

import dev.bindersim.server.internal.am.ProcessState;

/**
 * How important a uid is, as far as app ops care (O9).
 *
 * @param level one of the constants; lower is more important
 * @param capabilities Android's {@code PROCESS_CAPABILITY_*} bits
 */
public record UidState(int level, int capabilities) {
  public static final int PERSISTENT = 100;
  public static final int TOP = 200;
  public static final int FOREGROUND_SERVICE = 400;
  public static final int FOREGROUND = 500;
  public static final int BACKGROUND = 600;
  public static final int CACHED = 700;

  static final int LOCATION = 1;
  static final int CAMERA = 2;
  static final int MICROPHONE = 4;

  /** Also the state of a uid that has no process. */
  public static final UidState IDLE = new UidState(CACHED, 0);

  static UidState of(ProcessState state, int capabilities) {
    int level =
        switch (state) {
          case PERSISTENT -> PERSISTENT;
          case TOP -> TOP;
          case FOREGROUND_SERVICE -> FOREGROUND_SERVICE;
          case BOUND_TOP, BOUND_FOREGROUND_SERVICE -> FOREGROUND;
          default -> state.atLeast(ProcessState.RECEIVER) ? BACKGROUND : CACHED;
        };
    return new UidState(level, capabilities);
  }

  /** How long this state outlasts a change to {@code next}: a loss waits, a gain does not (O9). */
  long lingerMillis(UidState next) {
    if (next.level <= level) {
      return 0;
    }
    return level <= FOREGROUND_SERVICE ? 5000 : 1000;
  }

  /** A level's name in {@code dumpsys appops}. */
  static String shortName(int level) {
    return switch (level) {
      case PERSISTENT -> "pers";
      case TOP -> "top";
      case FOREGROUND_SERVICE -> "fgsvc";
      case FOREGROUND -> "fg";
      case BACKGROUND -> "bg";
      case CACHED -> "cch";
      default -> "unknown";
    };
  }
}
